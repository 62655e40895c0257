import { and, eq, isNull } from "drizzle-orm";
import { z } from "zod";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { among } from "@/db/operators";
import { sources, suggestions, type Source } from "@/db/schema";
import { aboutSource, recordAudit } from "@/lib/accounts/audit";
import { privileged, type Permitted } from "@/lib/accounts/privileged";
import { lockContent } from "@/lib/content/lock";
import { field } from "@/lib/input";
import { queueMail } from "@/lib/mail/queue";
import { fail, ok, type Result } from "@/lib/result";
import { writingSources } from "@/lib/sources/create";
import { decisionMail } from "./mails";
import { singleLinkOf, storeSingleLink } from "./single-link";

const decisionInput = z.object({
  ids: field.list(field.id).refine((ids) => ids.length > 0, "Tick at least one source."),
  reason: field.paragraphs(1000),
});

/** Moves a source to its new status, and tells those who are waiting to hear. */
export async function decide(
  tx: Transaction,
  caller: Permitted,
  source: Source,
  status: "approved" | "declined",
  reason = "",
): Promise<Source> {
  const change = { status, active: status === "approved" };
  await tx.update(sources).set(change).where(eq(sources.id, source.id));
  const waiting = await tx
    .update(suggestions)
    .set({ decidedAt: caller.now, decisionReason: reason || null })
    .where(and(eq(suggestions.sourceId, source.id), isNull(suggestions.decidedAt)))
    .returning();
  const byContact = new Map(waiting.map((suggestion) => [suggestion.contact, suggestion]));
  for (const [contact, suggestion] of byContact) {
    if (contact) await queueMail(tx, contact, decisionMail(suggestion, status, reason), caller.now);
  }
  await recordAudit(
    tx,
    caller,
    status === "approved" ? "source.approve" : "source.decline",
    aboutSource(source),
    reason,
  );
  return { ...source, ...change };
}

const DECIDED = fail("not_pending", "That has been decided already.");

/** Matching on status turns two simultaneous clicks into one decision and one mail. */
function stillPending(tx: Queryable, ids: number[]): Promise<Source[]> {
  return tx
    .select()
    .from(sources)
    .where(and(among(sources.id, ids), eq(sources.status, "pending")));
}

/** A suggested single link is stored with its approval. Feeds become due at once. */
export const approveSources = privileged("admin", decisionInput, async ({ ids, reason }, caller) => {
  const readings = (await stillPending(db(), ids)).map(
    async (source) => [source.id, await singleLinkOf(source)] as const,
  );
  const links = new Map(await Promise.all(readings));
  return writingSources(async (tx): Promise<Result<Source[]>> => {
    await lockContent(tx);
    const approved: Source[] = [];
    for (const pending of await stillPending(tx, ids)) {
      const source = await decide(tx, caller, pending, "approved", reason);
      const link = links.get(source.id);
      approved.push(link ? await storeSingleLink(tx, source, link, caller.now) : source);
    }
    return approved.length > 0 ? ok(approved) : DECIDED;
  });
});

export const declineSources = privileged(
  "admin",
  decisionInput.refine(({ reason }) => reason !== "", {
    path: ["reason"],
    message: "Say why: the suggester will be told.",
  }),
  ({ ids, reason }, caller) =>
    writingSources(async (tx): Promise<Result<Source[]>> => {
      const pending = await stillPending(tx, ids);
      for (const source of pending) await decide(tx, caller, source, "declined", reason);
      return pending.length > 0 ? ok(pending) : DECIDED;
    }),
);

export const reopenSource = privileged("admin", z.object({ id: field.id }), ({ id }, caller) =>
  writingSources(async (tx) => {
    const [source] = await tx
      .update(sources)
      .set({ status: "pending" })
      .where(and(eq(sources.id, id), eq(sources.status, "declined")))
      .returning();
    if (!source) return fail("not_declined", "Only a declined source can be reopened.");
    await tx
      .update(suggestions)
      .set({ decidedAt: null, decisionReason: null })
      .where(eq(suggestions.sourceId, id));
    await recordAudit(tx, caller, "source.reopen", aboutSource(source));
    return ok();
  }),
);

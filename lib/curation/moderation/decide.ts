import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { db, type Queryable } from "@/db/connection";
import { among } from "@/db/operators";
import { sources, suggestions, type Source } from "@/db/schema";
import { lockContent } from "@/lib/index/content/lock";
import { writingSources } from "@/lib/intake/sources/create";
import { recordDecision } from "@/lib/intake/sources/decision";
import { asFeedless, storeFeedless } from "@/lib/intake/sources/settle";
import { aboutSource, recordAudit } from "@/lib/people/audit-log";
import { privileged } from "@/lib/people/permissions";
import { fail, ok, type Result } from "@/lib/platform/result";
import { field } from "@/lib/reading/typed-input";

const decisionInput = z.object({
  ids: field.list(field.id).refine((ids) => ids.length > 0, "Tick at least one source."),
  reason: field.paragraphs(1000),
});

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
    async (source) => [source.id, await asFeedless(source)] as const,
  );
  const links = new Map(await Promise.all(readings));
  return writingSources(async (tx): Promise<Result<Source[]>> => {
    await lockContent(tx);
    const approved: Source[] = [];
    for (const pending of await stillPending(tx, ids)) {
      const source = await recordDecision(tx, caller, pending, "approved", reason);
      const link = links.get(source.id);
      approved.push(link ? await storeFeedless(tx, source, link, caller.now) : source);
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
      for (const source of pending) await recordDecision(tx, caller, source, "declined", reason);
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

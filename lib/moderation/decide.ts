import { and, eq, isNull } from "drizzle-orm";
import { z } from "zod";
import type { Transaction } from "@/db/connection";
import { among } from "@/db/operators";
import { sources, suggestions, type Source } from "@/db/schema";
import { aboutSource, recordAudit } from "@/lib/accounts/audit";
import { privileged, type Permitted } from "@/lib/accounts/privileged";
import { addSuggestedLink } from "@/lib/content/add";
import { field } from "@/lib/input";
import { queueMail } from "@/lib/mail/queue";
import { fail, ok, type Result } from "@/lib/result";
import { writingSources } from "@/lib/sources/create";
import { decisionMail } from "./mails";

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

function decidePending(
  caller: Permitted,
  { ids, reason }: z.output<typeof decisionInput>,
  status: "approved" | "declined",
): Promise<Result<Source[]>> {
  return writingSources(async (tx) => {
    // Matching on status turns two simultaneous clicks into one decision and one mail.
    const pending = await tx
      .select()
      .from(sources)
      .where(and(among(sources.id, ids), eq(sources.status, "pending")));
    if (pending.length === 0) return fail("not_pending", "That has been decided already.");
    const decided: Source[] = [];
    for (const source of pending) decided.push(await decide(tx, caller, source, status, reason));
    return ok(decided);
  });
}

/** A suggested single link is added here. Feeds become due at once. */
export const approveSources = privileged("admin", decisionInput, async (input, caller) => {
  const approved = await decidePending(caller, input, "approved");
  const links = approved.ok
    ? approved.value.filter((source) => source.type === "manual" && source.origin === "suggestion")
    : [];
  await Promise.all(links.map((source) => addSuggestedLink(source, caller.now)));
  return approved;
});

export const declineSources = privileged(
  "admin",
  decisionInput.refine(({ reason }) => reason !== "", {
    path: ["reason"],
    message: "Say why: the suggester will be told.",
  }),
  (input, caller) => decidePending(caller, input, "declined"),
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

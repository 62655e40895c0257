import { and, eq, isNull } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { sources, suggestions, type Source, type Suggestion } from "@/db/schema";
import { aboutSource, recordAudit } from "@/lib/people/audit-log";
import { queueMail, type Mail } from "@/lib/people/mail/queue";
import type { Permitted } from "@/lib/people/permissions";
import { siteLink } from "@/lib/platform/settings";
import { siteInMail } from "./site-in-mail";

/** Moves a source to its new status, and tells those who are waiting to hear. */
export async function recordDecision(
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

/** It repeats none of the suggester's words, because the contact may be a stranger's address. */
function decisionMail(suggestion: Suggestion, decision: "approved" | "declined", reason: string): Mail {
  const site = siteInMail(suggestion, decision === "approved");
  return {
    subject: `Your suggestion of ${site} to Django Cairn was ${decision}`,
    body: [
      `Thank you for suggesting ${site} to Django Cairn. It was ${decision}.`,
      reason && `The reason given:\n${reason}`,
      `Your private page about it: ${siteLink(`/suggest/${suggestion.token}`)}`,
      "If you suggested nothing, someone else gave your address, and you can ignore this message.\n",
    ]
      .filter(Boolean)
      .join("\n\n"),
    sourceId: suggestion.sourceId,
  };
}

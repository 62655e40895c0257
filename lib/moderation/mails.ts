import type { Source } from "@/db/schema";
import type { Mail } from "@/lib/mail/queue";
import { siteLink } from "@/lib/platform/settings";

interface Submitted {
  url: string;
  title: string;
  contact: string;
  reason: string;
}

/** Marks a stranger's lines as theirs, so that none can pass for Cairn's. */
export function quoted(text: string): string {
  return text.replace(/^/gm, "> ");
}

export function suggestionMail(
  { url, title, contact, reason }: Submitted,
  source: Source,
  isNew: boolean,
): Mail {
  const opening = isNew
    ? "A new source has been suggested."
    : `A source that is already ${source.status} has been suggested again.`;
  return {
    subject: `Suggested: ${title}`,
    body: [
      opening,
      `See it: ${siteLink(`/admin/sources/${source.id}`)}`,
      `Title: ${title}\nAddress: ${url}\nContact: ${contact}\nReason:\n${quoted(reason)}\n`,
    ].join("\n\n"),
    sourceId: source.id,
  };
}

/** It repeats nothing that the suggester typed, because the contact may be a stranger's address. */
export function decisionMail(
  suggestion: { token: string; sourceId: number },
  decision: "approved" | "declined",
  reason: string,
): Mail {
  return {
    subject: `Your suggestion to Django Cairn was ${decision}`,
    body: [
      `Thank you for your suggestion to Django Cairn. It was ${decision}.`,
      reason && `The reason given:\n${reason}`,
      `See which suggestion this is: ${siteLink(`/suggest/${suggestion.token}`)}`,
      "If you suggested nothing, someone else gave your address, and you can ignore this message.\n",
    ]
      .filter(Boolean)
      .join("\n\n"),
    sourceId: suggestion.sourceId,
  };
}

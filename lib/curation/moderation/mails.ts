import type { Source } from "@/db/schema";
import type { Mail } from "@/lib/people/mail/queue";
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

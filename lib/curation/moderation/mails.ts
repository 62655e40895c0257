import type { Source } from "@/db/schema";
import type { Mail } from "@/lib/people/mail/queue";
import { siteLink } from "@/lib/platform/settings";
import { foundNothing, type Finding } from "./finding";

interface Submitted extends Finding {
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
  { url, title, contact, reason, ...checked }: Submitted,
  source: Source,
  isNew: boolean,
  objection?: string,
): Mail {
  const opening = isNew
    ? "A new source has been suggested."
    : `A source that is already ${source.status} has been suggested again.`;
  return {
    subject: `Suggested: ${title}`,
    body: [
      opening,
      objection && `Warning: ${objection}`,
      checked.finding &&
        (foundNothing(checked)
          ? `Warning: Cairn found nothing to read there.\n${quoted(checked.finding)}`
          : checked.finding),
      `See it: ${siteLink(`/admin/sources/${source.id}`)}`,
      `Title: ${title}\nAddress: ${url}\nContact: ${contact}\nReason:\n${quoted(reason)}\n`,
    ]
      .filter(Boolean)
      .join("\n\n"),
    sourceId: source.id,
  };
}

interface Outcome {
  /** A domain. */
  site: string;
  /** To follow "your request". */
  aim: string;
  granted: boolean;
  /** The admin's words. */
  answer: string;
  more?: string;
}

/** Tells someone what became of their request. It has none of their words, because the address may be a stranger's. */
export function outcomeMail({ site, aim, granted, answer, more }: Outcome): Mail {
  const decision = granted ? "granted" : "declined";
  return {
    subject: `Your request to Django Cairn about ${site} was ${decision}`,
    body: [
      `This is about ${site}. Your request ${aim} was ${decision}.`,
      answer && `The admin wrote:\n${answer}`,
      more,
      "If you asked for nothing, someone else gave your address, and you can ignore this message.\n",
    ]
      .filter(Boolean)
      .join("\n\n"),
  };
}

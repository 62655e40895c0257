import { codeOf, textOf } from "../sections";
import { letters } from "../text/sentences";
import type { Entry } from "../types";
import type { DraftEntry } from "./draft";

/** WordPress's stand-ins for the text of a post that is behind a password. */
const PROTECTED_TEXT =
  /^(?:there is no excerpt because this is a protected post|this (?:content|post) is password.protected)/i;
const PROTECTED_TITLE = /^(?:protected|geschützt|protégé|protegido|protetto|beveiligd) ?: /i;
const PASSWORD_FORM = /<form[^<>]{0,300}(?:post-password-form|action=postpass)/;
const LONGEST_STAND_IN_CHARS = 200;

export function isProtected({ title, summary }: Pick<Entry, "title" | "summary">): boolean {
  // The stand-in is translated, and always speaks of the protection.
  const isStandIn =
    summary.length < LONGEST_STAND_IN_CHARS && /^$|prot[eé][gct]|geschützt|beveiligd/i.test(summary);
  return PROTECTED_TEXT.test(summary) || (PROTECTED_TITLE.test(title) && isStandIn);
}

/** Platforms list a reply among the posts, and make its one sentence its title. */
function isReply(draft: DraftEntry, { title, body, kind }: Entry): boolean {
  // Many a real post has a description that only repeats its title, so that is no sign.
  if (!draft.title || !draft.content || kind || codeOf(body.sections).length > 0) return false;
  const text = textOf(body.sections);
  const isShort = text.length < title.length * 2;
  return isShort && /^@|[.!?…]$/.test(title) && letters(text) === letters(title);
}

/** The rest of a sentence that says why an entry is nothing to read, or null. */
export function whyNotAPost(draft: DraftEntry, entry: Entry): string | null {
  if (
    isProtected(entry) ||
    (PROTECTED_TITLE.test(entry.title) && PASSWORD_FORM.test(draft.content?.source ?? ""))
  )
    return "is behind a password";
  return isReply(draft, entry) ? "is a one-line reply" : null;
}

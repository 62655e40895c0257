import { DJANGO_RELEASES } from "../facts/releases";
import { anyOf } from "../patterns";
import type { Post } from "../types";
import { compareVersions } from "../version-order";
import type { Signature } from "./signature";

/** Words that call something outdated, and the errors that a removed API raises. */
const OUTDATED = anyOf(
  /(?<!utils\.)deprecat|\bremov(?:ed|al)\b|no longer|any ?more\b|obsol[eè]t|\brenamed\b|\breplac(?:ed|ing)\b/,
  /\bdropped\b|\b(?:is|are) gone\b|go(?:es|ing) away|in favou?r of|\blegacy\b|\d (?:removes|drops|replaces)\b/,
  /\bold(?:er)? (?:way|style|versions?|django)|(?:before|prior to) django/,
  /goodbye|farewell|\brid of\b|stop using|\b(?:mov|migrat|switch)(?:e|ed|ing)? (?:off|away|from)\b/,
  /déprécié|supprimé|removid[ao]|descontinuad[ao]|eliminad[ao]|veraltet|устарел|弃用|废弃|移除|非推奨|廃止/,
  /RemovedInDjango|cannot import name|no module named|has no attribute|unexpected keyword/,
  /not a registered tag|unknown command/,
);
const DATED_REMARK = /removed in (?:django )?(\d\.\d{1,2}|20\d\d)\b/gi;
/** The captions of a before-and-after comparison, as lines or comments. */
const BEFORE = /^[#{ ]{0,12}(?:before|old|(?:change|replace|instead of) this)\b.{0,24}$/im;
const AFTER = /^[#{ ]{0,12}(?:after|new|becomes|(?:to|with|do|use) this)\b.{0,24}$/im;
/** Enough to tell that the inline code beside them is not being recommended. */
const CONTRAST =
  /\binstead\b|\breplace\b|\bremove\b|\bavoid\b|\bdon['’]t use\b|\bdo not use\b|\bused to\b|\bpreviously\b|\bformerly\b/i;
const UPGRADE_TITLE =
  /upgrad|deprecat|moderni[sz]|what['’]?s new|new in django|release notes|codemod|\b(?:migrat|mov|port|updat|switch)(?:e|ing)?\b.{0,60}\b(?:django|python) ?\d|django [\d.]{3,8} .{0,20}released/i;
const BARE_NAME = /^[\w.-]+(?:\(\))?$/;
/** People write about a deprecation from when it is merged, well before its release. */
const NOTICE_MS = 365 * 24 * 60 * 60 * 1000;
const LONGEST_TITLE = 300;

export function isComparison(text: string): boolean {
  return BEFORE.test(text) && AFTER.test(text);
}

export function warnsAgainst(paragraph: string): boolean {
  return OUTDATED.test(paragraph) || CONTRAST.test(paragraph);
}

/** An upgrade guide shows old code on purpose, but only code that was already old to its author. */
export function isUpgradeGuide(post: Post, deprecatedIn: string): boolean {
  const title = post.title.slice(0, LONGEST_TITLE);
  if (!UPGRADE_TITLE.test(title)) return false;
  const named = /\bdjango\b/i.test(title) ? (title.match(/\b\d\.\d{1,2}\b/g) ?? []) : [];
  if (named.some((version) => compareVersions(version, deprecatedIn) >= 0)) return true;
  return timeSince(deprecatedIn, post) > -NOTICE_MS;
}

/** Someone who drops a bare name into a sentence after the API has gone is telling its history. */
export function isHindsight(post: Post, removedIn: string, inlineCode: string): boolean {
  return BARE_NAME.test(inlineCode) && timeSince(removedIn, post) > 0;
}

function timeSince(release: string, post: Post): number {
  const released = DJANGO_RELEASES.find(({ version }) => version === release)?.released;
  return released === undefined ? -Infinity : post.posted.getTime() - Date.parse(released);
}

/** The sentences, comments and error messages of a post that call something outdated. */
export function findRemarks(text: string): string {
  return text
    .split(/\n|(?<=[.!?]) /)
    .filter((sentence) => OUTDATED.test(sentence))
    .join("\n");
}

/** "This was removed in 4.0" points at an API by its release, without naming it. */
export function isDatedIn(remarks: string, removedIn: string): boolean {
  return [...remarks.matchAll(DATED_REMARK)].some(([, release]) => release === removedIn);
}

export function isNamedIn(remarks: string, signature: Signature, pattern: RegExp): boolean {
  // An everyday word such as "url" names the API only when it is written as code.
  const spellings = (word: string): string[] =>
    /[A-Z_]/.test(word) || !signature.pattern ? [word] : [`\`${word}\``, `'${word}'`, `${word}()`];
  return pattern.test(remarks) || signature.words.flatMap(spellings).some((name) => remarks.includes(name));
}

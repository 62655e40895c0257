import type { Answer } from "@/lib/platform/http/download";
import { addressKey, siteOf } from "@/lib/reading/addresses";
import { codeOf, textOf } from "@/lib/reading/sections";
import { htmlLine } from "@/lib/reading/text/lines";
import type { Page } from "@/lib/reading/types";
import type { Trouble } from "./finding";
import * as patterns from "./soft-404-patterns";

/** An error page or a parking page says little. Past this, the same words are likelier an article's. */
const SHORT_PAGE_CHARS = 1_500;
/** The share of a post's title that a page must repeat to be taken for that post. */
const SAME_TITLE = 0.6;
const TITLE_TAG = /<title[^<>]{0,200}>([^<]{1,300})</i;
const HEADING_TAG = /<h1[^<>]{0,200}>([^<]{1,300})</i;
const TITLE_SEPARATOR = / [|·•»–—:-]{1,2} /;

export interface Link {
  url: string;
  title: string;
}

/** An answer, boiled down to what the rules ask about. */
interface PageEvidence {
  link: Link;
  answer: Answer;
  isHtml: boolean;
  isBlank: boolean;
  /** The parts of the page's titles and first heading that are not from the post's own title. */
  strangeTitles: string[];
  /** Its text, if it is short and does not look like the post. */
  suspectText: string;
  /** Its markup, on the same terms. */
  suspectMarkup: string;
  /** Whether its title is the post's, word for word. */
  isThePost: boolean;
  resemblesPost: boolean;
}

const invalid = (problem: string): Trouble => ({ kind: "invalid", problem });
const doubtful = (problem: string): Trouble => ({ kind: "doubtful", problem });

export function examinePage(link: Link, answer: Answer, page: Page | null): PageEvidence {
  const markup = page ? answer.bytes.toString("utf8") : "";
  const lineIn = (tag: RegExp): string => htmlLine(tag.exec(markup)?.[1] ?? "");
  const partsOf = (title: string): string[] => title.split(TITLE_SEPARATOR).filter(Boolean);
  const titles = [page?.title ?? "", lineIn(TITLE_TAG)];
  const headings = [...titles, lineIn(HEADING_TAG)];
  const wanted = wordsOf(link.title).join(" ");
  const resemblesPost = headings.some((title) => repeats(title, link.title));
  // A post about 404 pages or parked domains uses all the same words.
  const text = textOf(page?.body.sections ?? []);
  const isSuspect =
    page && !resemblesPost && text.length <= SHORT_PAGE_CHARS && !codeOf(page.body.sections).length;
  return {
    link,
    answer,
    isHtml: page !== null,
    isBlank: page !== null && markup.trim() === "",
    strangeTitles: headings.flatMap(partsOf).filter((part) => !repeats(link.title, part)),
    suspectText: isSuspect ? text : "",
    suspectMarkup: isSuspect ? markup : "",
    isThePost:
      wanted !== "" &&
      [...titles, ...titles.flatMap(partsOf)].some((title) => wordsOf(title).join(" ") === wanted),
    resemblesPost,
  };
}

export function isChallenge(seen: PageEvidence): boolean {
  const { headers } = seen.answer;
  if (headers["cf-mitigated"] || headers["x-amzn-waf-action"]) return true;
  return isTitled(seen, patterns.CHALLENGE_TITLE) || patterns.CHALLENGE_MARKUP.test(seen.suspectMarkup);
}

/** How a 200 is not the post, if it is not. */
export function findSoft404(seen: PageEvidence): Trouble | null {
  return seen.isThePost ? null : (certainSoft404(seen) ?? wrongDestination(seen) ?? possibleSoft404(seen));
}

export function wasRedirected({ link, answer }: PageEvidence): boolean {
  const [from, to] = [link.url, answer.url].map((url) => addressKey(url.replace(/#.*/, "")));
  return from !== to;
}

function certainSoft404(seen: PageEvidence): Trouble | null {
  const { link, answer, suspectText, suspectMarkup } = seen;
  const landed = siteOf(answer.url);
  const isParked =
    (patterns.DOMAIN_SELLERS.has(landed) && landed !== siteOf(link.url)) ||
    (suspectMarkup !== "" && isTitled(seen, patterns.PARKED_TEXT)) ||
    patterns.PARKED_TEXT.test(suspectText) ||
    patterns.PARKED_MARKUP.test(suspectMarkup);
  if (isParked) return invalid("The domain is parked or for sale.");
  if (patterns.REMOVED_VIDEO_MARKUP.test(suspectMarkup)) return invalid("The video has been removed.");
  return isTitled(seen, patterns.NOT_FOUND_TITLE) ? invalid("The page says that it was not found.") : null;
}

function wrongDestination(seen: PageEvidence): Trouble | null {
  if (!wasRedirected(seen)) return null;
  const [from, to] = [new URL(seen.link.url), new URL(seen.answer.url)];
  const where = to.origin + to.pathname;
  const isElsewhere = siteOf(from.href) !== siteOf(to.href);
  if (isFront(to) && !isFront(from)) {
    // A guide can outgrow its blog and get a site of its own.
    const verdict = isElsewhere && seen.resemblesPost ? doubtful : invalid;
    return verdict(`It redirects to a front page, ${where}.`);
  }
  if (patterns.NOT_FOUND_PATH.test(to.pathname)) return invalid(`It redirects to an error page, ${where}.`);
  if (patterns.SIGN_IN_PATH.test(to.pathname) || to.hostname.startsWith("consent.")) {
    return { kind: "blocked", problem: `It asks for a pattern-in or for consent, at ${where}.` };
  }
  if (isElsewhere && seen.isHtml && !seen.resemblesPost) {
    return doubtful(`It redirects to another site, ${where}, where the page does not have its title.`);
  }
  const folder = to.pathname.replace(/\/?$/, "/");
  const isAbove = from.pathname.length > folder.length && from.pathname.startsWith(folder);
  const isListing = !to.search && (isAbove || patterns.LISTING_PATH.test(to.pathname));
  return isListing ? doubtful(`It redirects to what looks like a list of posts, ${where}.`) : null;
}

function possibleSoft404(seen: PageEvidence): Trouble | null {
  if (seen.isBlank) return doubtful("The page is blank.");
  if (isTitled(seen, patterns.SPAM_TITLE))
    return doubtful("The page now looks like spam: the domain may have changed hands.");
  if (isTitled(seen, patterns.PARKED_TEXT)) return doubtful("The domain may be for sale.");
  if (isTitled(seen, patterns.PLACEHOLDER_TITLE))
    return doubtful("The site shows a placeholder instead of the post.");
  return patterns.NOT_FOUND_TEXT.test(seen.suspectText)
    ? doubtful("The page may be saying that the post is gone.")
    : null;
}

function isTitled({ strangeTitles, isThePost }: PageEvidence, pattern: RegExp): boolean {
  return !isThePost && strangeTitles.some((title) => pattern.test(title));
}

/** `/?p=12` is a post, while `/?from=old-blog` is not. */
export function isFront({ pathname, search }: URL): boolean {
  return patterns.FRONT_PATH.test(pathname) && !/[?&](?:p|id|page_id|post|name|v)=/.test(search);
}

/** Whether `text` has most of the words of `title`. */
export function repeats(text: string, title: string): boolean {
  const [shown, wanted] = [new Set(wordsOf(text)), wordsOf(title)];
  return wanted.length > 0 && wanted.filter((word) => shown.has(word)).length >= wanted.length * SAME_TITLE;
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

import { addressKey, siteOf } from "@/lib/feeds/addresses";
import { htmlLine } from "@/lib/feeds/text/lines";
import type { Page } from "@/lib/feeds/types";
import type { Answer } from "@/lib/platform/http/download";
import type { Trouble } from "./finding";
import * as signs from "./signs";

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
interface Sighting {
  link: Link;
  answer: Answer;
  markup: string;
  /** The page's titles and first heading, in parts and in lower case. */
  titles: string[];
  /** Its text if it is short, else nothing. */
  shortText: string;
  isShort: boolean;
  /** Whether it carries the post's title. */
  isThePost: boolean;
}

const invalid = (problem: string): Trouble => ({ kind: "invalid", problem });
const doubtful = (problem: string): Trouble => ({ kind: "doubtful", problem });

export function sight(link: Link, answer: Answer, page: Page | null): Sighting {
  const markup = page ? answer.bytes.toString("utf8") : "";
  const tags = [TITLE_TAG, HEADING_TAG].map((tag) => htmlLine(tag.exec(markup)?.[1] ?? ""));
  const whole = [page?.title, ...tags].flatMap((title) => title?.toLowerCase() || []);
  const text = page?.body.text ?? "";
  const isShort = text.length <= SHORT_PAGE_CHARS && !page?.body.code.length;
  return {
    link,
    answer,
    markup,
    titles: whole.flatMap((title) => title.split(TITLE_SEPARATOR)),
    shortText: isShort ? text : "",
    isShort,
    isThePost: whole.some((title) => repeats(title, link.title)),
  };
}

export function isChallenge({ answer, markup, titles, isShort, isThePost }: Sighting): boolean {
  if (answer.headers["cf-mitigated"] || answer.headers["x-amzn-waf-action"]) return true;
  if (isThePost) return false;
  return (
    titles.some((title) => signs.CHALLENGE_TITLE.test(title)) ||
    (isShort && signs.CHALLENGE_MARKUP.test(markup))
  );
}

/** How a 200 is not the post, if it is not. */
export function lieIn(seen: Sighting): Trouble | null {
  if (signs.REMOVED_VIDEO_MARKUP.test(seen.markup) && seen.isShort)
    return invalid("The video has been removed.");
  // A post about 404 pages or parked domains uses all the same words.
  if (seen.isThePost) return null;
  return clearLie(seen) ?? wrongDestination(seen) ?? possibleLie(seen);
}

function clearLie({ link, answer, markup, titles, shortText, isShort }: Sighting): Trouble | null {
  const landed = siteOf(answer.url);
  const isParked =
    (signs.DOMAIN_SELLERS.has(landed) && landed !== siteOf(link.url)) ||
    (isShort && [...titles, shortText].some((text) => signs.PARKED_TEXT.test(text))) ||
    (isShort && signs.PARKED_MARKUP.test(markup));
  if (isParked) return invalid("The domain is parked or for sale.");
  const isNotFound = titles.some((title) => signs.NOT_FOUND_TITLE.test(title));
  return isNotFound ? invalid("The page says that it was not found.") : null;
}

function wrongDestination({ link, answer }: Sighting): Trouble | null {
  const [from, to] = [new URL(link.url), new URL(answer.url)];
  from.hash = to.hash = "";
  if (addressKey(from.href) === addressKey(to.href)) return null;
  const where = to.origin + to.pathname;
  if (isFront(to) && !isFront(from)) return invalid(`It redirects to a front page, ${where}.`);
  if (signs.NOT_FOUND_PATH.test(to.pathname)) return invalid(`It redirects to an error page, ${where}.`);
  if (signs.SIGN_IN_PATH.test(to.pathname) || to.hostname.startsWith("consent.")) {
    return { kind: "blocked", problem: `It asks for a sign-in or for consent, at ${where}.` };
  }
  if (siteOf(from.href) !== siteOf(to.href)) {
    return doubtful(`It redirects to another site, ${where}, where the page does not have its title.`);
  }
  const folder = to.pathname.replace(/\/?$/, "/");
  const isAbove = from.pathname.length > folder.length && from.pathname.startsWith(folder);
  const isListing = !to.search && (isAbove || signs.LISTING_PATH.test(to.pathname));
  return isListing ? doubtful(`It redirects to what looks like a list of posts, ${where}.`) : null;
}

function possibleLie({ titles, shortText }: Sighting): Trouble | null {
  if (titles.some((title) => signs.SPAM_TITLE.test(title))) {
    return doubtful("The page now looks like spam: the domain may have changed hands.");
  }
  if (titles.some((title) => signs.PARKED_TEXT.test(title))) return doubtful("The domain may be for sale.");
  if (titles.some((title) => signs.PLACEHOLDER_TITLE.test(title))) {
    return doubtful("The site shows a placeholder page instead of the post.");
  }
  return signs.NOT_FOUND_TEXT.test(shortText)
    ? doubtful("The page may be saying that the post is gone.")
    : null;
}

/** `/?p=12` is a post, while `/?from=old-blog` is not. */
function isFront({ pathname, search }: URL): boolean {
  return signs.FRONT_PATH.test(pathname) && !/[?&](?:p|id|page_id|post|name|v)=/.test(search);
}

function repeats(pageTitle: string, title: string): boolean {
  const [shown, wanted] = [new Set(wordsOf(pageTitle)), wordsOf(title)];
  return wanted.length > 0 && wanted.filter((word) => shown.has(word)).length >= wanted.length * SAME_TITLE;
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

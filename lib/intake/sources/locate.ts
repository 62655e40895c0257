import { download, type Answer } from "@/lib/platform/http/download";
import { fail, ok, type Result } from "@/lib/platform/result";
import { SECOND } from "@/lib/platform/time";
import { addressKey } from "@/lib/reading/addresses";
import { MAX_FEED_BYTES } from "@/lib/reading/limits";
import { readPage } from "@/lib/reading/pages/read-page";
import type { Feed, Page } from "@/lib/reading/types";
import { readOthersFeed } from "./own-feed";

const TIMEOUT_MS = 8 * SECOND;
const ADVERTISED_TRIES = 3;
const USUAL_PLACES = ["feed/", "feed.xml", "rss.xml", "atom.xml", "index.xml"];

export interface LocatedFeed {
  type: "feed";
  url: string;
  feed: Feed;
}

/** A page that is a single post, or that leads to no feed. */
export interface LocatedPage {
  type: "manual";
  url: string;
  page: Page;
  /** The feed of the blog that it is on. */
  blog?: LocatedFeed;
}

export type Located = LocatedFeed | LocatedPage;

/** Finds out what is at an address that someone typed: a feed, a site with a feed, or one page. */
export async function locate(address: string): Promise<Result<Located>> {
  const answer = await getEitherScheme(address);
  if (!answer.ok) return answer;
  const asFeed = await feedIn(answer.value, answer.value.asked);
  if (asFeed.ok || asFeed.code !== "html") return asFeed;

  const url = answer.value.movedTo ?? answer.value.asked;
  const page = readPage(answer.value);
  const isFront = new URL(answer.value.url).pathname === "/" && !new URL(answer.value.url).search;
  const looksSingle = page.isSinglePost && !isFront;
  const guesses = looksSingle ? [] : usualPlaces(answer.value.url);
  const blog = await firstFeed([...page.feedUrls.slice(0, ADVERTISED_TRIES), ...guesses]);
  const isHome = blog?.feed.siteUrl && addressKey(blog.feed.siteUrl) === addressKey(url);
  const isListed = blog?.feed.entries.some((entry) => addressKey(entry.url) === addressKey(url));
  if (blog && (isFront || isHome || !(looksSingle || isListed))) return ok(blog);
  return ok({ type: "manual", url, page, blog });
}

/** The feed at an address, or the one that its page advertises. */
export async function locateFeed(address: string): Promise<Result<LocatedFeed>> {
  const found = await locate(address);
  if (!found.ok) return found;
  const feed = found.value.type === "feed" ? found.value : found.value.blog;
  return feed
    ? ok(feed)
    : fail("no_feed", `${address} is an HTML page, not a feed, and it advertises no feed.`);
}

async function get(url: string, timeoutMs = TIMEOUT_MS): Promise<Result<Answer>> {
  const answer = await download(url, { maxBytes: MAX_FEED_BYTES, timeoutMs });
  if (!answer.ok || answer.value.status < 300) return answer;
  return fail("status", `${url} answered with HTTP status ${answer.value.status}.`);
}

/** An address typed without a scheme was given https, which the site may not speak. */
export async function getEitherScheme(address: string): Promise<Result<Answer & { asked: string }>> {
  const answer = await get(address);
  if (answer.ok) return ok({ ...answer.value, asked: address });
  const speaksNoTls = answer.code === "refused" || answer.code === "no_tls";
  if (!speaksNoTls || !address.startsWith("https:")) return answer;
  const plain = await getEitherScheme(address.replace("https:", "http:"));
  return plain.ok || answer.code === "no_tls" ? plain : answer;
}

async function feedIn(answer: Answer, asked: string): Promise<Result<LocatedFeed>> {
  const feed = await readOthersFeed(answer);
  if (!feed.ok) return feed;
  return ok({ type: "feed", url: answer.movedTo ?? asked, feed: feed.value });
}

function usualPlaces(pageUrl: string): string[] {
  const folder = new URL(pageUrl);
  if (!/\.\w+$|\/$/.test(folder.pathname)) folder.pathname += "/";
  return USUAL_PLACES.map((place) => new URL(place, folder).href);
}

async function firstFeed(candidates: string[]): Promise<LocatedFeed | undefined> {
  const deadline = performance.now() + TIMEOUT_MS;
  for (const url of new Set(candidates)) {
    const timeLeft = deadline - performance.now();
    if (timeLeft <= 0) break;
    const answer = await get(url, timeLeft);
    const found = answer.ok ? await feedIn(answer.value, url) : answer;
    if (found.ok) return found.value;
  }
  return undefined;
}

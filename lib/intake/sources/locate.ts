import { download, type Answer } from "@/lib/platform/http/download";
import { readRobots } from "@/lib/platform/http/robots";
import { fail, ok, type Result } from "@/lib/platform/result";
import { SECOND } from "@/lib/platform/time";
import type { Extent } from "@/lib/platform/vocabulary";
import { addressKey } from "@/lib/reading/addresses";
import type { FeedOptions } from "@/lib/reading/feeds/read-feed";
import { MAX_FEED_BYTES } from "@/lib/reading/limits";
import { dissect, type Anatomy } from "@/lib/reading/pages/anatomy";
import { isListOfPosts } from "@/lib/reading/pages/page-kind";
import { pageLinks } from "@/lib/reading/pages/page-links";
import { describePage } from "@/lib/reading/pages/read-page";
import type { Feed, Page } from "@/lib/reading/types";
import { looksLikePermalink, shapeOf } from "../archive/addresses";
import { readOthersFeed } from "./own-feed";

const TIMEOUT_MS = 8 * SECOND;
const ADVERTISED_TRIES = 3;
/** No blog's home has a longer one, and each rule of a robots.txt takes time for each character. */
const LONGEST_HOME_PATH = 200;
const USUAL_PLACES =
  `feed/ feed.xml rss.xml atom.xml index.xml rss/ feeds/all.atom.xml feeds/all.rss.xml feed.json
  feed.atom feed.rss rss2.xml`.split(/\s+/);
export const FEED_LINK = /(?:^|[/._-])(?:feeds?|rss2?|atom)(?:\.\w{3,4})?\/?$|\.(?:rss|atom)$|\/index\.xml$/i;
const FILE = /\.(?!html?$)\w{2,5}$/i;
const BLOG_PATH =
  /\/(?:~[^/]+|@[^/]+|(?:we)?blog|posts|articles|archives?|writings?|notes|til)(?:\/(?:index\.\w+)?|\.html)?$/i;

export interface LocatedFeed {
  type: "feed";
  url: string;
  feed: Feed;
}

/** The home page of a blog that has no feed. */
export interface LocatedSite {
  type: "site";
  url: string;
  page: Page;
}

/** A single page. */
export interface LocatedPage {
  type: "manual";
  url: string;
  page: Page;
  /** The feed of the blog that it is on. */
  blog?: LocatedFeed;
  /** Nothing shows that it is one article, and not the way in to that blog. */
  couldBeBlog?: boolean;
}

export type Located = LocatedFeed | LocatedSite | LocatedPage;

export interface LocateOptions extends FeedOptions {
  /** What the person meant by a page's address, if they have said. */
  extent?: Extent;
}

/** Finds out what is at an address that someone typed: a feed, a blog with or without one, or one page. */
export async function locate(address: string, options: LocateOptions = {}): Promise<Result<Located>> {
  const answer = await getEitherScheme(address);
  if (!answer.ok) return answer;
  const asFeed = await feedIn(answer.value, answer.value.asked, options);
  if (asFeed.ok || asFeed.code !== "html") return asFeed;

  const url = answer.value.movedTo ?? answer.value.asked;
  const anatomy = dissect(answer.value);
  const page = describePage(anatomy);
  if (options.extent === "page") return ok({ type: "manual", url, page });
  const isFront = isFrontPage(anatomy);
  const looksSingle = page.isSinglePost && !isFront;
  const advertised = page.feedUrls.slice(0, ADVERTISED_TRIES);
  const blog = await firstFeed(
    looksSingle ? advertised : placesToTry(anatomy, advertised),
    advertised,
    options,
  );
  const looks = isFront ? "blog" : looksOf(anatomy, page, url, blog?.feed);
  const isBlog = looks === "blog" || (options.extent === "blog" && (blog || looks === "either"));
  if (isBlog) return ok(blog ?? { type: "site", url, page });
  return ok({ type: "manual", url, page, blog, couldBeBlog: looks === "either" && blog !== undefined });
}

/** Whether a page that is no site's front is a blog's list, or one article. Many articles do not say that they are. */
function looksOf(anatomy: Anatomy, page: Page, url: string, feed?: Feed): Extent | "either" {
  const key = addressKey(url);
  if (feed?.siteUrl && addressKey(feed.siteUrl) === key) return "blog";
  if (feed?.entries.some((entry) => addressKey(entry.url) === key)) return "page";
  const address = new URL(anatomy.url);
  if (BLOG_PATH.test(address.pathname) && !(feed && page.isSinglePost)) return "blog";
  if (page.isSinglePost) return "page";
  const isList = isListOfPosts(anatomy);
  if (!feed && isList) return "blog";
  const shape = shapeOf(address);
  const isAmongPosts = shape !== "/*" && feed?.entries.some((entry) => shapeOf(new URL(entry.url)) === shape);
  const hasPostsAddress = isAmongPosts || looksLikePermalink(address);
  if (isList) return hasPostsAddress ? "either" : "blog";
  return hasPostsAddress ? "page" : "either";
}

/** The blog at an address, or the one whose feed its page advertises. */
export async function locateBlog(address: string): Promise<Result<LocatedFeed | LocatedSite>> {
  const found = await locate(address);
  if (!found.ok) return found;
  const blog = found.value.type === "manual" ? found.value.blog : found.value;
  return blog
    ? ok(blog)
    : fail(
        "no_feed",
        `${address} is a single HTML page, not a feed or a blog's home page, and it advertises no feed.`,
      );
}

async function get(url: string, timeoutMs = TIMEOUT_MS): Promise<Result<Answer>> {
  const answer = await download(url, { maxBytes: MAX_FEED_BYTES, timeoutMs });
  if (!answer.ok || answer.value.status < 300) return answer;
  const { status } = answer.value;
  return fail(status === 429 ? "busy" : "status", `${url} answered with HTTP status ${status}.`);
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

async function feedIn(answer: Answer, asked: string, options?: FeedOptions): Promise<Result<LocatedFeed>> {
  const feed = await readOthersFeed(answer, options);
  if (!feed.ok) return feed;
  return ok({ type: "feed", url: answer.movedTo ?? asked, feed: feed.value });
}

/** The top of a host, or of a site under a base path, whose links lead down from it and not up. */
function isFrontPage(page: Anatomy): boolean {
  const { host, pathname, search } = new URL(page.url);
  const folder = pathname.replace(/\/(?:index\.html?)?$|$/, "/");
  if (search || folder === "/") return !search;
  const links = pageLinks(page).map(({ url }) => new URL(url));
  const paths = new Set(links.filter((url) => url.host === host).map((url) => url.pathname));
  const below = [...paths].filter((path) => `${path}/`.startsWith(folder) && !FILE.test(path));
  const outside = [...paths].filter((path) => !`${path}/`.startsWith(folder));
  return below.length >= 3 && outside.length <= below.length / 10;
}

/** Many a blog has an "RSS" link in its footer, and nothing in its head. */
function linkedFeeds(page: Anatomy): string[] {
  const own = pageLinks(page)
    .map(({ url }) => new URL(url))
    .filter(({ host }) => host === new URL(page.url).host);
  return own
    .filter(({ pathname }) => FEED_LINK.test(pathname) && !/comments/i.test(pathname))
    .map(({ href }) => href)
    .slice(0, ADVERTISED_TRIES);
}

function usualPlaces(page: Anatomy): string[] {
  const folder = new URL(page.url);
  if (!/\.\w+$|\/$/.test(folder.pathname)) folder.pathname += "/";
  const links = pageLinks(page).map(({ url }) => url.replace(/\/?$/, "/"));
  const section = ["blog/", "posts/"].find((name) => links.includes(new URL(name, folder).href));
  const inSection = section ? USUAL_PLACES.slice(0, 5).map((place) => section + place) : [];
  return [...USUAL_PLACES, ...inSection].map((place) => new URL(place, folder).href);
}

/** Guessing at addresses is crawling, so robots.txt has a say in it. */
async function* placesToTry(page: Anatomy, advertised: string[]): AsyncGenerator<string> {
  const given = new Set([...advertised, ...linkedFeeds(page)]);
  yield* given;
  const home = new URL(page.url);
  if (home.pathname.length > LONGEST_HOME_PATH) return;
  const robots = await readRobots(home);
  // One that is failing rules out nothing, or a bad minute would leave the blog without its feed for good.
  yield* usualPlaces(page).filter((url) => !given.has(url) && robots.allows(new URL(url)));
}

async function firstFeed(
  places: string[] | AsyncIterable<string>,
  advertised: string[],
  options?: FeedOptions,
): Promise<LocatedFeed | undefined> {
  const deadline = performance.now() + TIMEOUT_MS;
  for await (const url of places) {
    const timeLeft = deadline - performance.now();
    if (timeLeft <= 0) break;
    const answer = await get(url, timeLeft);
    if (!answer.ok && answer.code === "busy") break;
    const found = answer.ok ? await feedIn(answer.value, url, options) : answer;
    // Generators leave empty feeds behind, and a blog that is taken for one would never be read.
    if (found.ok && (found.value.feed.entries.length > 0 || advertised.includes(url))) return found.value;
  }
  return undefined;
}

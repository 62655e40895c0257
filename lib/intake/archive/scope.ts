import type { ArchiveScope, Source } from "@/db/schema";
import { fail, ok, type Result } from "@/lib/platform/result";
import { siteOf } from "@/lib/reading/addresses";
import { foldersOf } from "./folders";
import { sectionOf, WHOLE_BLOG, type FeedPost } from "./section-feeds";

const NO_BLOGS =
  /(?:^|\.)(?:youtube\.com|youtu\.be|vimeo\.com|twitch\.tv|pyvideo\.org|reddit\.com|ycombinator\.com|lobste\.rs|stackoverflow\.com|stackexchange\.com|github\.com|gitlab\.com|pypi\.org|bsky\.app|(?:docs|code)\.djangoproject\.com|groups\.google\.com)$|^(?:forums?|discuss|discourse|community|planet)\./;
/** The feeds of Discourse, which is a forum, and of Mastodon. */
const NO_BLOG_FEEDS = /^\/(?:(?:latest|top|posts|c\/.+|t\/.+|@[^/]+)\.rss)$/;
/** Hosts on which every author has a path. */
const SHARED_HOSTS =
  /^(?:www\.)?(?:dev\.to|medium\.com|hashnode\.com|hackernoon\.com|habr\.com|qiita\.com|zenn\.dev|velog\.io|note\.com|write\.as|world\.hey\.com|buttondown\.(?:com|email)|linkedin\.com|sites\.google\.com|blog\.csdn\.net|cnblogs\.com|juejin\.cn|freecodecamp\.org|dzone\.com)$/;
const AGGREGATOR_SITES = 3;

type Approved = Pick<Source, "url" | "siteUrl" | "type" | "kind" | "aggregator">;

export function hostKey({ host }: URL): string {
  return host.replace(/^www\./, "");
}

export function isSharedHost(origin: string): boolean {
  return SHARED_HOSTS.test(new URL(origin).hostname);
}

/** Whether strangers publish side by side there, as on dev.to, YouTube or a forum. */
export function isPlatform(origin: string): boolean {
  return isSharedHost(origin) || NO_BLOGS.test(new URL(origin).hostname);
}

/** The part of its site that approving a source stands for, or why it has no archive. */
export function scopeOf(source: Approved, posts: FeedPost[]): Result<ArchiveScope> {
  const none = (why: string): Result<never> => fail("no_archive", why);
  const address = new URL(source.url);
  if (source.aggregator) return none("An aggregator has no archive of its own.");
  if (source.kind !== "article" && source.kind !== "newsletter")
    return none("Only blogs and newsletters have an archive to read.");
  if (source.type === "feed" && posts.length === 0) return none("Its feed has shown no post yet.");

  const urls = posts.map(({ url }) => new URL(url));
  const origin = source.type === "site" ? address.origin : commonest(urls.map((url) => url.origin));
  const own = urls.filter((url) => hostKey(url) === hostKey(new URL(origin)));
  const isClaimed = [source.url, source.siteUrl ?? ""].some((url) => siteOf(url) === siteOf(origin));
  if (
    new Set(posts.map(({ url }) => siteOf(url))).size >= AGGREGATOR_SITES &&
    (own.length < urls.length / 2 || !isClaimed)
  ) {
    return none("Its posts are on many sites, as an aggregator's are.");
  }
  if (
    [address, new URL(origin)].some(({ hostname }) => NO_BLOGS.test(hostname)) ||
    NO_BLOG_FEEDS.test(address.pathname)
  ) {
    return none("Video hosts, forums, code hosts and Django's documentation have no archive to read.");
  }
  if (source.type === "feed" && !isClaimed)
    return none("Its posts are on a site that is neither its feed's nor its home page's.");

  const scope = source.type === "site" ? siteScope(address) : feedScope(source, origin, own, posts);
  return isSharedHost(origin) && scope.path === "/"
    ? none("It is on a shared host, and has no path of its own there.")
    : ok(scope);
}

function siteScope(address: URL): ArchiveScope {
  const scope = { origin: address.origin, path: folderOf(address), home: address.href };
  // Many a `/blog/` is only the list of posts that lie beside it.
  const [, parent, name = ""] = /^(.*\/)([^/]+)\/$/.exec(scope.path) ?? [];
  const isList = parent && name.length > 2 && WHOLE_BLOG.test(name) && !isSharedHost(address.origin);
  return isList ? { ...scope, beyond: [parent] } : scope;
}

function feedScope(source: Approved, origin: string, urls: URL[], posts: FeedPost[]): ArchiveScope {
  const feed = new URL(source.url);
  // Some feeds give their own address as the home page.
  const stated = URL.parse(source.siteUrl?.replace(/\/(?:feeds?|rss|atom)(?:\/.*)?$/i, "/") ?? "");
  const homePath = stated && hostKey(stated) === hostKey(new URL(origin)) ? folderOf(stated) : "/";
  const postsIn = (path: string): URL[] => urls.filter(({ pathname }) => pathname.startsWith(path));
  // Some of an author's posts may be in an employer's folder, but a blog's own is where most are.
  const holdsPosts = (path: string): boolean =>
    postsIn(path).length >= urls.length * (WHOLE_BLOG.test(path.split("/").at(-2) ?? "") ? 0.8 : 0.3);

  // A folder that the feed's address names, and that holds its posts, is the author's own.
  const named = feed.pathname.toLowerCase().split(/[/.]/);
  let path = holdsPosts(homePath) ? homePath : "/";
  while (urls.length > 1) {
    const below = postsIn(path).flatMap(
      ({ pathname }) => pathname.slice(path.length).split("/").slice(0, -1)[0] ?? [],
    );
    const folder = commonest(
      below.filter((name) => named.includes(name.toLowerCase()) || /^[~@]/.test(name)),
    );
    if (!folder || !holdsPosts(`${path}${folder}/`)) break;
    path += `${folder}/`;
  }

  const scope = {
    origin,
    path,
    home: origin + (homePath === "/" && !isSharedHost(origin) && !/\/[~@]/.test(path) ? "/" : path),
  };
  const section = sectionOf(feed, path, posts);
  if (section) return { ...scope, ...section, home: origin + (section.listPath || path) };
  // A home page in a folder of its own, whose posts are elsewhere among other people's.
  const isMixed =
    !path.startsWith(homePath) &&
    feed.pathname.startsWith(homePath) &&
    !homePath
      .slice(homePath.startsWith(path) ? path.length : 0)
      .split("/")
      .every((part) => WHOLE_BLOG.test(part));
  return !isMixed
    ? { ...scope, ...foldersOf(feed, path, urls, posts) }
    : { ...scope, home: origin + homePath, listPath: homePath };
}

function folderOf({ pathname }: URL): string {
  return pathname.replace(/\/[^/]*\.(?:html?|php|xml|rss|atom|json)$|\/?$/i, "/");
}

function commonest(values: string[]): string {
  const count = (wanted: string): number => values.filter((value) => value === wanted).length;
  return [...new Set(values)].sort((a, b) => count(b) - count(a))[0] ?? "";
}

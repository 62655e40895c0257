import type { ArchiveScope } from "@/db/schema";
import { letters } from "@/lib/reading/text/sentences";

const SECTION =
  /(?:^|[/?&])(tags?|tagged|categor(?:y|ies)|category_name|cat|topics?|labels?|-|authors?)[/=-]([^/&?]+)/i;
const FEED_ENDING = /(?:\/(?:feeds?|rss2?|rdf|atom|index))*(?:\.(?:atom|rss|xml|json))*\/?$/i;
/** What turns a list page into its feed. */
const FEED_PARAMETER = /^(?:feed|format|alt|type|output)=(?:rss|atom|rdf|feed|xml|json)/i;
export const SUBJECTS = /^(?:django|python|wagtail)$/;
/** Words for all of a blog, or for one of its languages. */
export const WHOLE_BLOG =
  /^(?:|[a-z]{2}(?:-[a-z]{2})?|all|(?:we)?blog|posts?|articles?|news|notes|writings?|entries|latest)$/i;

export interface FeedPost {
  url: string;
  tags: string[];
  author?: string | null;
}

export function tagKey(tag: string): string {
  return letters(new URLSearchParams(`tag=${tag}`).get("tag") ?? "");
}

/** A feed's path without the words that make it a feed's. */
export function stemOf({ pathname }: URL): string {
  return pathname.replace(FEED_ENDING, "");
}

/** The tag or the author that a feed is limited to, and the page that lists its posts. */
export function sectionOf(
  feed: URL,
  path: string,
  posts: FeedPost[],
): Pick<ArchiveScope, "listPath" | "tag"> | null {
  const stem = stemOf(feed);
  const last = stem.split("/").at(-1) ?? "";
  const [found, word = "", name = ""] = SECTION.exec(stem + feed.search) ?? [];
  if (found && !path.includes(`/${name}/`)) {
    const listPath = word === "-" ? `/search/label/${name}` : listPageOf(feed, stem);
    // Categories nest: the feed of `/category/programming/django/` is Django's.
    const isNested = /^categor/i.test(word) && stem.includes(`${found}/`);
    return /^author/i.test(word) ? { listPath } : { listPath, tag: tagKey(isNested ? last : name) };
  }
  const tag = tagKey(last);
  if (WHOLE_BLOG.test(tag) || path.includes(`/${last}/`)) return null;
  const isOnEveryPost = posts.every(({ tags }) => tags.map(tagKey).includes(tag));
  // Its list is found by the links on its posts.
  return SUBJECTS.test(tag) || isOnEveryPost ? { listPath: "", tag } : null;
}

function listPageOf({ pathname, search }: URL, stem: string): string {
  const query = search
    .slice(1)
    .split("&")
    .filter((parameter) => parameter && !FEED_PARAMETER.test(parameter));
  const ending = { "/": "/", ".": ".html" }[pathname[stem.length] ?? ""] ?? "";
  return stem + ending + (query.length > 0 ? `?${query.join("&")}` : "");
}

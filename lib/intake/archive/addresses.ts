// What an address on a blog is likely to be, before it is requested.
import type { ArchivePage, ArchiveScope, ShapeRecord } from "@/db/schema";
import { addressKey, withoutTracking } from "@/lib/reading/addresses";
import { isAmongPosts } from "./folders";
import { MAX_PATH_SEGMENTS } from "./limits";
import { hostKey } from "./scope";
import { tagKey } from "./section-feeds";

/** The order of reading. From `unproven` on, a request may well be wasted. */
export const RANK = {
  home: 0,
  sitemap: 1,
  guessedSitemap: 2,
  contents: 3,
  sample: 4,
  post: 5,
  unproven: 6,
  paging: 7,
  unlikely: 8,
  calendar: 9,
  feed: 10,
  tags: 11,
} as const;

export type Address = Pick<ArchivePage, "key" | "url" | "kind" | "shape" | "rank">;

const anyOf = (list: string): RegExp => new RegExp(`^(?:${list.trim().split(/\s+/).join("|")})$`, "i");

const PAGE_ENDING = /\.(?:[sx]?html?|php|aspx?)$/i;
const NOT_A_PAGE =
  /\.(?:png|jpe?g|gif|svg|webp|avif|ico|bmp|tiff?|pdf|epub|docx?|pptx?|xlsx?|od[tps]|zip|gz|tgz|bz2|xz|tar|7z|rar|exe|dmg|deb|rpm|apk|iso|mp[34]|m4[av]|og[gv]|wav|webm|mov|avi|css|json|xml|xsl|rss|atom|opml|txt|md|rst|org|csv|ics|asc|ipynb|patch|diff|woff2?|src\.html|amp(?:\.html)?)$/i;
const MACHINERY = anyOf(
  "wp-(?:content|admin|includes|json|login) cdn-cgi cgi-bin _?assets static _next _sources node_modules uploads comment-page-\\d+ attachment",
);
const TWIN = anyOf("amp feed rss atom trackback embed print edit comments");
const TAGS = anyOf(
  "tags? tagged categor(?:y|ies|ias?|ie|ía) kategorien? etiquetas? schlagwort topics? labels? authors? autor series",
);
const CONTENTS = anyOf(
  "(?:all-?)?(?:blog|weblog|posts?|articles?|archives?|archivo|arquivo|archiv|writings?|entries|essays|journal|news|notes|til) all (?:year|blog|post)s?-archives? sitemap",
);
const STANDING_PAGE = anyOf(`
  about(?:-?(?:me|us))? contacts?(?:-?(?:me|us))? privacy(?:-policy)? terms imprint impressum legal datenschutz colophon
  disclaimer licen[cs]e cv resume curriculum hire(?:-?me)? now uses search subscribe newsletter guestbook blogroll links
  friends login sign-?(?:in|up) register 404 offline thanks thank-you sobre(?:-mim?)? acerca(?:-de)? contacto contato
  kontakt ueber(?:-mich)? a-propos chi-sono google[\\da-f]{16}`);
const OTHER_SECTION = anyOf(
  "about projects? portfolio work talks? slides publications? docs? photos? gallery galleries snippets? courses? products? shop tools games demos? apps? bookmarks? books? recipes? people team jobs",
);
const PAGE_NUMBER = /^(?:(?:page|pagina|página|seite|index)[-_]?\d+)$/i;
/** What a list's second page, or its archive, adds to the address of its first. */
const FURTHER_PAGE = /^(?:\d*\.html|\/?(?:(?:page[/-]?)?\d+\/?|index-?\d*\.html|archives?\/?)?)$/;
const PAGE_WORD = anyOf("pages? pagina seite");
const PAGE_PARAMETER =
  /^(?:page|paged|pg|offset|start|skip|updated-max|max-results|reversePaginate|by-date)$/i;
const POST_PARAMETER = /^(?:p|id|post|post_id|article|entry|slug)$/i;
const SESSION = /^(?:phpsessid|jsessionid|sid|sess(?:ion)?(?:_?id)?|cf(?:id|token)|aspsessionid\w*)$/i;

/** One for every spelling of a page: static hosts serve `post` and `post.html` alike. */
export function pageKey(url: string): string {
  return addressKey(url.replace(/#.*/, "")).replace(/\.html$/, "");
}

function segmentsOf({ pathname }: URL): string[] {
  return pathname
    .replace(/\/index\.(?:html?|php)$/i, "")
    .replace(PAGE_ENDING, "")
    .split("/")
    .filter(Boolean);
}

/** `/blog/2020/05/forms/` has the shape `/blog/0000/0/*`. */
export function shapeOf(url: URL): string {
  const parts = segmentsOf(url).map((part, index, all) => {
    if (/^\d+$/.test(part)) return /^(?:19|20)\d\d$/.test(part) ? "0000" : "0";
    return index === all.length - 1 ? "*" : part.replace(/\d+/g, "0").slice(0, 40);
  });
  return `/${parts.join("/")}${url.search && `?${[...url.searchParams.keys()].sort().join("&").slice(0, 40)}`}`;
}

/** On the scope's own origin, without what changes from one visit to the next. Null if it is on another host. */
export function onSite(link: string, { origin }: ArchiveScope): URL | null {
  const given = new URL(withoutTracking(link));
  if (hostKey(given) !== hostKey(new URL(origin))) return null;
  const url = new URL(
    origin + given.pathname.replace(/;jsessionid=[^/]*/i, "").replace(/\/{2,}/g, "/") + given.search,
  );
  for (const name of [...url.searchParams.keys()]) if (SESSION.test(name)) url.searchParams.delete(name);
  return url;
}

export function isInScope(url: URL, { path, home }: ArchiveScope): boolean {
  return `${url.pathname}/`.startsWith(path) || pageKey(url.href) === pageKey(home);
}

/** Where others' posts are mixed in: whether this is the source's own list, or a further page of it. */
export function isOwnList(url: URL, { listPath, tag }: ArchiveScope): boolean {
  if (listPath && isPageOf(new URL(listPath, url), url)) return true;
  const parts = segmentsOf(url);
  return parts.some(
    (part, at) =>
      TAGS.test(parts[at - 1] ?? "") && [part, part.replace(/\d+$/, "")].map(tagKey).includes(tag ?? "/"),
  );
}

function isPageOf(list: URL, { pathname, searchParams }: URL): boolean {
  const stem = list.pathname.replace(/\/$|\.html$/, "");
  return (
    pathname.startsWith(stem) &&
    FURTHER_PAGE.test(pathname.slice(stem.length)) &&
    [...list.searchParams].every(([name, value]) => searchParams.get(name) === value) &&
    [...searchParams].every(
      ([name, value]) =>
        list.searchParams.has(name) || PAGE_PARAMETER.test(name) || (!list.search && /^\d+$/.test(value)),
    )
  );
}

/** The first page of the tag's or author's list that this is a page of, if it is of one. */
export function tagListOf(url: URL): string | undefined {
  const isOfTag = segmentsOf(url)
    .slice(0, -1)
    .some((part) => TAGS.test(part));
  return isOfTag ? url.pathname.replace(/page\/\d+\/?$/, "") : undefined;
}

/** A post that one of the source's lists shows, in a folder that is not the source's alone. */
export function classifyBeyond(
  url: URL,
  { origin, home, beyond }: ArchiveScope,
  shapes: Record<string, ShapeRecord>,
  shownAs?: "title",
): Address | null {
  const path = beyond?.find((folder) => url.pathname.startsWith(folder));
  const address = path ? classify(url, { origin, path, home }, shapes, shownAs) : null;
  return address?.kind === "page" && (shownAs || address.rank === RANK.post) ? address : null;
}

/** Whether its last part reads like a title, or its path has a date, as no standing page's does. */
export function looksLikePermalink(url: URL): boolean {
  const slug = segmentsOf(url).at(-1) ?? "";
  return (
    /\/(?:19|20)\d\d[/-]/.test(url.pathname) ||
    slug.split(/[-_+]|%20/).length >= 3 ||
    /(?:%[\da-f]{2}){9}/i.test(slug)
  );
}

export function isInBlogFolder(url: URL): boolean {
  return segmentsOf(url)
    .slice(0, -1)
    .some((part) => CONTENTS.test(part) || /^(?:19|20)\d\d$/.test(part));
}

/** Null for an address that is not worth a request. `shownAs` is how a page has linked to it. */
export function classify(
  url: URL,
  scope: ArchiveScope,
  shapes: Record<string, ShapeRecord>,
  shownAs?: "menu" | "title",
): Address | null {
  const parts = segmentsOf(url);
  const own = parts.slice(scope.path.split("/").length - 2);
  const last = own.at(-1) ?? "";
  const shape = shapeOf(url);
  const names = [...url.searchParams.keys()];
  const isKnown = shapes[shape]?.hasPosts === true;
  const as = (kind: Address["kind"], rank: number, like = shape): Address => ({
    key: pageKey(url.href),
    url: url.href,
    kind,
    shape: like,
    rank,
  });

  if (scope.listPath !== undefined && isOwnList(url, scope)) return as("list", RANK.paging, "lists");
  if (!isInScope(url, scope) || parts.length > MAX_PATH_SEGMENTS || NOT_A_PAGE.test(url.pathname))
    return null;
  const isPaged = names.length > 0 && names.every((name) => PAGE_PARAMETER.test(name));
  const isById = names.length === 1 && POST_PARAMETER.test(names[0] ?? "");
  if (names.length > 0 && !isPaged && !isById && !isKnown) return null;

  const isNumbered =
    isPaged || PAGE_NUMBER.test(last) || (/^\d+$/.test(last) && PAGE_WORD.test(own.at(-2) ?? ""));
  // In a folder of posts, "search" is as good a name as any.
  const mayHoldPost = !scope.folders || isAmongPosts(url.pathname, scope);
  if (isKnown && mayHoldPost && !isNumbered && (own.length > 1 || names.length > 0))
    return as("page", RANK.post);
  if (
    own.some((part) => MACHINERY.test(part)) ||
    TWIN.test(last) ||
    own[0] === "amp" ||
    (STANDING_PAGE.test(last) && !isPaged)
  )
    return null;
  // A post's category may have any name: `/talks/2020/05/01/forms`, `/series/orm/how-joins-work`.
  const isDatedPost = !isNumbered && /\/0000\/0\/(?:0\/)?\*$/.test(shape);
  const isTitled = shownAs === "title" || looksLikePermalink(url);
  const belowTags = own.length - 1 - own.findLastIndex((part) => TAGS.test(part));
  const isFiledPost =
    !isNumbered && (isTitled || own.includes("series")) && belowTags > 1 && !/^\d+$/.test(last);
  if (own.some((part) => TAGS.test(part)) && !isFiledPost)
    return as("list", RANK.tags, isNumbered ? "pages of tags" : "tags");
  if (isNumbered) return as("list", RANK.paging, `pages of ${shape}`);
  if (names.length === 0 && (own.length === 0 || CONTENTS.test(last)))
    return as("list", RANK.contents, "contents");
  if (/\/0000(?:\/0){0,2}$/.test(shape)) return as("list", RANK.calendar, "calendar");
  if (OTHER_SECTION.test(own[0] ?? "") && !isDatedPost) return null;
  if (shownAs === "menu" && own.length === 1 && !looksLikePermalink(url))
    return as("list", RANK.unlikely, "menu");
  // `/2/` may be the second page of the list.
  if (!mayHoldPost) return shape.endsWith("/0") ? as("list", RANK.paging, `pages of ${shape}`) : null;
  if (isKnown) return as("page", RANK.post);
  return as("page", isTitled || isInBlogFolder(url) ? RANK.unproven : RANK.unlikely);
}

// Where on its site a feed's posts live. A company's site has more than its blog, and a host more than one author.
import type { ArchiveScope } from "@/db/schema";
import { letters } from "@/lib/reading/text/sentences";
import { stemOf, SUBJECTS, tagKey, WHOLE_BLOG, type FeedPost } from "./section-feeds";

/** With this many, the folders are a blog's categories, and it may well have others. */
const MANY_FOLDERS = 4;
const WRITINGS = /^(?:blog|posts|articles|essays|writings?|notes|tils?)\//i;
const YEAR = /^(?:19|20)\d\d\//;
const JEKYLL_POST = /\b\d{4}\/\d\d\/\d\d\/[^/]+\.html$/;

type Folders = Pick<ArchiveScope, "folders" | "withWritings" | "beyond" | "author">;

/** `path` is what the feed's address and home page stand for, and `urls` are its posts on that host. */
export function foldersOf(feed: URL, path: string, urls: URL[], posts: FeedPost[]): Folders {
  const paths = urls.map(({ pathname }) => pathname);
  const within = paths.filter((one) => one.startsWith(path)).map((one) => folderBelow(path, one));
  const outside = paths.filter((one) => !one.startsWith(path)).map((one) => folderBelow("/", one));
  const beyond = byUse(outside).filter((folder) => !path.startsWith(folder));
  const seen = byUse(within);
  const folders = seen.includes(path) || areCategories(path, seen, posts) ? [] : seen;

  const isOfWholeSite = WHOLE_BLOG.test(stemOf(feed).split("/").at(-1) ?? "");
  const name = soleAuthor(posts);
  const isAuthorsFeed =
    name &&
    stemOf(feed)
      .split("/")
      .some((part) => !path.includes(`/${part}/`) && names(name, part));
  const shared = [...beyond, ...(isAuthorsFeed ? [path] : folders.slice(1))];
  return {
    ...(folders.length > 0 && { folders: folders.toSorted() }),
    ...(folders.length > 0 && isOfWholeSite && { withWritings: true }),
    ...(beyond.length > 0 && { beyond: beyond.toSorted() }),
    ...(name && shared.length > 0 && { author: { name, folders: shared.toSorted() } }),
  };
}

/** False where a post is not in one of the source's folders, or is another author's in a shared one. */
export function isOwnPost({ pathname }: URL, byline: string | null, scope: ArchiveScope): boolean {
  const { beyond = [], author } = scope;
  if (!isAmongPosts(pathname, scope) && !isUnder(pathname, beyond)) return false;
  return !author || !byline || !isUnder(pathname, author.folders) || isSamePerson(byline, author.name);
}

export function isAmongPosts(pathname: string, { path, folders, withWritings }: ArchiveScope): boolean {
  const isWriting = withWritings && pathname.startsWith(path) && WRITINGS.test(pathname.slice(path.length));
  return isWriting || isUnder(pathname, folders ?? [path]);
}

function isUnder(pathname: string, folders: string[]): boolean {
  return folders.some((folder) => `${pathname}/`.startsWith(folder));
}

/** `path` itself for a post that lies directly in it, or under its date. */
function folderBelow(path: string, pathname: string): string {
  const [first = "", next] = pathname
    .slice(path.length)
    .replace(/\/index\.html?$/, "")
    .split("/");
  return next && !/^\d+$|^\d{4}-\d\d/.test(first) ? `${path}${first}/` : path;
}

/** The commonest first. */
function byUse(folders: string[]): string[] {
  const count = (wanted: string): number => folders.filter((folder) => folder === wanted).length;
  return [...new Set(folders)].sort().sort((a, b) => count(b) - count(a));
}

/** As in `/django/2020/05/01/forms.html`, which is how Jekyll files posts. */
function areCategories(path: string, folders: string[], posts: FeedPost[]): boolean {
  const filed = posts.filter(({ url, tags }) => {
    const [, folder = "", rest = ""] = /^([^/]*)\/(.*)/.exec(new URL(url).pathname.slice(path.length)) ?? [];
    const isTag = SUBJECTS.test(folder) || tags.map(tagKey).includes(tagKey(folder));
    const isFiledByDate = JEKYLL_POST.test(rest) || (folders.length > 1 && YEAR.test(rest));
    return !WHOLE_BLOG.test(folder) && (isTag || isFiledByDate);
  });
  return folders.length >= MANY_FOLDERS || filed.length > posts.length / 2;
}

function soleAuthor(posts: FeedPost[]): string | undefined {
  const authors = new Set(posts.flatMap(({ author }) => author ?? []));
  return authors.size === 1 ? [...authors][0] : undefined;
}

function names(name: string, part: string): boolean {
  return [name, ...name.split(" ")].some((word) => word.length > 2 && letters(word) === letters(part));
}

/** One may be a first name, or list several people. */
function isSamePerson(one: string, other: string): boolean {
  const hasWordsOf = (whole: string, part: string): boolean =>
    part.split(/[\s,]+/).every((word) =>
      whole
        .split(/[\s,]+/)
        .map(letters)
        .includes(letters(word)),
    );
  return letters(one) === letters(other) || hasWordsOf(one, other) || hasWordsOf(other, one);
}

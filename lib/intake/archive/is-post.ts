import type { ArchiveScope } from "@/db/schema";
import type { Anatomy, Layout } from "@/lib/reading/pages/anatomy";
import { chooseDate, findDateClues, IN_ADDRESS, isShown } from "@/lib/reading/pages/published";
import type { Page } from "@/lib/reading/types";
import { isInBlogFolder, looksLikePermalink } from "./addresses";
import { tagKey } from "./section-feeds";

interface Context {
  layout: Layout;
  scope: ArchiveScope;
  /** Whether posts are known to have addresses like its own. */
  hasKnownShape: boolean;
}

/** Whether a page with a text of its own is a post, rather than an "About" or a project's page. */
export function isPost(anatomy: Anatomy, page: Page, { layout, scope, hasKnownShape }: Context): boolean {
  if (!page.title) return false;
  const url = new URL(anatomy.url);
  const clues = findDateClues(anatomy, anatomy.url);
  const date = chooseDate(clues, layout.date, layout.unreliableDates);
  // Generators stamp a date on every page, but only a post's template shows it.
  const showsDate = clues.some(
    (clue) =>
      isShown(clue) &&
      !layout.unreliableDates.includes(clue.place) &&
      (!clue.isDoubtful || clue.place === layout.date),
  );
  const isDated = date !== undefined && (showsDate || !layout.showsDate);
  const isLikeThePosts =
    anatomy.fitsLayout && (layout.date === undefined || (isDated && date.place === layout.date));
  const ownPath = url.pathname
    .slice(url.pathname.startsWith(scope.path) ? scope.path.length : 1)
    .replace(/\/(?:index\.html)?$/, "");
  const isInFolder = isInBlogFolder(url) || ownPath.includes("/");
  const isDatedPermalink =
    clues.some(({ place }) => place === IN_ADDRESS) || /\/(?:19|20)\d\d\/\d\d?\//.test(url.pathname);

  if (isDatedPermalink) return date !== undefined || anatomy.fitsLayout;
  // Posts that stand side by side with the site's other pages must show more than those in a folder.
  if (hasKnownShape && isInFolder) {
    const mayBeUndated = !layout.showsDate || looksLikePermalink(url);
    return date !== undefined || (mayBeUndated && (anatomy.fitsLayout || layout.body === undefined));
  }
  if (hasKnownShape && layout.body === undefined) return isDated || layout.date === undefined;
  if (hasKnownShape) return isLikeThePosts || (isDated && looksLikePermalink(url));
  if (!isDated) return false;
  // `/blog/4/` is as likely to be a list's last page, with too few posts on it to look like one.
  if (/(?:^|\/)\d{1,3}$/.test(ownPath)) return isLikeThePosts;
  return isInBlogFolder(url) || (isLikeThePosts && (isInFolder || looksLikePermalink(url)));
}

/** A page that shows no tags has only the tag's own list to vouch for it. */
export function hasTag({ tags }: Page, { tag }: ArchiveScope): boolean {
  return !tag || tags.length === 0 || /^\d+$/.test(tag) || tags.map(tagKey).includes(tag);
}

import { boundedTags } from "../feeds/entry";
import { readMarkup } from "../text/markup";
import { toBody } from "../text/passage";
import { summarize } from "../text/summary";
import type { Page } from "../types";
import { videoAddress } from "../videos";
import { dissect, type Anatomy, type Layout, type PageDownload } from "./anatomy";
import { authorOf } from "./authors";
import { readBody, withoutRepeated } from "./body";
import { feedUrls, linkOf, metaOf, robotsOf } from "./head";
import { chooseDate, dateInMonthOf, findDateClues } from "./published";
import { headingsOf, headingText, statedTitles, withoutSiteName } from "./title";
import { closest, textOf, type Element } from "./tree";

const TAG_ADDRESS = /(?:\/|[?&])(?:tags?|categor(?:y|ies)|topics?|labels?)[/=-][^/]/i;
/** More links to tags than this, side by side, are the site's and not the post's. */
const MOST_OWN_TAGS = 15;
const LONGEST_NAME_CHARS = 60;

/** What an HTML page says about itself. The start of the page is enough. */
export function readPage(download: PageDownload): Page {
  return describePage(dissect(download));
}

/** `sequels` are the further pages of a post that has several. */
export function describePage(page: Anatomy, layout?: Layout, sequels: Anatomy[] = []): Page {
  const { head } = page;
  const passage = withoutRepeated(readBody(page, ...sequels), layout?.repeated ?? []);
  const title = titleOf(page);
  const clues = findDateClues(page, page.url);
  const source = metaOf(head, "og:description", "description") ?? head.post?.description ?? "";
  // Many themes put the site's own description on every page.
  const described = layout?.descriptions.includes(source)
    ? undefined
    : readMarkup({ format: "unknown", source });
  return {
    title,
    description:
      (layout
        ? summarize(title ?? "", described, passage)
        : summarize(title ?? "", described) || summarize(title ?? "", undefined, passage)) || null,
    published:
      chooseDate(clues, layout?.date, layout?.unreliableDates)?.date ?? dateInMonthOf(page.url, clues),
    author: authorOf(page),
    tags: tagsOf(page),
    siteName: page.siteName ?? null,
    isSinglePost: isSinglePost(page),
    canonical: linkOf(head, "canonical"),
    robots: robotsOf(head),
    feedUrls: feedUrls(head),
    body: toBody(passage, head.base),
  };
}

function titleOf({ tree, head, heading, siteName, siteNames, fitsLayout }: Anatomy): string | null {
  const titles = statedTitles(head);
  const stated =
    titles.find((text) => !siteNames.includes(text)) ??
    (heading || siteName === undefined ? undefined : titles[0]);
  const own = stated && withoutSiteName(stated, heading, siteNames);
  if (heading && (fitsLayout || !own)) {
    // "Notes (week 29)" says more than the heading "Notes", while "Notes | Python" only adds a section.
    const shown = headingText(heading);
    const addition = own?.startsWith(shown) ? own.slice(shown.length) : "";
    return /^ [(\p{L}\d]/u.test(addition) && !siteNames.some((name) => addition.includes(name))
      ? shown + addition
      : shown;
  }
  if (own) return own;
  const [first] = headingsOf(tree);
  return titles[0] ?? (first ? headingText(first) : null);
}

function tagsOf({ tree, head, furniture, body, heading }: Anatomy): string[] {
  const post = closest(body, (outer) => outer.name === "article" || outer.name === "main") ?? tree.root;
  const isTag = ({ name, attributes, chars, first }: Element): boolean =>
    name === "a" &&
    chars <= LONGEST_NAME_CHARS &&
    !furniture.foreign[first] &&
    first >= Math.min(post.first, heading?.first ?? Infinity) &&
    first <= post.last &&
    (/\b(?:tag|category)\b/.test(attributes.rel ?? "") ||
      (TAG_ADDRESS.test(attributes.href ?? "") &&
        URL.parse(attributes.href ?? "", head.base)?.host === URL.parse(head.base)?.host));
  const linked = tree.elements.filter(isTag).map((link) => textOf(link).replace(/^#|,$/g, ""));
  return boundedTags([
    ...(head.meta.get("article:tag") ?? []),
    ...(linked.length <= MOST_OWN_TAGS ? linked : []),
  ]);
}

function isSinglePost({ tree, head, url }: Anatomy): boolean {
  const address = URL.parse(url);
  if (address && videoAddress(address)) return true;
  // Some themes mark every page as an article.
  if (address?.pathname === "/" && !address.search) return false;
  if (head.post || head.meta.has("article:published_time")) return true;
  const type = metaOf(head, "og:type");
  if (type) return /^(?:article|video)/i.test(type);
  const count = (name: string): number => tree.elements.filter((element) => element.name === name).length;
  return count("article") === 1 && [1, 2].includes(count("time"));
}

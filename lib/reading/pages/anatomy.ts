import { decode } from "../decode";
import { MAX_PAGE_BYTES } from "../limits";
import type { Download } from "../types";
import { statedAuthors } from "./authors";
import { guessBody, measureProse, withSiblingBlocks } from "./body";
import { findFurniture, type Furniture } from "./furniture";
import { metaOf, readHead, type Head } from "./head";
import { findHeading, statedTitles, titleLine } from "./title";
import { parseTree, selectAll, type Element, type Tree } from "./tree";

/** What the posts of one site have in common, as `learnLayout` finds it. */
export interface Layout {
  /** Selectors, each missing where the posts do not agree on one. */
  body?: string;
  heading?: string;
  /** Where the date stands: see `DateClue`. */
  date?: string;
  unreliableDates: string[];
  /** Whether readers see a post's date, rather than only programs. */
  showsDate?: boolean;
  /** Its posts would pass for lists, as when their titles are links, so that test says nothing here. */
  postsLookLikeLists?: boolean;
  /** What every title has beside the post's own. */
  siteNames: string[];
  /** Descriptions that are the site's, not a post's. */
  descriptions: string[];
  /** The `blockKey` of each block of text that nearly every post has. */
  repeated: number[];
  /** Whether its posts name themselves as canonical. Some themes name the home page on all. */
  hasTrueCanonicals: boolean;
}

/** A page, with its parts told apart. */
export interface Anatomy {
  url: string;
  tree: Tree;
  head: Head;
  siteName: string | undefined;
  /** What a title may have beside the post's own. */
  siteNames: string[];
  heading: Element | undefined;
  furniture: Furniture;
  prose: Uint32Array;
  body: Element;
  /** Whether the heading and the body are where the site's posts have them. */
  fitsLayout: boolean;
}

export type PageDownload = Download & { url: string };

export function dissect(download: PageDownload, layout?: Layout): Anatomy {
  const { url } = download;
  const tree = parseTree(decode({ ...download, bytes: download.bytes.subarray(0, MAX_PAGE_BYTES) }));
  const head = readHead(tree, url);
  const siteName = titleLine(metaOf(head, "og:site_name", "application-name") ?? head.post?.publisher);
  const host = URL.parse(url)?.hostname.replace(/^www\./, "");
  const siteNames = [siteName, ...statedAuthors(head), host, ...(layout?.siteNames ?? [])].flatMap(
    (name) => name || [],
  );

  const [usualHeading] = selectAll(tree, layout?.heading).filter(({ chars }) => chars > 0);
  const heading = usualHeading ?? findHeading(tree, statedTitles(head), siteNames, url);
  const furniture = findFurniture(tree, heading);
  const prose = measureProse(tree, furniture);
  const [usualBody] = selectAll(tree, layout?.body).sort(
    (a, b) => (prose[b.first] ?? 0) - (prose[a.first] ?? 0),
  );
  const body = withSiblingBlocks(usualBody ?? guessBody(tree, prose), tree, prose, furniture);
  const fitsLayout = Boolean(usualBody && (usualHeading || !layout?.heading));
  return { url, tree, head, siteName, siteNames, heading, furniture, prose, body, fitsLayout };
}

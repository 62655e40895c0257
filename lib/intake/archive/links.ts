import type { ArchivePage, ArchiveScope } from "@/db/schema";
import type { Answer } from "@/lib/platform/http/download";
import type { Anatomy } from "@/lib/reading/pages/anatomy";
import { feedUrls, linkOf } from "@/lib/reading/pages/head";
import { pageLinks, type PageLink } from "@/lib/reading/pages/page-links";
import { readOthersFeed } from "../sources/own-feed";
import {
  classify,
  classifyBeyond,
  isInScope,
  isOwnList,
  onSite,
  pageKey,
  RANK,
  tagListOf,
} from "./addresses";
import type { Crawl } from "./crawl";
import { MAX_DEPTH } from "./limits";
import { enqueue, type Lead, type Outcome } from "./queue";
import { sitemapLeads } from "./sitemaps";

const MOST_OTHER_FEEDS = 3;

/** Queues where a page leads, and says whether it showed a post that no sitemap or list had. */
export async function followLinks(
  { archive, scope, source }: Crawl,
  page: ArchivePage,
  anatomy: Anatomy,
  isList: boolean,
): Promise<boolean> {
  const isMixed = scope.listPath !== undefined;
  const here = new URL(anatomy.url);
  // `/?cat=5` redirects to the category's own address, from which its further pages go on.
  const isQueuedAsOwn = isMixed && (page.shape === "lists" || (page.rank === RANK.home && scope.listPath));
  const moved = isQueuedAsOwn && !isOwnList(here, scope) ? tagListOf(here) : undefined;
  const seen = moved ? { ...scope, listPath: moved } : scope;
  const showsOwnPosts = !isMixed || (isList && isOwnList(here, seen));
  const links = pageLinks(anatomy).flatMap(({ url, ...link }) => {
    const address = onSite(url, scope);
    return address ? { ...link, address } : [];
  });
  const vouches =
    isList && isInScope(here, scope) && (source.type === "feed" || leadsMostlyOut(links, scope));
  const leads = links.flatMap(({ address, place, isTitle }): Lead[] => {
    const isInMenu = place === "menu" && page.rank === RANK.home;
    const listed = isList && place === "main";
    const asTitle = listed && isTitle ? "title" : undefined;
    const lead =
      vouches && listed && !isInScope(address, scope)
        ? classifyBeyond(address, scope, archive.shapes, asTitle)
        : classify(address, seen, archive.shapes, isInMenu ? "menu" : asTitle);
    if (
      !lead ||
      (isMixed && lead.shape !== "lists" && !(showsOwnPosts && place === "main" && lead.kind === "page"))
    )
      return [];
    return [{ ...lead, listed, linked: listed }];
  });

  const posts = leads
    .filter(({ kind }) => kind === "page")
    .sort((a, b) => Number(b.listed) - Number(a.listed));
  // A chain of "previous post" links may be as long as the blog.
  const isLikelyPost = !isList && page.rank <= RANK.post && (anatomy.fitsLayout || !archive.layout?.body);
  const onward = posts.map((lead) => ({
    ...lead,
    depth:
      lead.rank === RANK.post && (isList || isLikelyPost || page.shape.endsWith("/0")) ? 0 : page.depth + 1,
  }));
  const { shown, linked } = await enqueue(
    archive,
    onward.filter((lead) => lead.depth <= MAX_DEPTH),
  );
  // A sitemap may have only the latest posts, so paging goes on past what it has shown.
  const isPaging = isList && (page.rank === RANK.paging || page.shape.endsWith("/0"));
  const isOfUse = shown > 0 || (isPaging && linked > 0);
  const depth = isOfUse ? 0 : page.depth + 1;
  // A list that is of use starts the count again, also for a next page that looks like a post: `/blog/5/`.
  const others = leads.filter(({ kind }) => kind !== "page" || (isOfUse && page.depth >= MAX_DEPTH));
  if (page.rank === RANK.home && !isMixed)
    others.push(
      ...otherFeeds(anatomy, { source, scope }),
      ...sitemapLeads(scope, [linkOf(anatomy.head, "sitemap") ?? []].flat()),
    );
  // After the first look, a list with nothing new has nothing new behind it.
  if (isOfUse || (archive.looks === 1 && depth < MAX_DEPTH))
    await enqueue(
      archive,
      others.map((lead) => ({ ...lead, depth })),
    );
  return isOfUse;
}

/** A list whose posts are in its own folder does not vouch for the odd link out of it. */
function leadsMostlyOut(links: (Omit<PageLink, "url"> & { address: URL })[], scope: ArchiveScope): boolean {
  const titles = links.filter(({ place, isTitle }) => place === "main" && isTitle);
  return titles.filter(({ address }) => !isInScope(address, scope)).length > titles.length / 2;
}

function otherFeeds({ head }: Anatomy, { source, scope }: Pick<Crawl, "source" | "scope">): Lead[] {
  const urls = feedUrls(head).flatMap((url) => onSite(url, scope)?.href ?? []);
  return urls
    .filter((url) => pageKey(url) !== pageKey(source.url) && !/comments/i.test(url))
    .slice(0, MOST_OTHER_FEEDS)
    .map((url) => ({ key: pageKey(url), url, kind: "feed", shape: "feeds", rank: RANK.feed }));
}

/** Another feed of the site is only a list of addresses: nobody approved its word. */
export async function takeFeed({ archive, scope }: Crawl, answer: Answer): Promise<Outcome> {
  const feed = await readOthersFeed(answer);
  if (!feed.ok) return "unreadable";
  const leads = feed.value.entries.flatMap(({ url }): Lead[] => {
    const address = onSite(url, scope);
    const lead = address && classify(address, scope, archive.shapes);
    return lead?.kind === "page" ? [{ ...lead, rank: Math.min(lead.rank, RANK.unproven), listed: true }] : [];
  });
  return (await enqueue(archive, leads)).shown > 0 ? "read" : "list";
}

import type { ArchivePage } from "@/db/schema";
import type { Answer } from "@/lib/platform/http/download";
import type { Anatomy } from "@/lib/reading/pages/anatomy";
import { feedUrls, linkOf } from "@/lib/reading/pages/head";
import { pageLinks } from "@/lib/reading/pages/page-links";
import { readOthersFeed } from "../sources/own-feed";
import { classify, isOwnList, onSite, pageKey, RANK } from "./addresses";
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
  const showsOwnPosts = !isMixed || (isList && isOwnList(new URL(anatomy.url), scope));
  const leads = pageLinks(anatomy).flatMap(({ url, place, isTitle }): Lead[] => {
    const address = onSite(url, scope);
    const isInMenu = place === "menu" && page.rank === RANK.home;
    const isTeaser = isList && place === "main" && isTitle;
    const lead =
      address && classify(address, scope, archive.shapes, isInMenu ? "menu" : isTeaser ? "title" : undefined);
    if (
      !lead ||
      (isMixed && lead.shape !== "lists" && !(showsOwnPosts && place === "main" && lead.kind === "page"))
    )
      return [];
    return [{ ...lead, listed: isList && place === "main" }];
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
  const isOfUse =
    (await enqueue(
      archive,
      onward.filter((lead) => lead.depth <= MAX_DEPTH),
    )) > 0;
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
  return (await enqueue(archive, leads)) > 0 ? "read" : "list";
}

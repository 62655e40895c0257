import { eq, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { archivePages, type ArchivePage, type ArchiveScope } from "@/db/schema";
import type { Answer } from "@/lib/platform/http/download";
import { readSitemap } from "@/lib/reading/read-sitemap";
import { classify, onSite, pageKey, RANK } from "./addresses";
import type { Crawl } from "./crawl";
import { MAX_DEPTH, MAX_SITEMAPS } from "./limits";
import { enqueue, leaveUnasked, pagesOf, type Lead, type Outcome } from "./queue";
import { isSharedHost } from "./scope";

/** Tried in this order, after `sitemap.xml`, until one is there. */
const USUAL_PLACES = ["sitemap_index.xml", "sitemap-index.xml", "wp-sitemap.xml", "sitemap.xml.gz"];
const OF_NO_POSTS =
  /(?:^|[/_-])(?:tags?|post_tag|categor(?:y|ies)|authors?|users|taxonomies|attachments?|images?|videos?|products?)[._-]/i;
const OF_POSTS = /blog|posts?[._/-]|articles?/i;
const MOST_DECLARED = 10;
/** When more than this share of a sitemap's dates change at once, they are only the date of the site's build. */
const REBUILT = 0.3;

/** A sitemap that was built with the wrong address still has the right paths. */
function onOwnHost(link: string, scope: ArchiveScope): URL {
  const { pathname, search } = new URL(link);
  return onSite(link, scope) ?? new URL(scope.origin + pathname + search);
}

function leadTo({ href }: URL, rank: number): Lead {
  return { key: pageKey(href), url: href, kind: "sitemap", shape: "sitemaps", rank };
}

export function sitemapLeads(scope: ArchiveScope, declared: string[]): Lead[] {
  // A platform's sitemaps are everybody's.
  if (isSharedHost(scope.origin)) return [];
  const links = declared.filter((link) => URL.canParse(link, scope.origin)).slice(0, MOST_DECLARED);
  const named = links.map((link) => leadTo(onOwnHost(new URL(link, scope.origin).href, scope), RANK.sitemap));
  // A site under a base path has its sitemap there, which may be above the blog's folder.
  const folders = [...scope.path.matchAll(/\//g)].map(({ index }) => scope.path.slice(0, index + 1));
  const guesses = folders.toReversed().map((folder) => new URL(`${folder}sitemap.xml`, scope.origin));
  return [
    ...named,
    ...guesses.map((url, index) =>
      leadTo(url, index === 0 && named.length === 0 ? RANK.sitemap : RANK.guessedSitemap),
    ),
    ...USUAL_PLACES.map((place) => leadTo(new URL(place, scope.home), RANK.guessedSitemap)),
  ];
}

export async function takeSitemap(
  { archive, scope }: Crawl,
  page: ArchivePage,
  answer: Answer,
): Promise<Outcome> {
  const sitemap = readSitemap(answer);
  if (!sitemap.ok) return "unreadable";
  const { isIndex, entries } = sitemap.value;
  const isMisaddressed = !entries.some(({ url }) => onSite(url, scope));
  let leads = entries.flatMap(({ url, lastmod }): Lead[] => {
    const address = isMisaddressed ? onOwnHost(url, scope) : onSite(url, scope);
    if (!address) return [];
    if (isIndex)
      return OF_NO_POSTS.test(address.pathname)
        ? []
        : [{ ...leadTo(address, RANK.sitemap), lastmod, depth: page.depth + 1 }];
    const lead = classify(address, scope, archive.shapes);
    return lead && (lead.kind === "page" || archive.looks === 1) ? [{ ...lead, lastmod, listed: true }] : [];
  });
  if (isIndex) {
    const isLikely = ({ url }: Lead): number =>
      Number(OF_POSTS.test(url) || (scope.path !== "/" && url.includes(scope.path.slice(1, -1))));
    leads.sort((a, b) => isLikely(b) - isLikely(a));
    const room =
      MAX_SITEMAPS - (await db().$count(archivePages, pagesOf(archive, eq(archivePages.kind, "sitemap"))));
    leads =
      page.depth < MAX_DEPTH ? leads.slice(0, archive.looks === 1 ? Math.max(room, 0) : MAX_SITEMAPS) : [];
  }
  if (!leads.some(({ kind }) => kind !== "list"))
    return !isIndex && entries.length > 0 && leads.length === 0 ? "elsewhere" : "list";

  await requeueChanged(archive.sourceId, leads, isIndex);
  await enqueue(archive, leads);
  archive.hasSitemap ||= leads.some(({ rank }) => rank === RANK.post || rank === RANK.unproven);
  if (archive.hasSitemap) await leaveUnasked(archive, eq(archivePages.rank, RANK.guessedSitemap));
  return "read";
}

async function requeueChanged(sourceId: number, leads: Lead[], isIndex: boolean): Promise<void> {
  const dated = leads.filter(({ lastmod, kind }) => lastmod && kind !== "list");
  await db().execute(sql`
    with changed as (
      select key, latest.lastmod, page.lastmod is not null as was_known
      from unnest(${sql.param(dated.map(({ key }) => key))}::text[], ${sql.param(dated.map(({ lastmod }) => lastmod))}::text[])
        as latest (key, lastmod)
      join ${archivePages} page using (key)
      where source_id = ${sourceId} and page.lastmod is distinct from latest.lastmod
    )
    update ${archivePages} page set lastmod = changed.lastmod, state = case
      when was_known and state <> 'held' and (select count(*) from changed where was_known) <= ${isIndex ? dated.length : Math.max(Math.floor(dated.length * REBUILT), 1)}
      then 'queued' else state end
    from changed where source_id = ${sourceId} and page.key = changed.key`);
}

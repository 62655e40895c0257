// A look is one round of a site's sitemaps and lists. Between looks, only the feed adds to the queue.
import { and, desc, eq, inArray, isNull, ne, or, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { among } from "@/db/operators";
import { archivePages, content, contentTexts, type ArchiveScope, type Source } from "@/db/schema";
import { withdrawFinds } from "@/lib/index/content/archive-finds";
import { PAGE_WITHDRAWN } from "@/lib/index/content/visible";
import { later } from "@/lib/platform/time";
import { classify, onSite, pageKey, RANK, shapeOf } from "./addresses";
import type { Crawl } from "./crawl";
import { isOwnPost } from "./folders";
import { LOOK_EVERY_MS, MAX_ATTEMPTS } from "./limits";
import { enqueue, pagesOf, requeue, trustShape, type Lead } from "./queue";
import type { FeedPost } from "./section-feeds";
import { sitemapLeads } from "./sitemaps";

const POSTS_THAT_SHOW_SCOPE = 100;
/** The other samples of the layout come from all over the site, since its latest posts may be one series. */
const SAMPLES_FROM_FEED = 4;

export function feedPostsOf({ id }: Pick<Source, "id">): Promise<FeedPost[]> {
  return db()
    .select({ url: content.url, tags: contentTexts.tags, author: content.author })
    .from(content)
    .innerJoin(contentTexts, eq(contentTexts.contentId, content.id))
    .where(and(eq(content.sourceId, id), eq(content.suppliedBy, "feed")))
    .orderBy(desc(content.posted), desc(content.id))
    .limit(POSTS_THAT_SHOW_SCOPE);
}

/** Queues the stored posts whose pages are unread, or whose entries have changed since. */
export async function queueStoredPosts({ source, archive, scope }: Crawl): Promise<void> {
  const { url, author, fingerprint, suppliedBy, textFromPage, hiddenReason } = content;
  const posts = await db()
    .select({ url, author, fingerprint, suppliedBy, textFromPage, hiddenReason })
    .from(content)
    .where(eq(content.sourceId, source.id))
    .orderBy(desc(content.posted));
  const leads = posts.flatMap((post, index): Lead[] => {
    const address = onSite(post.url, scope);
    // Posts that share a page are told apart only by the feed.
    if (!address || !isOwnPost(address, post.author, scope) || post.url.includes("#")) return [];
    // A front page that was once stored as an article is still where the posts are listed.
    if (pageKey(address.href) === pageKey(scope.home) || classify(address, scope, {})?.rank === RANK.contents)
      return [];
    const isSample = !archive.layout && index < SAMPLES_FROM_FEED;
    const isRead =
      (post.suppliedBy === "archive" || post.textFromPage) && post.hiddenReason !== PAGE_WITHDRAWN;
    const state = !isSample && isRead ? "post" : "queued";
    return [
      {
        key: pageKey(address.href),
        url: address.href,
        kind: "page",
        shape: shapeOf(address),
        rank: isSample ? RANK.sample : RANK.post,
        state,
        fingerprint: post.fingerprint,
      },
    ];
  });
  for (const shape of new Set(leads.map((lead) => lead.shape))) await trustShape(archive, shape);
  await enqueue(archive, leads);
  await db().execute(sql`
    update ${archivePages} page set fingerprint = latest.fingerprint, reason = null,
      state = case when state = 'held' or (page.fingerprint is null and state = 'post') then state else 'queued' end
    from unnest(${sql.param(leads.map(({ key }) => key))}::text[], ${sql.param(leads.map((lead) => lead.fingerprint))}::text[])
      as latest (key, fingerprint)
    where source_id = ${source.id} and page.key = latest.key and latest.fingerprint <> ''
      and page.fingerprint is distinct from latest.fingerprint and kind = 'page'`);
  archive.feedDigest = source.digest;
}

export async function beginLook(crawl: Crawl): Promise<void> {
  const { source, archive, scope, host, clock } = crawl;
  await withdrawForbidden(crawl);
  const { kind, state, rank, reason, attempts, lastmod } = archivePages;
  const wasOfUse = and(eq(kind, "list"), eq(state, "read"), inArray(rank, [RANK.contents, RANK.unlikely]));
  const isSitemap = and(eq(kind, "sitemap"), eq(state, "read"), isNull(lastmod));
  await requeue(
    archive,
    or(
      eq(rank, RANK.home),
      wasOfUse,
      isSitemap,
      eq(reason, "robots"),
      and(eq(reason, "failed"), sql`${attempts} < ${MAX_ATTEMPTS * 2}`),
    ),
  );
  await requeue(archive, and(eq(reason, "not_asked"), eq(rank, RANK.post)));
  // Forgotten, so that they are read again if a list that has something new links to them.
  const { count } = await db()
    .delete(archivePages)
    .where(pagesOf(archive, eq(rank, RANK.paging)));
  archive.addresses -= count;
  for (const record of Object.values(archive.shapes)) record.misses = 0;

  const home = new URL(scope.home);
  const folder = classify(new URL(scope.path, scope.origin), scope, archive.shapes);
  await enqueue(archive, [
    { key: pageKey(home.href), url: home.href, kind: "list", shape: "home", rank: RANK.home },
    ...(scope.listPath === undefined
      ? [...sitemapLeads(scope, host.robots?.sitemaps ?? []), ...(folder ? [folder] : [])]
      : []),
  ]);
  Object.assign(archive, {
    looks: archive.looks + 1,
    wasted: 0,
    nextLook: later(clock(), LOOK_EVERY_MS[source.type === "site" ? "site" : "feed"]),
  });
}

/** An author who has closed their pages since they were read has changed their mind about those too. */
async function withdrawForbidden({ source, archive, scope, host, clock }: Crawl): Promise<void> {
  const fromPages = or(eq(content.suppliedBy, "archive"), content.textFromPage);
  const posts = await db()
    .select({ id: content.id, url: content.url })
    .from(content)
    .where(and(eq(content.sourceId, source.id), fromPages));
  const forbidden = posts.filter(({ url }) => {
    const address = onSite(url, scope);
    return address && !host.robots?.allows(address);
  });
  if (forbidden.length === 0) return;
  await withdrawFinds(
    among(
      content.id,
      forbidden.map(({ id }) => id),
    ),
    clock(),
  );
  await db()
    .update(archivePages)
    .set({ state: "skipped", reason: "robots" })
    .where(
      pagesOf(
        archive,
        among(
          archivePages.key,
          forbidden.map(({ url }) => pageKey(url)),
        ),
      ),
    );
}

/** Whether its feed once had posts outside `scope`, and has none at those addresses now. */
async function hasMovedPosts(sourceId: number, scope: ArchiveScope): Promise<boolean> {
  const current = new Set((await feedPostsOf({ id: sourceId })).map(({ url }) => pageKey(url)));
  const fromFeed = await db()
    .select({ key: archivePages.key, url: archivePages.url })
    .from(archivePages)
    .where(pagesOf({ sourceId }, ne(archivePages.fingerprint, "")));
  return fromFeed.some(({ key, url }) => !current.has(key) && !isOwnPost(new URL(url), null, scope));
}

/** Takes back what was found under a wider scope than was approved, but for what has been reviewed since. */
export async function withdrawOthers(
  sourceId: number,
  was: ArchiveScope,
  scope: ArchiveScope,
  now: Date,
): Promise<void> {
  // A blog that has moved, or has moved its posts, keeps them.
  if (was.origin !== scope.origin || was.folders || !scope.path.startsWith(was.path)) return;
  if (await hasMovedPosts(sourceId, scope)) return;
  const { id, url, author } = content;
  const finds = await db()
    .select({ id, url, author })
    .from(content)
    .where(
      and(eq(content.sourceId, sourceId), eq(content.suppliedBy, "archive"), isNull(content.reviewedFrom)),
    );
  const others = finds.filter((post) => !isOwnPost(new URL(post.url), post.author, scope));
  if (others.length > 0)
    await withdrawFinds(
      among(
        id,
        others.map((post) => post.id),
      ),
      now,
    );
}

import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { archivePages, content, type ArchivePage } from "@/db/schema";
import { findByAddress } from "@/lib/index/content/addresses";
import { withdrawFinds } from "@/lib/index/content/archive-finds";
import { storePage } from "@/lib/index/content/store-page";
import type { Answer } from "@/lib/platform/http/download";
import { dissect, type Anatomy, type Layout } from "@/lib/reading/pages/anatomy";
import { isAmp, isListOfPosts, needsJavaScript, redirectOf } from "@/lib/reading/pages/page-kind";
import { describePage } from "@/lib/reading/pages/read-page";
import { robotsForbid } from "@/lib/reading/pages/robots-meta";
import type { Page } from "@/lib/reading/types";
import { classify, onSite, pageKey, RANK, shapeOf } from "./addresses";
import type { Crawl } from "./crawl";
import { isOwnPost } from "./folders";
import { hasTag, isPost } from "./is-post";
import { MAX_DEPTH } from "./limits";
import { followLinks } from "./links";
import { enqueue, pagesOf, trustShape, type Outcome } from "./queue";
import { readSequels } from "./sequels";

/** Follows a page's links and, if it is a post, stores it. Before the layout is known, it is held instead. */
export async function takePage(crawl: Crawl, page: ArchivePage, answer: Answer): Promise<Outcome | "held"> {
  const { archive } = crawl;
  if (!/html/i.test(answer.contentType ?? "html")) return "unreadable";
  const anatomy = dissect(answer, archive.layout ?? undefined);
  const described = describePage(anatomy, archive.layout ?? undefined);
  const forbids = robotsForbid(described, answer.headers);
  const isFromFeed = Boolean(page.fingerprint);

  const target = redirectOf(anatomy);
  if (target) return leadOn(crawl, page, target, "redirect");
  // Until the layout is known, a post with many links cannot be told from a list.
  const mayBePostAnyway = !archive.layout && page.rank === RANK.post;
  const isListing =
    page.kind === "list" || (!isFromFeed && !mayBePostAnyway && isList(anatomy, archive.layout));
  const isOfUse = !forbids.follow && (await followLinks(crawl, page, anatomy, isListing));
  if (isListing) return isOfUse ? "read" : needsJavaScript(anatomy) ? "javascript" : "list";
  if (forbids.index) {
    const row = await findByAddress(db(), page.url);
    if (row) await withdrawFinds(eq(content.id, row.id), crawl.clock());
    return "noindex";
  }
  if (isAmp(anatomy) && described.canonical && pageKey(described.canonical) !== page.key) return "copy";
  if (needsJavaScript(anatomy)) return "javascript";
  if (archive.layout) return takePost(crawl, page, { anatomy, described, layout: archive.layout });

  const held = {
    state: "held",
    url: answer.url,
    heldBytes: answer.bytes,
    heldType: answer.contentType,
    reason: described.published && !isListOfPosts(anatomy) ? "dated" : null,
  } as const;
  await db()
    .update(archivePages)
    .set(held)
    .where(pagesOf(page, eq(archivePages.key, page.key)));
  return "held";
}

function isList(anatomy: Anatomy, layout: Layout | null): boolean {
  return !(layout?.postsLookLikeLists && anatomy.fitsLayout) && isListOfPosts(anatomy);
}

/** For an address that only stands for another. */
export async function leadOn(
  { archive, scope }: Crawl,
  page: ArchivePage,
  target: string,
  reason: Outcome,
): Promise<Outcome> {
  const address = onSite(target, scope);
  const lead = address && classify(address, scope, archive.shapes);
  if (lead && page.depth < MAX_DEPTH && (scope.listPath === undefined || page.kind === lead.kind))
    await enqueue(archive, [{ ...lead, depth: Math.max(page.depth + 1, MAX_DEPTH - 1) }]);
  return lead ? reason : "elsewhere";
}

interface Reading {
  anatomy: Anatomy;
  described: Page;
  layout: Layout;
}

export async function takePost(
  crawl: Crawl,
  page: ArchivePage,
  { anatomy, described, layout }: Reading,
): Promise<Outcome> {
  const { source, archive, scope, clock, tally } = crawl;
  const url = onSite(anatomy.url, scope) ?? new URL(page.url);
  const shape = shapeOf(url);
  if (!page.fingerprint) {
    if (page.state === "held" && isList(anatomy, layout)) return "list";
    // A canonical address on another host may only be the site's old one, so it makes no copy of the page.
    const original = layout.hasTrueCanonicals && described.canonical && onSite(described.canonical, scope);
    if (
      original &&
      pageKey(original.href) !== pageKey(url.href) &&
      classify(original, scope, archive.shapes)?.kind === "page"
    ) {
      return leadOn(crawl, page, original.href, "copy");
    }
    if (
      !isPost(anatomy, described, { layout, scope, hasKnownShape: archive.shapes[shape]?.hasPosts === true })
    )
      return "not_a_post";
    if (!isOwnPost(url, described.author, scope)) return "elsewhere";
    if (!hasTag(described, scope)) return "other_tag";
  }

  const sequels = await readSequels(crawl, anatomy, layout);
  const whole = sequels.length > 0 ? describePage(anatomy, layout, sequels) : described;
  const stored = await storePage(source, { url: url.href, asked: page.url, page: whole }, clock());
  if (stored === "copy" || stored === "unwanted") return stored === "copy" ? stored : "not_asked";
  if (stored !== "unchanged") tally[stored] += 1;
  if (stored === "completed") archive.feedIsWhole = false;
  await trustShape(archive, shape);
  return "post";
}

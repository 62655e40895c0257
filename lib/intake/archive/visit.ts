import { and, eq, gte, ne, not, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { archivePages, type ArchivePage } from "@/db/schema";
import { findByAddress } from "@/lib/index/content/addresses";
import type { Answer } from "@/lib/platform/http/download";
import { retryAfter } from "@/lib/platform/http/waits";
import { log } from "@/lib/platform/log";
import { isOwnFault } from "@/lib/platform/own-fault";
import { MAX_FEED_BYTES, MAX_PAGE_BYTES } from "@/lib/reading/limits";
import { isInScope, isOwnList, onSite, pageKey, RANK } from "./addresses";
import type { Crawl } from "./crawl";
import type { Setback } from "./host";
import { MAX_DEPTH, SHORT_WAITS } from "./limits";
import { takeFeed } from "./links";
import { leadOn, takePage } from "./pages";
import { isExhausted, isOverBudget } from "./patience";
import { leaveUnasked, pagesOf, recordOf, settle, type Outcome } from "./queue";
import { takeSitemap } from "./sitemaps";

/** A feed's text that is shorter than this may be a teaser, even where its other posts are whole. */
const SURELY_WHOLE_CHARS = 1_500;
const LASTING_FAILURES = new Set(["redirects", "too_large", "garbled"]);

/** Deals with the next address in the queue, with one request, or one for each page of a post. */
export async function visit(crawl: Crawl, page: ArchivePage): Promise<Setback | null> {
  const { archive, host } = crawl;
  const record = recordOf(archive, page.shape);
  if (isOverBudget(archive, page)) {
    await leaveUnasked(
      archive,
      and(gte(archivePages.rank, RANK.unproven), ne(archivePages.rank, RANK.paging)),
    );
    return null;
  }
  if (isExhausted(archive, page) && !page.fingerprint) {
    await giveUpShape(crawl, page);
    return null;
  }

  const before = host.requests;
  const result = (await knownWithoutAsking(crawl, page)) ?? (await request(crawl, page));
  if (typeof result === "object") {
    // One page that always asks for a wait must not keep all the others waiting.
    if (result.waitMs === undefined || archive.failures >= SHORT_WAITS) await settle(page, "failed");
    return result;
  }
  if (result === "respelled") return null;
  if (result !== "held") await settle(page, result);
  if (result === "post") archive.posts += 1;
  if (host.requests === before) return null;

  archive.failures = 0;
  // `/blog/2/` could not be told from a post by its address.
  const isUsefulList = result === "read" && (page.kind !== "page" || page.shape.endsWith("/0"));
  // A whole site's sitemap may have hundreds of parts before the one with the blog.
  const isOthersPart = page.kind === "sitemap" && result === "elsewhere";
  const isMiss = result !== "post" && result !== "held" && !isUsefulList && !isOthersPart;
  record.misses = isMiss ? record.misses + 1 : 0;
  if (isMiss && page.rank >= RANK.unproven) archive.wasted += 1;
  return null;
}

/** It may be the sitemap that is wrong, so first only its addresses are left, and what lists show starts afresh. */
async function giveUpShape({ archive }: Crawl, { shape, kind }: ArchivePage): Promise<void> {
  const record = recordOf(archive, shape);
  const alike = and(eq(archivePages.shape, shape), sql`coalesce(fingerprint, '') = ''`);
  const onlyInSitemap = and(alike, archivePages.listed, not(archivePages.linked));
  const blamesSitemap =
    kind === "page" &&
    ((await leaveUnasked(archive, onlyInSitemap)) > 0 || (record.hasPosts && archive.hasSitemap));
  if (!blamesSitemap) return void (await leaveUnasked(archive, alike));
  record.misses = 0;
  if (record.hasPosts) archive.hasSitemap = false;
}

async function knownWithoutAsking({ archive }: Crawl, page: ArchivePage): Promise<Outcome | null> {
  if (page.kind !== "page") return null;
  if (page.fingerprint) {
    const row = archive.layout && archive.feedIsWhole ? await findByAddress(db(), page.url) : undefined;
    return row && !row.textFromPage && row.textLength >= SURELY_WHOLE_CHARS ? "post" : null;
  }
  if (page.rank < RANK.unproven) return null;
  // What is below a post is its attachment, its second page or its copy in another format.
  const above = page.key.replace(/\/[^/]*$/, "");
  const isBelowPost = await db().$count(
    archivePages,
    pagesOf(archive, eq(archivePages.key, above), eq(archivePages.state, "post")),
  );
  return isBelowPost && above !== page.key ? "copy" : null;
}

async function request(crawl: Crawl, page: ArchivePage): Promise<Outcome | "held" | "respelled" | Setback> {
  const { archive, scope, host, clock } = crawl;
  const record = recordOf(archive, page.shape);
  const isHtml = page.kind === "page" || page.kind === "list";
  const url = record.wantsSlash && !/\.html?$|\/$|\?/.test(page.url) ? `${page.url}/` : page.url;
  // A page that has moved is queued under its new address, which may have been read already.
  const mayFollow = (hop: URL): boolean => {
    const address = onSite(hop.href, scope);
    if (!address) return false;
    if (!isHtml || pageKey(address.href) === page.key) return true;
    const isVouchedFor = page.rank === RANK.home || Boolean(page.fingerprint);
    return isVouchedFor && (isInScope(address, scope) || isOwnList(address, scope));
  };

  const answer = await host.get(url, isHtml ? MAX_PAGE_BYTES : MAX_FEED_BYTES, mayFollow);
  if (!answer.ok) {
    if (answer.code === "stopped") {
      // With a long Crawl-delay, even the hop to a closing slash is left to a later step.
      const next = onSite(answer.message, scope)?.href;
      const isRespelling = next && next !== url && pageKey(next) === page.key && page.depth <= MAX_DEPTH;
      return isRespelling ? respell(page, next) : leadOn(crawl, page, answer.message, "redirect");
    }
    if (answer.code === "robots") return "robots";
    return LASTING_FAILURES.has(answer.code) ? "unreadable" : { message: answer.message };
  }

  const { status, headers } = answer.value;
  const waitMs = status >= 400 ? retryAfter(headers, clock()) : 0;
  if (status === 429 || waitMs > 0)
    return { message: `The site asks Cairn to wait (HTTP ${status}).`, waitMs };
  if (status >= 500) return { message: `The site's server is in trouble (HTTP ${status}).` };
  // A folder's front page may be `blog.html`, which static hosts serve as `/blog` only.
  if (status === 404 && page.rank === RANK.home && page.depth === 0 && /.\/$/.test(new URL(url).pathname))
    return respell(page, url.slice(0, -1));
  if (status >= 300) return "missing";
  if (answer.value.url === `${page.url}/`) record.wantsSlash = true;
  return take(crawl, page, answer.value).catch((error: unknown) => {
    if (isOwnFault(error)) throw error;
    // Or it would stay first in the queue, and keep every other page waiting.
    log.error("archive.page_crashed", error, { source: archive.sourceId, url: page.url });
    return "unreadable" as const;
  });
}

function take(crawl: Crawl, page: ArchivePage, answer: Answer): Promise<Outcome | "held"> {
  if (page.kind === "sitemap") return takeSitemap(crawl, page, answer);
  return page.kind === "feed" ? takeFeed(crawl, answer) : takePage(crawl, page, answer);
}

/** Leaves the page queued, under another spelling of its address. */
async function respell(page: ArchivePage, url: string): Promise<"respelled"> {
  await db()
    .update(archivePages)
    .set({ url, depth: page.depth + 1 })
    .where(pagesOf(page, eq(archivePages.key, page.key)));
  return "respelled";
}

// What each answer from a manual's site adds to the reading of it.
import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { manualCrawls, type ManualCrawl, type QueuedAddress } from "@/db/schema";
import type { Answer } from "@/lib/platform/http/download";
import { fail, ok, type Result } from "@/lib/platform/result";
import { resolveLink } from "@/lib/reading/links";
import { isGenerated, rootOf } from "@/lib/reading/manuals/generator";
import { INVENTORY_FILE, readInventory } from "@/lib/reading/manuals/inventory";
import { isLeftOutPath } from "@/lib/reading/manuals/left-out";
import { notAManual } from "@/lib/reading/manuals/read-files";
import { parsePage, readManualPage, type ParsedPage } from "@/lib/reading/manuals/read-page";
import { robotsOf } from "@/lib/reading/pages/head";
import { redirectOf } from "@/lib/reading/pages/page-kind";
import { robotsForbid } from "@/lib/reading/pages/robots-meta";
import { isLink } from "@/lib/reading/pages/tree";
import { readSitemap } from "@/lib/reading/read-sitemap";
import { enqueue, folderOf, pathUnder, updateAddress } from "./queue";
import type { RemoteManual } from "./record";

/** Links to anything else are to downloads. A page's name may have dots too: `api/celery.app/`. */
const PAGE_PATH = /(?:\.html?|\/|(?:^|\/)[^./]*)$/i;

export interface Reading {
  manual: RemoteManual;
  crawl: ManualCrawl;
}

export async function updateCrawl(crawl: ManualCrawl, change: Partial<ManualCrawl>): Promise<void> {
  Object.assign(crawl, change);
  await db().update(manualCrawls).set(change).where(eq(manualCrawls.id, crawl.id));
}

/** A failure ends the reading. */
export async function take(reading: Reading, address: QueuedAddress, answer: Answer): Promise<Result> {
  const { crawl } = reading;
  if (address.kind === "home" || address.kind === "page") return takePage(reading, address, answer);
  if (address.kind === "search" && /^\s*\{\s*"(?:config|docs)"/.test(answer.bytes.toString("utf8", 0, 100)))
    await updateCrawl(crawl, { isManual: true });

  const inventory = address.kind === "inventory" && readInventory(answer.bytes);
  if (inventory && inventory.ok) {
    await updateCrawl(crawl, { inventory: inventory.value, isManual: true });
    await queuePages(
      reading,
      inventory.value.pages.flatMap((path) => resolveLink(`./${path}`, crawl.root) ?? []),
    );
  }
  const sitemap = address.kind === "sitemap" && !listsAllPages(crawl) && readSitemap(answer);
  if (sitemap && sitemap.ok)
    await queuePages(
      reading,
      sitemap.value.entries.map(({ url }) => url),
    );
  return ok();
}

/** For an address that stands for another. */
export async function follow(reading: Reading, { kind }: QueuedAddress, target: string): Promise<Result> {
  if (kind === "page") await queuePages(reading, [target]);
  if (kind !== "home") return ok();
  if (pathUnder(folderOf(reading.manual.readFrom), target) === null)
    return fail(
      "elsewhere",
      `It leads to ${target}, which is outside the approved address. Approve that one instead.`,
    );
  return ok(await enqueue(reading.crawl, "home", [target]));
}

function listsAllPages({ inventory }: ManualCrawl): boolean {
  return Boolean(inventory?.pages.length);
}

async function takePage(reading: Reading, address: QueuedAddress, answer: Answer): Promise<Result> {
  const { manual, crawl } = reading;
  const isHome = address.kind === "home";
  if (!/html/i.test(answer.contentType ?? "html")) return isHome ? notAManual("it is not a web page") : ok();
  const parsed = parsePage(answer);
  const target = redirectOf(parsed);
  if (target) return follow(reading, address, target);
  const forbids = robotsForbid({ robots: robotsOf(parsed.head) }, answer.headers);
  if (isHome && forbids.index && forbids.follow)
    return fail("unwelcome", "Its front page asks not to be indexed.");

  if (isHome) await begin(reading, parsed);
  else if (isGenerated(parsed) && editionOf(parsed) !== crawl.edition) return ok();
  if (!forbids.follow && !listsAllPages(crawl)) {
    const links = parsed.tree.elements.filter(isLink).map(({ attributes }) => attributes.href);
    await queuePages(
      reading,
      links.flatMap((link) => resolveLink(link, parsed.head.base) ?? []),
    );
  }
  const path = (pathUnder(folderOf(manual.readFrom), answer.url) ?? "").replace(/(?<=^|\/)index\.html$/, "");
  await updateAddress(address, {
    page: forbids.index ? null : readManualPage(parsed, path, manual.package === "django"),
  });
  return ok();
}

/** Other versions and translations are often published in folders of the same site. */
function editionOf(page: ParsedPage): string {
  const language = page.tree.elements.find(({ name }) => name === "html")?.attributes.lang;
  return JSON.stringify([URL.parse(rootOf(page) ?? "")?.pathname, language]);
}

/** The front page shows which folder to read: an approved `/` often leads to `/en/stable/`. */
async function begin({ manual, crawl }: Reading, home: ParsedPage): Promise<void> {
  const approved = folderOf(manual.readFrom);
  const built = rootOf(home) ?? folderOf(home.url);
  const root =
    pathUnder(approved, built) === null ? new URL(new URL(approved).pathname, home.url).href : built;
  await updateCrawl(crawl, { root, edition: editionOf(home), isManual: isGenerated(home) });
  await enqueue(crawl, "inventory", [root + INVENTORY_FILE]);
  await enqueue(crawl, "sitemap", [`${root}sitemap.xml`]);
  if (!crawl.isManual) await enqueue(crawl, "search", [`${root}search/search_index.json`]);
}

async function queuePages({ manual, crawl }: Reading, links: string[]): Promise<void> {
  const { root } = crawl;
  const urls = links.flatMap((link) => {
    const path = root && !new URL(link).search ? pathUnder(root, link) : null;
    return path === null || !PAGE_PATH.test(path) || isLeftOutPath(path, manual.package === "django")
      ? []
      : root + path;
  });
  if (urls.length > 0) await enqueue(crawl, "page", urls);
}

// A site's first pages are held back until there are enough of them to learn its layout from.
import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { archivePages, type Archive, type ArchivePage } from "@/db/schema";
import { findByAddress } from "@/lib/index/content/addresses";
import { dissect } from "@/lib/reading/pages/anatomy";
import { learnLayout, type Sample } from "@/lib/reading/pages/layout";
import { describePage } from "@/lib/reading/pages/read-page";
import type { Crawl } from "./crawl";
import { takePost } from "./pages";
import { pagesOf, settle, trustShape } from "./queue";

const SAMPLES = 8;
const MOST_HELD = 14;

const isHeld = eq(archivePages.state, "held");
const isLikelyPost = ({ fingerprint, reason }: Pick<ArchivePage, "fingerprint" | "reason">): boolean =>
  Boolean(fingerprint) || reason === "dated";

export async function hasEnoughSamples(archive: Archive): Promise<boolean> {
  const { fingerprint, reason } = archivePages;
  const held = await db().select({ fingerprint, reason }).from(archivePages).where(pagesOf(archive, isHeld));
  return held.length >= MOST_HELD || held.filter(isLikelyPost).length >= SAMPLES;
}

/** Learns the layout, unless it is known, and takes in the pages that were held. False if there were none. */
export async function releaseHeldPages(crawl: Crawl): Promise<boolean> {
  const { archive } = crawl;
  const held = await db()
    .select()
    .from(archivePages)
    .where(pagesOf(archive, isHeld))
    .orderBy(archivePages.rank, archivePages.key);
  if (held.length === 0) return false;
  const layout = (archive.layout ??= await learnFrom(archive, held));
  for (const page of held) {
    const anatomy = dissect(sampleOf(page), layout);
    const outcome = await takePost(crawl, page, {
      anatomy,
      described: describePage(anatomy, layout),
      layout,
    });
    if (outcome === "post") archive.posts += 1;
    await settle(page, outcome);
  }
  return true;
}

async function learnFrom(archive: Archive, held: ArchivePage[]): Promise<NonNullable<Archive["layout"]>> {
  const likely = held.filter(isLikelyPost);
  const pool = likely.length > 0 ? likely : held;
  const hasShapes = Object.values(archive.shapes).some(({ hasPosts }) => hasPosts);
  // With no feed to show what a post's address is like, it is what most of these pages have.
  const alike = (shape: string): number => pool.filter((page) => page.shape === shape).length;
  const [commonest] = pool.toSorted((a, b) => alike(b.shape) - alike(a.shape));
  if (!hasShapes && commonest && (likely.length > 0 || alike(commonest.shape) > 1))
    await trustShape(archive, commonest.shape);

  const known = pool.filter(({ shape }) => archive.shapes[shape]?.hasPosts);
  const samples = (known.length > 0 ? known : pool).map(async (page): Promise<Sample> => {
    const row = page.fingerprint ? await findByAddress(db(), page.url) : undefined;
    return { ...sampleOf(page), title: row?.title, published: row && !row.undated ? row.posted : undefined };
  });
  return learnLayout(await Promise.all(samples));
}

function sampleOf({ url, heldBytes, heldType }: ArchivePage): Sample {
  return { url, bytes: heldBytes ?? new Uint8Array(), contentType: heldType ?? undefined };
}

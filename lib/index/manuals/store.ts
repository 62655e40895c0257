import { createHash } from "node:crypto";
import { eq, sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { exclusively } from "@/db/locks";
import { among } from "@/db/operators";
import { insertRecords } from "@/db/records";
import { manualPlaces, manuals, manualSections } from "@/db/schema";
import { batches } from "@/lib/platform/batches";
import type { DocumentedName, ManualPage } from "@/lib/reading/manuals/types";
import type { Section } from "@/lib/reading/types";

const BATCH = 500;

interface Placed {
  section: Omit<typeof manualSections.$inferInsert, "id" | "vectors">;
  path: string;
  anchor: string | null;
  names: DocumentedName[];
}

/** Replaces a manual's sections all at once. Those that any manual has already keep their vectors. `url` is its new address, if it has one. */
export function storeManual(
  manualId: number,
  pages: ManualPage[],
  now: Date,
  url?: string,
): Promise<{ sections: number }> {
  const placed = pages.flatMap(placesOf).map((place, position) => ({ ...place, position }));
  return exclusively("manuals", async (tx) => {
    const { count } = await tx
      .update(manuals)
      .set({ url, readAt: now, revision: sql`revision + 1` })
      .where(eq(manuals.id, manualId));
    // It was removed while it was being read.
    if (count === 0) return { sections: 0 };
    await tx.delete(manualPlaces).where(eq(manualPlaces.manualId, manualId));
    for (const batch of batches(placed, BATCH)) {
      const ids = await storeSections(tx, batch);
      const rows = batch.map(({ section, ...place }) => ({
        ...place,
        manualId,
        sectionId: ids.get(section.digest) ?? 0,
      }));
      await tx.execute(insertRecords(manualPlaces, rows));
    }
    await dropUnusedSections(tx);
    return { sections: placed.length };
  });
}

/** `alongWith` commits with it, or not at all. */
export function removeManual(
  manualId: number,
  alongWith?: (tx: Transaction) => Promise<void>,
): Promise<void> {
  return exclusively("manuals", async (tx) => {
    const { count } = await tx.delete(manuals).where(eq(manuals.id, manualId));
    if (count > 0) await alongWith?.(tx);
    await dropUnusedSections(tx);
  });
}

function placesOf({ path, title, sections, names }: ManualPage): Placed[] {
  const namesAt = new Map<number, DocumentedName[]>();
  for (const { section, ...name } of names)
    if (!namesAt.get(section)?.push(name)) namesAt.set(section, [name]);
  let above: Section[] = [];
  return sections.flatMap((section, at) => {
    const { heading, depth, anchor, prose, code } = section;
    // The page's title stands for its first heading.
    if (heading && (at > 0 || depth > 1)) above = [...above.filter((outer) => outer.depth < depth), section];
    const names = namesAt.get(at) ?? [];
    if (at > 0 && !prose && code.length + names.length === 0) return [];
    const headings = [title, ...above.map((outer) => outer.heading)].map((line) => line.replaceAll("`", ""));
    const digest = createHash("sha1")
      .update(JSON.stringify([headings, prose, code]))
      .digest("base64");
    return { section: { digest, headings, prose, code }, path, anchor, names };
  });
}

/** Gives their ids, by digest. */
async function storeSections(tx: Transaction, places: Placed[]): Promise<Map<string, number>> {
  const { id, digest } = manualSections;
  const sections = new Map(places.map(({ section }) => [section.digest, section]));
  const known = await tx
    .select({ id, digest })
    .from(manualSections)
    .where(among(digest, [...sections.keys()]));
  for (const row of known) sections.delete(row.digest);
  const adding = sql`${insertRecords(manualSections, [...sections.values()])} returning id, digest`;
  const added = sections.size > 0 ? await tx.execute<{ id: number; digest: string }>(adding) : [];
  return new Map([...known, ...added].map((row) => [row.digest, row.id]));
}

async function dropUnusedSections(tx: Transaction): Promise<void> {
  // Without statistics on rows so new, this and every later query might compare each with each.
  await tx.execute(sql`analyze ${manualSections}, ${manualPlaces}`);
  await tx.execute(sql`
    delete from ${manualSections} where not exists (select from ${manualPlaces} where section_id = id)`);
}

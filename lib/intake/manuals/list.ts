import { count, countDistinct, eq, sql } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/connection";
import { manualCrawls, manualPlaces, manualQueue, manuals, manualSections, type Manual } from "@/db/schema";
import { compareVersions } from "@/lib/analysis/version-order";
import { privileged } from "@/lib/people/permissions";
import { ok } from "@/lib/platform/result";
import { titleOfManual } from "./record";

export interface ListedManual extends Manual {
  title: string;
  state: "failing" | "reading" | "waiting" | "ready";
  pages: number;
  sections: number;
  /** Those of its sections that have been through the model. */
  embedded: number;
  /** Of the addresses found so far, while its site is being read. */
  progress: { done: number; total: number } | null;
}

export async function countPages(manualId: number): Promise<number> {
  const [row] = await db()
    .select({ pages: countDistinct(manualPlaces.path) })
    .from(manualPlaces)
    .where(eq(manualPlaces.manualId, manualId));
  return row?.pages ?? 0;
}

/** Django's first, from the newest release. */
export const listManuals = privileged("admin", z.object({}), async () => {
  const sizes = await db()
    .select({
      id: manualPlaces.manualId,
      pages: countDistinct(manualPlaces.path),
      sections: count(),
      embedded: count(manualSections.vectors),
    })
    .from(manualPlaces)
    .innerJoin(manualSections, eq(manualSections.id, manualPlaces.sectionId))
    .groupBy(manualPlaces.manualId);
  const crawls = await db()
    .select({ id: manualCrawls.manualId, done: count(sql`nullif(state, 'queued')`), total: count() })
    .from(manualQueue)
    .innerJoin(manualCrawls, eq(manualCrawls.id, manualQueue.crawlId))
    .groupBy(manualCrawls.manualId);
  const rows = await db().select().from(manuals);
  const listed = rows.map((manual): ListedManual => {
    const { pages = 0, sections = 0, embedded = 0 } = sizes.find(({ id }) => id === manual.id) ?? {};
    const crawl = crawls.find(({ id }) => id === manual.id);
    const progress = crawl ? { done: crawl.done, total: crawl.total } : null;
    const state = manual.lastError ? "failing" : crawl ? "reading" : manual.readAt ? "ready" : "waiting";
    return { ...manual, title: titleOfManual(manual), state, pages, sections, embedded, progress };
  });
  const nameOf = (manual: Manual): string => (manual.package === "django" ? "" : manual.package);
  return ok(
    listed.sort(
      (a, b) => nameOf(a).localeCompare(nameOf(b)) || compareVersions(b.release ?? "0.0", a.release ?? "0.0"),
    ),
  );
});

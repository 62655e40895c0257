import { and, eq, notExists, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { auditLog, sources, type Source } from "@/db/schema";
import { writingContent } from "@/lib/index/content/lock";
import { applyDetails } from "@/lib/intake/sources/manage";
import { aboutSource, CAIRN, recordAudit } from "@/lib/people/audit-log";

type Addresses = Pick<Source, "url" | "type"> & { siteUrl: string };

/** What earlier releases stored of a starter source, and what is true of it. */
const MISTAKES: { was: Omit<Addresses, "type">; is: Partial<Addresses> }[] = [
  {
    was: { url: "https://wagtail.org/newsletter/feed/", siteUrl: "https://wagtail.org/" },
    is: { siteUrl: "https://wagtail.org/this-week-in-wagtail/" },
  },
  {
    was: {
      url: "https://www.mattlayman.com/categories/python/index.xml",
      siteUrl: "https://www.mattlayman.com/",
    },
    is: { url: "https://www.mattlayman.com/", type: "site" },
  },
];

const MEND = "source.mend";

/** Corrects each row once, and only if its addresses are still the starter's, so that an admin's word stands. */
export async function mendStarterSources(now: Date): Promise<void> {
  const mends = db()
    .select()
    .from(auditLog)
    .where(and(eq(auditLog.action, MEND), eq(auditLog.path, sql`'/admin/sources/' || ${sources.id}`)));
  for (const { was, is } of MISTAKES) {
    const isWrong = and(
      eq(sources.origin, "starter"),
      eq(sources.url, was.url),
      eq(sources.siteUrl, was.siteUrl),
      notExists(mends),
    );
    if ((await db().$count(sources, isWrong)) === 0) continue;
    await writingContent(async (tx) => {
      for (const source of await tx.select().from(sources).where(isWrong)) {
        const changed = await applyDetails(tx, source, is, now);
        if (changed.ok)
          await recordAudit(tx, { actor: CAIRN, now }, MEND, aboutSource(source), changed.value);
      }
    });
  }
}

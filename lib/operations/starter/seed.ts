import { eq } from "drizzle-orm";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { installation, trails, trailSteps } from "@/db/schema";
import { docsUrl } from "@/lib/analysis/django-docs";
import { RELEASE_HIGHLIGHTS } from "@/lib/analysis/facts/release-changes";
import { DJANGO_RELEASES } from "@/lib/analysis/facts/releases";
import { findByAddress } from "@/lib/index/content/addresses";
import { storeEntries } from "@/lib/index/content/store";
import { freeSlug, slugify } from "@/lib/index/slug";
import { findOrCreateSource, writingSources } from "@/lib/intake/sources/create";
import { oneSection } from "@/lib/reading/sections";
import type { Entry } from "@/lib/reading/types";
import { DOCS_PAGES } from "./docs-pages";
import { STARTER_FEEDS } from "./feeds";
import { offerLaterStarters } from "./later";
import { STARTER_TRAILS } from "./trails";

export const STARTER_SEEDED = "starter_seeded";

async function isSeeded(tx: Queryable): Promise<boolean> {
  return (await tx.$count(installation, eq(installation.key, STARTER_SEEDED))) > 0;
}

/** Contacts nobody. Each part happens once, so what an admin deletes stays deleted. */
export async function seedStarter(now: Date): Promise<void> {
  if (!(await isSeeded(db()))) await fillNewIndex(now);
  await offerLaterStarters(now);
}

async function fillNewIndex(now: Date): Promise<void> {
  const url = docsUrl("");
  const manual = { url, siteUrl: url, title: "Django documentation", type: "manual", kind: "docs" } as const;
  const { source } = await writingSources((tx) =>
    findOrCreateSource(tx, { ...manual, origin: "starter", status: "approved" }, now),
  );
  await storeEntries(source, docsEntries(), now);

  await writingSources(async (tx) => {
    if (await isSeeded(tx)) return;
    for (const [title, siteUrl, url, traits] of STARTER_FEEDS) {
      await findOrCreateSource(
        tx,
        { title, siteUrl, url, type: "feed", ...traits, origin: "starter", status: "pending" },
        now,
      );
    }
    await seedTrails(tx, now);
    await tx.insert(installation).values({ key: STARTER_SEEDED, value: now.toISOString() });
  });
}

/** The manual is kept current, so only release notes have a date. */
function docsEntries(): Entry[] {
  const notes = DJANGO_RELEASES.flatMap(({ version, released }) => {
    const [path, highlights] = [`releases/${version}/`, RELEASE_HIGHLIGHTS[version]];
    const title = `Django ${version} release notes`;
    return highlights ? docsEntry(path, title, "releases upgrading", highlights, released) : [];
  });
  // Of equal dates, the last stored is listed first.
  return [...DOCS_PAGES.toReversed().map((page) => docsEntry(...page)), ...notes];
}

function docsEntry(path: string, title: string, topics: string, summary: string, date?: string): Entry {
  return {
    url: docsUrl(path),
    guid: null,
    title,
    published: date ? new Date(date) : null,
    author: null,
    tags: topics.split(" "),
    summary,
    body: { sections: oneSection(summary), links: [] },
    kind: "docs",
    durationSeconds: null,
  };
}

async function seedTrails(tx: Transaction, now: Date): Promise<void> {
  for (const { steps, ...details } of STARTER_TRAILS) {
    const slug = await freeSlug(tx, trails.slug, slugify(details.title));
    const [trail] = await tx
      .insert(trails)
      .values({ ...details, slug, published: true, updated: now })
      .returning();
    for (const [index, [path, note]] of steps.entries()) {
      const page = await findByAddress(tx, docsUrl(path));
      if (trail && page)
        await tx
          .insert(trailSteps)
          .values({ trailId: trail.id, contentId: page.id, position: index + 1, note });
    }
  }
}

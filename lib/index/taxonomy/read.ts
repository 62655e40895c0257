import { isNotNull, sql } from "drizzle-orm";
import { db, type Queryable } from "@/db/connection";
import { prepared } from "@/db/prepared";
import { manuals, packages, releases, topics, type Manual, type Release } from "@/db/schema";
import type { Package, Topic } from "@/lib/analysis/types";
import { compareVersions } from "@/lib/analysis/version-order";
import { readArrivals } from "../manuals/arrivals";

export type ReadManual = Pick<Manual, "id" | "package" | "release" | "url" | "revision" | "readAt">;

/** The topics, packages, releases and manuals, which nearly every page and job needs. */
export interface Taxonomy {
  /** By name. */
  topics: Topic[];
  /** From a merged topic's slug to the one that took it in. */
  merged: Map<string, string>;
  /** In the order of their names. */
  packages: Map<string, Package>;
  /** Newest first. */
  django: Release[];
  python: Release[];
  /** Those that have been read. */
  manuals: ReadManual[];
  /** By its path, the release that brought a page of Django's manual, where an earlier one lacks it. */
  arrivals: Map<string, string>;
}

let latest: { digest: string; taxonomy: Taxonomy } | undefined;

/** Any write to a row gives it a new place or a new transaction, so these tell that a table has changed. */
const readDigest = prepared<object, { digest: string }>(() => {
  const versions = [topics, packages, releases].map(
    (table) => sql`(select sum(hashtidextended(ctid, xmin::text::bigint)) from ${table})`,
  );
  // A manual's row also changes while it is being read, which matters to nobody here.
  const read = sql`(select sum(hashtext(concat_ws(' ', id, revision, url, read_at))) from ${manuals})`;
  return sql`select concat_ws(' ', current_database(), ${sql.join([...versions, read], sql`, `)}) as digest`;
});

/** Always current, but read in full only when it has changed. */
export async function readTaxonomy(from: Queryable = db()): Promise<Taxonomy> {
  const [{ digest } = { digest: "" }] = await readDigest({}, from);
  const current = latest?.digest === digest ? latest : { digest, taxonomy: await readInFull(from) };
  latest = current;
  return current.taxonomy;
}

async function readInFull(from: Queryable): Promise<Taxonomy> {
  const { id, release, url, revision, readAt } = manuals;
  const [allTopics, allPackages, allReleases, allManuals] = await Promise.all([
    from.select().from(topics),
    from.select().from(packages),
    from.select().from(releases),
    from
      .select({ id, package: manuals.package, release, url, revision, readAt })
      .from(manuals)
      .where(isNotNull(readAt))
      .orderBy(id),
  ]);
  allReleases.sort((a, b) => compareVersions(b.version, a.version));
  const documented = allManuals.flatMap((manual) => (manual.package === "django" && manual.release) || []);
  return {
    manuals: allManuals,
    arrivals: await readArrivals(from, documented),
    topics: allTopics
      .filter((topic) => !topic.mergedInto)
      .map(({ slug, name, description, aliases }) => ({ slug, name, description, aliases }))
      .sort((a, b) => a.name.localeCompare(b.name, "en")),
    merged: new Map(allTopics.flatMap(({ slug, mergedInto }) => (mergedInto ? [[slug, mergedInto]] : []))),
    packages: new Map(
      allPackages
        .sort((a, b) => (a.name < b.name ? -1 : 1))
        .map(({ name, summary, purpose, docs, imports, aliases, ambiguousNames, useInstead }) => [
          name,
          {
            name,
            summary,
            purpose,
            docs,
            imports,
            aliases,
            ambiguousNames: ambiguousNames ?? [],
            useInstead,
          },
        ]),
    ),
    django: allReleases.filter((release) => release.project === "django"),
    python: allReleases.filter((release) => release.project === "python"),
  };
}

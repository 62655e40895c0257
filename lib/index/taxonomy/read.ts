import { sql } from "drizzle-orm";
import { db, type Queryable } from "@/db/connection";
import { prepared } from "@/db/prepared";
import { packages, releases, topics, type Release } from "@/db/schema";
import type { Package, Topic } from "@/lib/analysis/types";
import { compareVersions } from "@/lib/analysis/version-order";

/** The topics, packages and releases, which nearly every page and job needs. */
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
}

let latest: { digest: string; taxonomy: Taxonomy } | undefined;

/** Any write to a row gives it a new place or a new transaction, so these tell that a table has changed. */
const readDigest = prepared<object, { digest: string }>(() => {
  const versions = [topics, packages, releases].map(
    (table) => sql`(select sum(hashtidextended(ctid, xmin::text::bigint)) from ${table})`,
  );
  return sql`select concat_ws(' ', current_database(), ${sql.join(versions, sql`, `)}) as digest`;
});

/** Always current, but read in full only when it has changed. */
export async function readTaxonomy(from: Queryable = db()): Promise<Taxonomy> {
  const [{ digest } = { digest: "" }] = await readDigest({}, from);
  const current = latest?.digest === digest ? latest : { digest, taxonomy: await readInFull(from) };
  latest = current;
  return current.taxonomy;
}

async function readInFull(from: Queryable): Promise<Taxonomy> {
  const [allTopics, allPackages, allReleases] = await Promise.all([
    from.select().from(topics),
    from.select().from(packages),
    from.select().from(releases),
  ]);
  allReleases.sort((a, b) => compareVersions(b.version, a.version));
  return {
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

import { and, desc, gte, isNull, notInArray, sql, type SQL } from "drizzle-orm";
import { content, merit, type Release } from "@/db/schema";
import { versionRank } from "@/lib/analysis/version-order";
import { isMustRead, loadItems, type Item, type View } from "@/lib/index/content/item";
import { startOfEra } from "@/lib/index/taxonomy/era";
import type { Project } from "@/lib/reading/dependencies/types";
import { suitsDjango } from "@/lib/search/lists/conditions";
import { idsLimitedPerSource, NEWEST } from "../guide/limit-per-source";
import { bestPostsOn } from "../guide/upgrade";

const SHOWN = 6;
const CANDIDATES = 18;
const PER_PACKAGE = 2;

export interface Reading {
  releases: Item[];
  packages: Item[];
}

/** Posts that are chiefly about a living package of the project's, and whose code suits its Django. */
export function isForProject({ packages }: Project, release: Release | undefined, { taxonomy }: View): SQL {
  const living = packages
    .map(({ name }) => name)
    .filter((name) => taxonomy.packages.get(name)?.useInstead === null);
  const names = sql`${sql.param(living)}::text[]`;
  return sql`${content.packages} && ${names} and ${content.packages}[1] = any(${names})
    and ${release ? suitsDjango(versionRank(release.version)) : sql`true`}`;
}

export async function readingFor(
  project: Project,
  from: Release | undefined,
  steps: Release[],
  view: View,
): Promise<Reading> {
  const versions = steps.map(({ version }) => version);
  const onReleases = versions.length > 0 ? await bestPostsOn(versions, view, []) : [];
  const wanted = and(
    isForProject(project, from, view),
    isNull(content.news),
    notInArray(content.id, onReleases),
  );
  const isCurrent = and(
    sql`(${content.seriesPart} > 1) is not true`,
    from && gte(content.posted, startOfEra(from)),
  );
  const order = [desc(merit), ...NEWEST];
  const picks = await Promise.all([
    idsLimitedPerSource(and(wanted, isMustRead(view.now)), order, SHOWN, view),
    idsLimitedPerSource(and(wanted, isCurrent), order, CANDIDATES, view),
  ]);
  const items = await loadItems([...onReleases, ...new Set(picks.flat())], { ...view, release: from });
  const onPackages = items.filter(({ id }) => !onReleases.includes(id));
  const isWithinShare = ({ packages: [name] }: Item, at: number): boolean =>
    onPackages.slice(0, at).filter(({ packages }) => packages[0] === name).length < PER_PACKAGE;
  return {
    releases: items.filter(({ id }) => onReleases.includes(id)),
    packages: onPackages.filter(isWithinShare).slice(0, SHOWN),
  };
}

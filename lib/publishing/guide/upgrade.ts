import { and, desc, gte, isNull, ne, notInArray, sql } from "drizzle-orm";
import { content, merit, type Release } from "@/db/schema";
import { ADDED_APIS } from "@/lib/analysis/facts/added-apis";
import {
  CHANGED_DEFAULTS,
  DATABASE_MINIMUMS,
  RELEASE_HIGHLIGHTS,
} from "@/lib/analysis/facts/release-changes";
import { REMOVED_APIS } from "@/lib/analysis/facts/removed-apis";
import { compareVersions } from "@/lib/analysis/version-order";
import { isMustRead, loadItems, type Item, type View } from "@/lib/index/content/item";
import { termList } from "@/lib/index/terms/term-list";
import { termOf } from "@/lib/analysis/text/terms";
import { startOfEra } from "@/lib/index/taxonomy/era";
import { releaseNotesUrl, released } from "@/lib/index/taxonomy/support-status";
import { batches } from "@/lib/platform/batches";
import { fail, ok, type Result } from "@/lib/platform/result";
import { NEWEST, idsLimitedPerSource } from "./limit-per-source";
import { isOnUpgrading, readingOn } from "./release-reading";

const POSTS_PER_STEP = 4;
const STEPS_AT_ONCE = 3;
const UPGRADING_TERMS = ["upgrade", "modernize", "modernise", "legacy"].map(termOf);

export interface UpgradeStep {
  release: Release;
  /** A sentence on its main new features. */
  highlights: string | undefined;
  added: string[];
  changedDefaults: string[];
  /** The oldest Python and databases that it runs on, and whether the release before took older ones. */
  minimums: { name: string; version: string; raised: boolean }[];
  removed: { api: string; deprecatedIn: string | null; removedIn: string; useInstead: string }[];
  deprecated: { api: string; removedIn: string; useInstead: string }[];
  posts: Item[];
}

/** The upgrade that most people face: from one long-term release to the latest. */
export function usualUpgrade({ taxonomy, now }: View): { from?: string; to?: string } {
  const [to, from] = released(taxonomy.django, now).filter(({ lts }) => lts);
  return { from: from?.version, to: to?.version };
}

/** A step for each release after `from`, up to and including `to`. */
export async function planUpgrade(from: string, to: string, view: View): Promise<Result<UpgradeStep[]>> {
  const releases = view.taxonomy.django;
  const unknown = [from, to].find((wanted) => !releases.some(({ version }) => version === wanted));
  if (unknown !== undefined)
    return fail("invalid", `“${unknown}” is not a Django feature release. Choose one from the list.`);
  if (compareVersions(from, to) >= 0)
    return fail("invalid", `Choose a release later than ${from} to upgrade to.`);

  const onTheWay = releasesOnTheWay(from, to, releases);
  const chosen = await postsOfSteps(onTheWay, view);
  const items = new Map((await loadItems(chosen.flat(), view)).map((item) => [item.id, item]));
  return ok(
    onTheWay.map((release, step) => ({
      ...changesIn(release, releases),
      posts: (chosen[step] ?? []).flatMap((id) => items.get(id) ?? []),
    })),
  );
}

/** A few steps are asked at once. One that would repeat an earlier step's post is asked again without it. */
async function postsOfSteps(releases: Release[], view: View): Promise<number[][]> {
  const chosen: number[][] = [];
  for (const batch of batches(releases, STEPS_AT_ONCE)) {
    const ask = ({ version }: Release): Promise<number[]> => bestPostsOn([version], view, chosen.flat());
    const found = await Promise.all(batch.map(async (release) => ({ release, ids: await ask(release) })));
    for (const { release, ids } of found)
      chosen.push(chosen.flat().some((id) => ids.includes(id)) ? await ask(release) : ids);
  }
  return chosen;
}

/** The releases after `from`, up to and including `to`, the oldest first. */
export function releasesOnTheWay(from: string, to: string, releases: Release[]): Release[] {
  return releases
    .filter(({ version }) => compareVersions(version, from) > 0 && compareVersions(version, to) <= 0)
    .toReversed();
}

export function changesIn(release: Release, releases: Release[]): Omit<UpgradeStep, "posts"> {
  return {
    release,
    highlights: RELEASE_HIGHLIGHTS[release.version],
    added: ADDED_APIS.filter(({ addedIn }) => addedIn === release.version).map(({ api }) => api),
    changedDefaults: CHANGED_DEFAULTS[release.version] ?? [],
    minimums: minimumsOf(release, releases[releases.indexOf(release) + 1]),
    removed: REMOVED_APIS.filter(({ removedIn }) => removedIn === release.version),
    deprecated: REMOVED_APIS.filter(({ deprecatedIn }) => deprecatedIn === release.version),
  };
}

function minimumsOf({ version, python: [python] }: Release, previous?: Release): UpgradeStep["minimums"] {
  // What a release after the last that is known will need has not been decided.
  const known = version in RELEASE_HIGHLIGHTS ? Object.entries(DATABASE_MINIMUMS) : [];
  const databases = known.flatMap(([name, history]) => {
    const [since, minimum] = history.findLast(([django]) => compareVersions(django, version) <= 0) ?? [];
    return minimum ? { name, version: minimum, raised: since === version } : [];
  });
  const raised = python !== previous?.python[0];
  return [...(python ? [{ name: "Python", version: python, raised }] : []), ...databases];
}

/** Posts about one of the releases, and then those on upgrading that name one. Must-reads lead each. */
export async function bestPostsOn(versions: string[], view: View, shown: number[]): Promise<number[]> {
  const releases = view.taxonomy.django.filter(({ version }) => versions.includes(version));
  const about = await readingOn(releases, POSTS_PER_STEP, view, shown);
  const namesOne = and(
    sql`${content.django} && ${sql.param(versions)}::text[]`,
    isOnUpgrading,
    isNull(content.news),
    notInArray(content.id, [...shown, ...about]),
    notInArray(content.url, versions.map(releaseNotesUrl)),
  );
  const order = [desc(sql`${isMustRead(view.now)} is true`), desc(merit), ...NEWEST];
  return [...about, ...(await idsLimitedPerSource(namesOne, order, POSTS_PER_STEP - about.length, view, 1))];
}

/** Posts on upgrading as such, or on "Django 5.x", from the time of the plan, that none of its steps has. */
export async function postsOnUpgrading(steps: UpgradeStep[], view: View): Promise<Item[]> {
  const [first] = steps;
  if (!first) return [];
  const isGeneral = sql`${content.titleTerms} && ${termList(UPGRADING_TERMS)} and ${content.topics}[1] = 'upgrading'
    and ${content.title} !~ '[0-9]\\.[0-9]' and ${content.title} ~* 'upgrad|moderni[sz]|legacy django'`;
  const majors = [...new Set(steps.map(({ release }) => `${release.version.split(".")[0]}.x`))];
  const namesASeries = String.raw`django (${majors.join("|").replaceAll(".", "\\.")})\M`;
  const isOnSeries = sql`${content.titleTerms} @> ${termList(["django", "x"].map(termOf))} and ${content.title} ~* ${namesASeries}`;
  const wanted = and(
    sql`((${isGeneral}) or (${isOnSeries}))`,
    isNull(content.news),
    ne(content.kind, "docs"),
    gte(content.posted, startOfEra(first.release)),
    notInArray(
      content.id,
      steps.flatMap(({ posts }) => posts.map(({ id }) => id)),
    ),
  );
  return loadItems(await idsLimitedPerSource(wanted, [desc(merit), ...NEWEST], POSTS_PER_STEP, view), view);
}

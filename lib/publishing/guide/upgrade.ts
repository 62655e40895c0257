import { and, desc, ne, notInArray, sql } from "drizzle-orm";
import { content, merit, type Release } from "@/db/schema";
import { REMOVED_APIS } from "@/lib/analysis/facts/removed-apis";
import { compareVersions } from "@/lib/analysis/version-order";
import { isMustRead, loadItems, type Item, type View } from "@/lib/index/content/item";
import { termList } from "@/lib/index/search/term-list";
import { termOf } from "@/lib/index/search/text/terms";
import { releaseNotesUrl, released } from "@/lib/index/taxonomy/support-status";
import { fail, ok, type Result } from "@/lib/platform/result";
import { NEWEST, idsLimitedPerSource } from "./limit-per-source";

const POSTS_PER_STEP = 4;

export interface UpgradeStep {
  release: Release;
  removed: { api: string; useInstead: string }[];
  deprecated: { api: string; removedIn: string }[];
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

  const onTheWay = releases
    .filter(({ version }) => compareVersions(version, from) > 0 && compareVersions(version, to) <= 0)
    .toReversed();
  const chosen: number[][] = [];
  // One after another, so that no post is recommended twice.
  for (const { version } of onTheWay) chosen.push(await bestPostsOn(version, view, chosen.flat()));
  const items = new Map((await loadItems(chosen.flat(), view)).map((item) => [item.id, item]));
  return ok(
    onTheWay.map((release, step) => ({
      release,
      removed: REMOVED_APIS.filter(({ removedIn }) => removedIn === release.version),
      deprecated: REMOVED_APIS.filter(({ deprecatedIn }) => deprecatedIn === release.version),
      posts: (chosen[step] ?? []).flatMap((id) => items.get(id) ?? []),
    })),
  );
}

/** Of the posts that name a version: must-reads, those with it in their title, those on upgrading, and the rest. */
async function bestPostsOn(version: string, view: View, shown: number[]): Promise<number[]> {
  const isTagged = sql`${content.django} @> array[${version}::text]`;
  // Not 5.2.1, which is only ever news of a bug fix.
  const named = String.raw`(?<![\d.])${version.replace(".", "\\.")}(?!\.?\d)`;
  const isTitled = sql`${content.titleTerms} @> ${termList([termOf(version)])} and ${content.title} ~ ${named}`;
  // Other projects' changelogs name the version that they run on.
  const isNoChangelog = sql`not ${content.topics} @> '{releases}'`;
  const isOnUpgrading = sql`${isNoChangelog} and ${content.topics} @> '{upgrading}'`;
  const order = [desc(merit), ...NEWEST];

  const ids: number[] = [];
  for (const which of [isMustRead(view.now), isTitled, isOnUpgrading, isNoChangelog]) {
    const isNew = notInArray(content.id, [...shown, ...ids]);
    const wanted = and(isTagged, which, isNew, ne(content.url, releaseNotesUrl(version)));
    ids.push(...(await idsLimitedPerSource(wanted, order, POSTS_PER_STEP - ids.length, view, 1)));
  }
  return ids;
}

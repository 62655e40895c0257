import type { Release } from "@/db/schema";
import { REMOVED_APIS } from "@/lib/analysis/catalogue/removed-apis";
import { compareVersions } from "@/lib/analysis/version-order";
import { releaseNotesUrl, released } from "@/lib/catalogue/support";
import type { Item, View } from "@/lib/content/item";
import { fail, ok, type Result } from "@/lib/result";
import { NO_FILTERS } from "@/lib/search/filters";
import { findContent } from "@/lib/search/find";

const POSTS_PER_STEP = 4;

export interface UpgradeStep {
  release: Release;
  removed: { api: string; useInstead: string }[];
  deprecated: { api: string; removedIn: string }[];
  posts: Item[];
}

/** The upgrade that most people face: from one long-term release to the latest. */
export function usualUpgrade({ catalogue, now }: View): { from?: string; to?: string } {
  const [to, from] = released(catalogue.django, now).filter(({ lts }) => lts);
  return { from: from?.version, to: to?.version };
}

/** A step for each release after `from`, up to and including `to`. */
export async function planUpgrade(from: string, to: string, view: View): Promise<Result<UpgradeStep[]>> {
  const releases = view.catalogue.django;
  const unknown = [from, to].find((wanted) => !releases.some(({ version }) => version === wanted));
  if (unknown !== undefined)
    return fail("invalid", `“${unknown}” is not a Django feature release. Choose one from the list.`);
  if (compareVersions(from, to) >= 0)
    return fail("invalid", `Choose a release later than ${from} to upgrade to.`);

  const onTheWay = releases.filter(
    ({ version }) => compareVersions(version, from) > 0 && compareVersions(version, to) <= 0,
  );
  const steps: UpgradeStep[] = [];
  // One after another, so that a long upgrade does not take every connection.
  for (const release of onTheWay.toReversed()) {
    const { version } = release;
    steps.push({
      release,
      removed: REMOVED_APIS.filter(({ removedIn }) => removedIn === version),
      deprecated: REMOVED_APIS.filter(({ deprecatedIn }) => deprecatedIn === version),
      posts: await bestPostsOn(version, view),
    });
  }
  return ok(steps);
}

/** Posts on upgrading to a version, then on its release, then any that are about it. */
async function bestPostsOn(version: string, view: View): Promise<Item[]> {
  const posts = new Map<number, Item>();
  for (const tag of [["upgrading"], ["releases"], []]) {
    const found = await findContent(
      { ...NO_FILTERS, tag, django: version, sort: "best", limit: POSTS_PER_STEP + 1 },
      view,
    );
    for (const item of found.ok ? found.value.items : [])
      if (item.url !== releaseNotesUrl(version)) posts.set(item.id, item);
    if (posts.size >= POSTS_PER_STEP) break;
  }
  return [...posts.values()].slice(0, POSTS_PER_STEP);
}

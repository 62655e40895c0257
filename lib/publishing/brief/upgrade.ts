import { z } from "zod";
import type { Release } from "@/db/schema";
import { compareVersions } from "@/lib/analysis/version-order";
import type { View } from "@/lib/index/content/item";
import { notesUrl } from "@/lib/index/taxonomy/support-status";
import { ok, type Result } from "@/lib/platform/result";
import { siteLink } from "@/lib/platform/settings";
import { changesIn, planUpgrade, postsOnUpgrading } from "../guide/upgrade";
import { supportOf } from "../project/support";
import { supportSentence } from "../project/wording";
import { briefPost, listed, paragraphs, postAsText, postSchema } from "./text";

const change = z.object({ api: z.string(), removedIn: z.string(), useInstead: z.string() });
const ofRelease = z.object({ release: z.string(), text: z.string() });

export const releaseSchema = z.object({
  release: z.string(),
  removes: z.array(z.string()),
  notes: z.string().describe("Its incompatible changes."),
});

type ReleaseBrief = z.output<typeof releaseSchema>;

export const upgradeBriefSchema = z.object({
  from: z.string(),
  to: z.string(),
  summary: z.string(),
  releases: z.array(releaseSchema),
  removed: z.array(change),
  changedDefaults: z.array(ofRelease),
  deprecated: z.array(change).describe("What is still there in `to`, and goes later."),
  reading: z.array(postSchema),
  highlights: z.array(ofRelease),
  url: z.string().describe("The whole plan."),
});

type UpgradeBrief = z.output<typeof upgradeBriefSchema>;

/** Names alone, so that a long way fits where the replacements do not. */
export function briefRelease(release: Release, view: View): ReleaseBrief {
  return {
    release: release.version,
    removes: changesIn(release, view.taxonomy.django).removed.map(({ api }) => api),
    notes: notesUrl(release.version, "incompatible", view),
  };
}

/** A long way is cut short to fit, and what is left must not pass for all of it. */
export function releaseLines(releases: ReleaseBrief[], to: string | null): string[] {
  const lines = releases.map(
    ({ release, removes, notes }) =>
      `${release} removes ${removes.join(", ") || "nothing in wide use"}. ${notes}`,
  );
  const last = releases.at(-1)?.release;
  const rest = `The releases after ${last} did not fit. For those, call upgrade_plan from ${last} to ${to}.`;
  return last && to && last !== to ? [...lines, rest] : lines;
}

/** The plan by kind of change rather than by release, which is shorter. */
export async function briefUpgrade(from: string, to: string, view: View): Promise<Result<UpgradeBrief>> {
  const plan = await planUpgrade(from, to, view);
  if (!plan.ok) return plan;
  const steps = plan.value;
  const changeOf = ({ api, removedIn, useInstead }: z.output<typeof change>) => ({
    api,
    removedIn,
    useInstead,
  });
  const support = [from, to].flatMap((version) => supportOf(version, view.taxonomy.django, view.now) ?? []);
  const needs = steps.at(-1)?.minimums.map(({ name, version }) => `${name} ${version}`) ?? [];
  const summary = [
    ...support.map(supportSentence),
    needs.length > 0 && `It needs at least ${needs.join(", ")}.`,
    "Take one release at a time, and clear its deprecation warnings before the next.",
    "django-upgrade rewrites much of the old code. These APIs are the widely used ones; the release notes list them all.",
  ];
  return ok({
    from,
    to,
    summary: summary.filter(Boolean).join(" "),
    releases: steps.map(({ release }) => briefRelease(release, view)),
    removed: steps.flatMap(({ removed }) => removed.map(changeOf)),
    changedDefaults: steps.flatMap(({ release, changedDefaults }) =>
      changedDefaults.map((text) => ({ release: release.version, text })),
    ),
    deprecated: steps.flatMap(({ deprecated }) =>
      deprecated.filter(({ removedIn }) => compareVersions(removedIn, to) > 0).map(changeOf),
    ),
    reading: [...(await postsOnUpgrading(steps, view)), ...steps.flatMap(({ posts }) => posts)].map(
      briefPost,
    ),
    highlights: steps.flatMap(({ release, highlights }) =>
      highlights ? { release: release.version, text: highlights } : [],
    ),
    url: siteLink(`/upgrade?from=${from}&to=${to}`),
  });
}

export function upgradeAsText(plan: UpgradeBrief): string {
  const byRelease = ({ release, text }: z.output<typeof ofRelease>): string => `${release}: ${text}`;
  return paragraphs([
    `From Django ${plan.from} to ${plan.to}`,
    plan.summary,
    listed("Releases", releaseLines(plan.releases, plan.to)),
    listed(
      "Replacements",
      plan.removed.map(({ api, removedIn, useInstead }) => `${removedIn}: ${api}. Use ${useInstead}.`),
    ),
    listed("Changed defaults", plan.changedDefaults.map(byRelease)),
    listed(
      "Deprecated",
      plan.deprecated.map(
        ({ api, removedIn, useInstead }) => `${api} goes in ${removedIn}. Use ${useInstead}.`,
      ),
    ),
    listed("New", plan.highlights.map(byRelease)),
    ...plan.reading.map(postAsText),
    `The whole plan: ${plan.url}`,
  ]);
}

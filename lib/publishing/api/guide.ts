// What the pages of upgrade plans and packages show.
import { z } from "zod";
import type { Package } from "@/lib/analysis/types";
import { guessPackage } from "@/lib/index/taxonomy/find-package";
import { newestReleases } from "@/lib/index/taxonomy/package-releases";
import { releaseNotesUrl, supportStatus } from "@/lib/index/taxonomy/support-status";
import { fail, ok } from "@/lib/platform/result";
import { siteLink } from "@/lib/platform/settings";
import { forTerminal } from "../brief/text";
import { briefUpgrade, upgradeAsText } from "../brief/upgrade";
import { countByPackage, packagePage } from "../guide/packages";
import { planUpgrade, postsOnUpgrading } from "../guide/upgrade";
import { upgradeAsked } from "../guide/upgrade-asked";
import { endpoint, type Endpoint } from "./endpoint";
import { presented } from "./presented";
import { itemSchema, newestReleaseSchema, pageOf, removedApiSchema } from "./schemas";

const strings = z.array(z.string());

const stepSchema = z.object({
  release: z.string(),
  lts: z.boolean(),
  status: z.enum(["planned", "supported", "unsupported"]),
  released: z.string().describe("YYYY-MM-DD, or YYYY-MM."),
  endOfSupport: z.string().nullable(),
  notes: z.string().nullable().describe("Its release notes, once it is out."),
  highlights: z.string().nullable(),
  added: strings,
  changedDefaults: strings,
  minimums: z.array(z.object({ name: z.string(), version: z.string(), raised: z.boolean() })),
  removed: z.array(removedApiSchema),
  deprecated: z.array(removedApiSchema),
  posts: z.array(itemSchema),
});

const packageSchema = z.object({
  name: z.string().describe("As PyPI normalises it."),
  summary: z.string(),
  purpose: z.string(),
  docs: z.string(),
  useInstead: z.string().nullable().describe("Set if it is retired. Code is between backticks."),
  newest: newestReleaseSchema,
});

async function withNewest(packages: Package[]): Promise<(Package & { newest: object | null })[]> {
  const newest = await newestReleases(packages.map(({ name }) => name));
  return packages.map((known) => ({ ...known, newest: newest.get(known.name) ?? null }));
}

export const GUIDE_ENDPOINTS: Endpoint[] = [
  endpoint({
    path: "/upgrade",
    summary: "What changes between two releases of Django, and what to read",
    parameters: z.object({
      from: z.string().optional().describe("Without it, the LTS before the latest."),
      to: z.string().optional().describe("Without it, the latest LTS."),
    }),
    response: z.object({
      from: z.string(),
      to: z.string(),
      steps: z
        .array(stepSchema)
        .describe("One for each release after `from`. Their APIs are the widely used ones."),
      reading: z.array(itemSchema).describe("On upgrading as such."),
      url: z.string().describe("The plan's page."),
    }),
    async read(given, view) {
      const ends = upgradeAsked(given, view);
      if (!ends.ok) return ends;
      const { from, to } = ends.value;
      const plan = await planUpgrade(from, to, view);
      if (!plan.ok) return plan;
      const steps = plan.value.map(({ release, highlights = null, posts, ...changes }) => {
        const status = supportStatus(release, view.now);
        const notes = status === "planned" ? null : releaseNotesUrl(release.version);
        return {
          ...release,
          ...changes,
          release: release.version,
          status,
          notes,
          highlights,
          posts: posts.map(presented),
        };
      });
      const reading = (await postsOnUpgrading(plan.value, view)).map(presented);
      return ok({ from, to, steps, reading, url: siteLink(`/upgrade?from=${from}&to=${to}`) });
    },
    async readText(given, view) {
      const ends = upgradeAsked(given, view);
      const plan = ends.ok ? await briefUpgrade(ends.value.from, ends.value.to, view) : ends;
      return plan.ok ? ok(forTerminal(upgradeAsText(plan.value))) : plan;
    },
  }),
  endpoint({
    path: "/packages",
    summary: "Every package that Cairn knows",
    parameters: z.object({}),
    response: pageOf(packageSchema.extend({ posts: z.int().describe("How many are about it.") })),
    async read(_, view) {
      const [packages, counts] = await Promise.all([
        withNewest([...view.taxonomy.packages.values()]),
        countByPackage(view),
      ]);
      return ok({
        items: packages.map((known) => ({ ...known, posts: counts.get(known.name) ?? 0 })),
        next: null,
      });
    },
  }),
  endpoint({
    path: "/packages/{name}",
    summary: "One package by any of its names, with what to read on it",
    parameters: z.object({ name: z.string() }),
    response: packageSchema.extend({
      best: z.array(itemSchema),
      latest: z.array(itemSchema).describe("The newest posts that are not among the best."),
      alternatives: z.array(packageSchema).describe("Those that do the same job."),
      addOns: z.array(packageSchema).describe("Those that are used with it."),
      addsTo: z.array(packageSchema).describe("Those that it is an add-on of."),
      related: z.array(packageSchema).describe("The others that have its purpose."),
    }),
    async read({ name }, view) {
      const known = guessPackage(name, view.taxonomy);
      if (!known) return fail("not_found", "Cairn knows no package of that name.");
      const page = await packagePage(known, view);
      const [itself, ...alternatives] = await withNewest([known, ...page.alternatives]);
      return ok({
        ...itself,
        best: page.best.map(presented),
        latest: page.newest.map(presented),
        alternatives,
        addOns: await withNewest(page.addOns),
        addsTo: await withNewest(page.addsTo),
        related: await withNewest(page.related),
      });
    },
  }),
];

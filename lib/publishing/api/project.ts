import { z } from "zod";
import type { Report } from "../project/report";
import type { Support } from "../project/support";
import { newestReleaseSchema } from "./schemas";

const version = z.string().nullable();
const moment = z.iso.datetime().nullable();
const support = z
  .object({
    release: z.string(),
    status: z.enum(["planned", "supported", "unsupported"]),
    endOfSupport: z.string().nullable().describe("YYYY-MM-DD, or YYYY-MM."),
  })
  .nullable();

export const projectParameters = z.object({
  to: z.string().describe("The feature release to upgrade to. Without it, the sensible next one."),
  django: z.string().describe("The project's Django, where the file does not say."),
  python: z.string().describe("The project's Python, where the file does not say."),
});

export const projectSchema = z.object({
  django: version.describe("The pinned version, or else the lowest feature release allowed."),
  python: version.describe("The lowest feature release allowed."),
  to: version,
  notice: z.string().optional().describe("Asks for `django`, when there can be no plan without it."),
  packages: z.array(
    z.object({
      name: z.string(),
      version: version.describe("Null unless it is pinned."),
      checked: z.boolean().describe("When false, an empty `advisories` means nothing."),
      advisories: z.array(
        z.object({
          id: z.string(),
          aliases: z.array(z.string()),
          summary: z.string(),
          published: moment,
          fixedIn: version,
          url: z.string(),
        }),
      ),
      fixedIn: version.describe("The lowest version that mends them all, if one does."),
      useInstead: z.string().nullable().describe("Set if it is retired. Code is between backticks."),
      newest: newestReleaseSchema,
    }),
  ),
  advisoryData: z
    .object({ loadedAt: moment, newestRecord: moment, stale: z.boolean() })
    .nullable()
    .describe("Null when this site has no advisories, and so checked nothing."),
  support: z.object({ django: support, python: support, to: support }),
  checklist: z.array(
    z.object({ release: z.string(), section: z.string(), text: z.string(), url: z.string() }),
  ),
  reading: z.array(z.object({ id: z.int(), title: z.string(), url: z.string() })),
  unused: z.array(z.object({ line: z.int().nullable(), text: z.string(), reason: z.string() })),
  url: z.string().describe("The report's page."),
  feed: z.string().describe("Its Atom feed."),
});

export function reportAsJson(report: Report): z.output<typeof projectSchema> {
  const { project, security, checklist, reading, unused, url, feed } = report;
  const known = new Map(report.known.map((one) => [one.name, one]));
  const supported = (given: Support | null) =>
    given && {
      release: given.release.version,
      status: given.status,
      endOfSupport: given.release.endOfSupport,
    };
  const answer = {
    ...{
      django: project.django,
      python: project.python,
      to: report.to?.release.version ?? null,
      unused,
      url,
      feed,
    },
    notice: report.django
      ? undefined
      : "Which version of Django does it run on? Give it as ?django=4.2 for the upgrade plan.",
    packages: security.packages.map((one) => ({
      ...one,
      fixedIn: one.unmended === 0 ? one.mendedIn : null,
      useInstead: known.get(one.name)?.useInstead ?? null,
      newest: known.get(one.name)?.newest ?? null,
    })),
    advisoryData: security.data,
    support: { django: supported(report.django), python: supported(report.python), to: supported(report.to) },
    checklist: checklist.flatMap(({ release, groups }) =>
      groups.flatMap(({ title, url, tasks }) =>
        tasks.map((text) => ({ release: release.version, section: title, text, url })),
      ),
    ),
    reading: [...reading.releases, ...reading.packages].map(({ id, title, url }) => ({ id, title, url })),
  };
  // Through JSON first, so that the schema sees dates as a client does.
  return projectSchema.parse(JSON.parse(JSON.stringify(answer)));
}

import { z } from "zod";
import type { View } from "@/lib/index/content/item";
import { READ_ON } from "../project/checklist";
import type { Report } from "../project/report";
import { affectedPackages } from "../project/security";
import {
  ageOfData,
  nameOf,
  remedyFor,
  securityVerdict,
  supportLines,
  titleOf,
  unassessed,
} from "../project/wording";
import { briefPost, listed, paragraphs, postAsText, postSchema } from "./text";
import { briefRelease, releaseLines, releaseSchema } from "./upgrade";

const version = z.string().nullable();

export const projectBriefSchema = z.object({
  title: z.string(),
  django: version,
  to: version,
  security: z.string(),
  support: z.string(),
  affected: z.array(z.object({ name: z.string(), version, advisories: z.int(), remedy: z.string() })),
  retired: z.array(z.object({ name: z.string(), useInstead: z.string() })),
  unused: z.array(z.string()).describe("Lines of the file that could not be used."),
  releases: z.array(releaseSchema),
  links: z.array(z.string()).describe("The whole report, unless its address is too long to fit."),
  changes: z.array(z.object({ release: z.string(), text: z.string() })),
  advisories: z.array(z.object({ package: z.string(), id: z.string(), fixedIn: version, url: z.string() })),
  newest: z.array(z.object({ name: z.string(), version: z.string(), django: z.array(z.string()) })),
  reading: z.array(postSchema),
});

type ProjectBrief = z.output<typeof projectBriefSchema>;

export function briefProject(report: Report, view: View): ProjectBrief {
  const { project, security, known, checklist, reading, unused } = report;
  const affected = affectedPackages(security);
  return {
    title: titleOf(report),
    django: project.django,
    to: report.to?.release.version ?? null,
    security: [securityVerdict(security), unassessed(report), security.data && ageOfData(security.data)]
      .filter(Boolean)
      .join(" "),
    support: supportLines(report)
      .map(({ text }) => text)
      .join(" "),
    affected: affected.map((one) => ({
      name: one.name,
      version: one.version,
      advisories: one.advisories.length,
      remedy: remedyFor(one),
    })),
    retired: known.flatMap(({ name, useInstead }) => (useInstead ? { name, useInstead } : [])),
    unused: unused.map(({ line, text, reason }) => `${line ? `Line ${line}: ` : ""}${text}. ${reason}`),
    releases: checklist.map(({ release }) => briefRelease(release, view)),
    links: [report.url],
    changes: checklist
      .flatMap(({ release, groups }) => groups.map((group) => ({ ...group, release: release.version })))
      .toSorted((a, b) => Number(b.title === "Removed") - Number(a.title === "Removed"))
      .flatMap(({ release, tasks }) =>
        tasks.filter((text) => text !== READ_ON).map((text) => ({ release, text })),
      ),
    advisories: affected.flatMap(({ name, advisories }) =>
      advisories.map((flaw) => ({ package: name, id: nameOf(flaw), fixedIn: flaw.fixedIn, url: flaw.url })),
    ),
    newest: known.flatMap(({ name, newest }) =>
      newest ? { name, version: newest.version, django: newest.django } : [],
    ),
    reading: [...reading.releases, ...reading.packages].map(briefPost),
  };
}

export function projectAsText(brief: ProjectBrief): string {
  return paragraphs([
    brief.title,
    !brief.django && "For the upgrade plan, give the version that it runs on as the argument `django`.",
    `Security: ${brief.security}`,
    listed(
      "Affected",
      brief.affected.map(({ name, version, remedy }) => `${name} ${version}: ${remedy}`),
    ),
    listed(
      "Advisories",
      brief.advisories.map(
        (flaw) =>
          `${flaw.package}: ${flaw.id} (${flaw.fixedIn ? `fixed in ${flaw.fixedIn}` : "no known fix"}) ${flaw.url}`,
      ),
    ),
    `Support: ${brief.support}`,
    listed(
      "Retired packages",
      brief.retired.map(({ name, useInstead }) => `${name}. Use ${useInstead}.`),
    ),
    listed(
      "Newest versions",
      brief.newest.map(
        ({ name, version, django }) =>
          `${name} ${version}. Django that it declares: ${django.join(", ") || "does not say"}.`,
      ),
    ),
    listed("Releases", releaseLines(brief.releases, brief.to)),
    listed(
      "What changes in Django",
      brief.changes.map(({ release, text }) => `${release}: ${text}`),
    ),
    listed("Lines that were not used", brief.unused),
    ...brief.reading.map(postAsText),
    ...brief.links.map((url) => `The whole report, and its feed: ${url}`),
  ]);
}

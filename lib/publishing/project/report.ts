import type { Release } from "@/db/schema";
import type { View } from "@/lib/index/content/item";
import { findRelease } from "@/lib/index/taxonomy/find-release";
import { newestReleases } from "@/lib/index/taxonomy/package-releases";
import { fail, ok, type Result } from "@/lib/platform/result";
import { siteLink } from "@/lib/platform/settings";
import { readDependencies, type DependencyFile } from "@/lib/reading/dependencies/read-dependencies";
import type { Dependency, Project, UnusedLine } from "@/lib/reading/dependencies/types";
import type { PackageRelease } from "@/lib/reading/read-package-release";
import { inTurn } from "@/lib/search/turns";
import { fitsInAddress, queryOf, withVersions } from "./address";
import { checklistFor, type Checklist } from "./checklist";
import { readingFor, type Reading } from "./reading";
import { checkSecurity, type Security } from "./security";
import { releasesAfter, sensibleNext, supportOf, type Support } from "./support";

export interface KnownPackage extends Dependency {
  /** Set if it is retired. Code is between backticks. */
  useInstead: string | null;
  newest: PackageRelease | null;
}

export interface Report {
  project: Project;
  url: string;
  feed: string;
  security: Security;
  /** Each is null if the project does not say, or names a release that Cairn does not know. */
  django: Support | null;
  python: Support | null;
  /** Null on the newest release. */
  to: Support | null;
  /** Those of its packages that are in Cairn's table. */
  known: KnownPackage[];
  checklist: Checklist[];
  reading: Reading;
  unused: UnusedLine[];
}

/** Reads a file whose report will have an address. */
export function readProject(bytes: Uint8Array): Result<DependencyFile> {
  const file = readDependencies(bytes);
  const fits = file.ok && fitsInAddress(file.value.project);
  return fits && !fits.ok ? fits : file;
}

/** From a dependency file to its report. `choices` may have `django`, `python` and `to`. */
export function reportOnFile(
  bytes: Uint8Array,
  choices: URLSearchParams,
  view: View,
): Promise<Result<Report>> {
  return inTurn(async () => {
    const file = readProject(bytes);
    if (!file.ok) return file;
    const project = withVersions(file.value.project, choices);
    if (!project.ok) return project;
    return reportOn({ ...file.value, project: project.value }, choices.get("to")?.trim(), view);
  });
}

/** Reads the database, and neither writes to it nor asks anyone else. */
export async function reportOn(
  { project, unused }: DependencyFile,
  wanted: string | undefined,
  view: View,
): Promise<Result<Report>> {
  const { taxonomy, now } = view;
  const django = supportOf(project.django, taxonomy.django, now);
  const from = django?.release;
  const target = targetOf(from, wanted, view);
  if (!target.ok) return target;
  const to = target.value;
  const checklist = from && to ? checklistFor(from, to, view) : [];
  const out = checklist.filter(({ planned }) => !planned);
  const inTable = project.packages.filter(({ name }) => taxonomy.packages.has(name));
  const [security, newest, reading] = await Promise.all([
    checkSecurity(project.packages, now),
    newestReleases(inTable.map(({ name }) => name)),
    readingFor(
      project,
      from,
      out.map(({ release }) => release),
      view,
    ),
  ]);
  return ok({
    ...{ project, security, django, checklist, reading, unused },
    url: siteLink(`/project?${queryOf(project, wanted && to?.version)}`),
    feed: siteLink(`/project/feed.xml?${queryOf(project)}`),
    python: supportOf(project.python, taxonomy.python, now),
    to: to && supportOf(to.version, taxonomy.django, now),
    known: inTable.map(({ name, version }) => ({
      ...{ name, version, newest: newest.get(name) ?? null },
      useInstead: taxonomy.packages.get(name)?.useInstead ?? null,
    })),
  });
}

function targetOf(from: Release | undefined, wanted: string | undefined, view: View): Result<Release | null> {
  if (!wanted) return ok(from ? sensibleNext(from, view) : null);
  const found = findRelease("to", wanted, view.taxonomy);
  if (!found.ok) return found;
  const to = found.value;
  if (!from || to === from) return ok(null);
  return releasesAfter(from, [to]).length > 0
    ? ok(to)
    : fail(
        "invalid",
        `The parameter "to" must be a release later than ${from.version}, which this project is on.`,
      );
}

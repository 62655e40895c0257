// The sentences that the page, the Markdown and the feed share.
import { counted } from "@/lib/platform/plurals";
import { writtenDay } from "@/lib/platform/time";
import type { Report } from "./report";
import { affectedPackages, type Advisory, type CheckedPackage, type Security } from "./security";
import type { Support } from "./support";

export const UPGRADE_REPORT_URL = "https://github.com/derblub/django-upgrade-report";

export const OF_RANGES = "Where the file gives a range, Cairn takes the lowest release that it allows.";

export function titleOf({ project, to }: Report): string {
  if (!project.django) return "Your project";
  return to ? `From Django ${project.django} to ${to.release.version}` : `On Django ${project.django}`;
}

/** People know a flaw by its CVE. */
export function nameOf({ id, aliases }: Advisory): string {
  return aliases.find((alias) => alias.startsWith("CVE-")) ?? id;
}

export function securityVerdict(security: Security): string {
  if (!security.data) return "Not checked: this site has no advisory data.";
  const checked = security.packages.filter((one) => one.checked).length;
  if (checked === 0) return "Not checked: no package is pinned. Send a lock file, or what pip freeze prints.";
  const affected = affectedPackages(security);
  const count = affected.reduce((total, { advisories }) => total + advisories.length, 0);
  const others = security.packages.filter((one) => !one.checked).map(({ name }) => name);
  const rest =
    others.length > 0
      ? ` Not checked: ${others.length} unpinned${others.includes("django") ? ", Django included" : ""}.`
      : "";
  const found =
    count === 0
      ? `No known advisory affects the ${counted(checked, "pinned package")}.`
      : `${counted(count, "advisory affects", "advisories affect")} ${affected.length} of the ${counted(checked, "pinned package")}.`;
  return found + rest;
}

export function ageOfData({ loadedAt, newestRecord, stale }: NonNullable<Security["data"]>): string {
  const newest = newestRecord ? `, and the newest record is of ${writtenDay(newestRecord)}` : "";
  return `The advisories are OSV’s. They were loaded on ${writtenDay(loadedAt)}${newest}.${stale ? " That is old: later flaws are missing." : ""}`;
}

export function remedyFor({ advisories, mendedIn, unmended }: CheckedPackage): string {
  if (!mendedIn) return "No known release mends " + (advisories.length === 1 ? "it." : "them all.");
  if (unmended > 0) return `${mendedIn} mends all but ${unmended}, for which no fix is known.`;
  return `${mendedIn} mends ${["it", "both"][advisories.length - 1] ?? `all ${advisories.length}`}.`;
}

export function supportSentence({ release, status }: Support): string {
  const name = `${release.project === "django" ? "Django" : "Python"} ${release.version}${release.lts ? " LTS" : ""}`;
  const end = release.endOfSupport && writtenDay(release.endOfSupport);
  if (status === "planned")
    return `${name} is not out yet. It is expected in ${writtenDay(release.released.slice(0, 7))}.`;
  if (status === "unsupported")
    return `${name} has had no security fixes ${end ? `since ${end}` : "for years"}.`;
  return end
    ? `${name} gets security fixes until ${end}.`
    : `${name} gets security fixes, with no end set yet.`;
}

/** What there is to say of Django, of Python and of the next release, and whether each calls for action. */
export function supportLines({ project, django, python, to }: Report): { text: string; urgent: boolean }[] {
  const of = (name: string, version: string | null, support: Support | null) =>
    support
      ? {
          text: supportSentence(support),
          urgent: support.status === "unsupported" || support.noticeFrom !== null,
        }
      : {
          text: version
            ? `Cairn does not know ${name} ${version}.`
            : `The file does not say which ${name} it runs on.`,
          urgent: false,
        };
  const lines = [of("Django", project.django, django), of("Python", project.python, python)];
  if (!to) return lines;
  const { version, python: pythons } = to.release;
  const runsOn = pythons.length > 0 ? ` It runs on Python ${pythons[0]} to ${pythons.at(-1)}` : "";
  const isOutside = runsOn !== "" && python !== null && !pythons.includes(python.release.version);
  const text = `The next step is ${version}. ${supportSentence(to)}${runsOn && `${runsOn}${isOutside ? `, so Python must change too` : ""}.`}`;
  return [...lines, { text, urgent: false }];
}

/** Django's team does not look for flaws in a release that it has stopped fixing. */
export function unassessed({ django, security }: Report): string | null {
  return security.data && django?.status === "unsupported"
    ? `Flaws found since support for Django ${django.release.version} ended may affect it too, without an advisory that says so.`
    : null;
}

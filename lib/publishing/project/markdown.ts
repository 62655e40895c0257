import type { Item } from "@/lib/index/content/item";
import { writtenDay } from "@/lib/platform/time";
import { link, plain } from "../syndication/markdown";
import type { KnownPackage, Report } from "./report";
import { affectedPackages } from "./security";
import {
  ageOfData,
  nameOf,
  OF_RANGES,
  remedyFor,
  securityVerdict,
  supportLines,
  titleOf,
  unassessed,
  UPGRADE_REPORT_URL,
} from "./wording";

type Block = string | null | false;

const list = (lines: string[], mark = "-"): string => lines.map((line) => `${mark} ${line}`).join("\n");
const section = (title: string, blocks: Block[]): Block[] =>
  blocks.some(Boolean) ? [`## ${title}`, ...blocks] : [];

/** The report as a checklist. */
export function reportAsMarkdown(report: Report): string {
  const { django, reading, unused, url, feed } = report;
  const post = ({ title, url, source }: Item): string => `${link(title, url)} (${plain(source.title)})`;
  const blocks = [
    `# ${titleOf(report)}`,
    !django &&
      "Which Django does it run on? Add `?django=4.2`, or whichever it is, to the address for the upgrade plan.",
    ...section("Security", security(report)),
    ...section("Support", [list(supportLines(report).map(({ text }) => text)), OF_RANGES]),
    ...section("Packages", packages(report)),
    ...section("What changes in Django", changes(report)),
    ...section("What to read", [list([...reading.releases, ...reading.packages].map(post))]),
    ...section("Lines that were not used", [
      list(
        unused.map(
          ({ line, text, reason }) =>
            `${line ? `Line ${line}: ` : ""}\`${text.replaceAll("`", "'")}\`. ${reason}`,
        ),
      ),
    ]),
    `${link("This report", url)} · ${link("Its feed", feed)}`,
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

function security(report: Report): Block[] {
  const { data, packages } = report.security;
  const unchecked = packages.filter(({ checked }) => !checked).map(({ name }) => name);
  const affected = affectedPackages(report.security).map((one) => {
    const rows = one.advisories.map(
      (flaw) =>
        `${link(nameOf(flaw), flaw.url)} (${flaw.fixedIn ? `fixed in ${flaw.fixedIn}` : "no known fix"}): ${plain(flaw.summary)}`,
    );
    return `**${one.name} ${one.version}**: ${remedyFor(one)}\n${list(rows, "  -")}`;
  });
  return [
    securityVerdict(report.security),
    list(affected, "- [ ]"),
    data && unchecked.length > 0 && `Not checked, since no version is pinned: ${unchecked.join(", ")}.`,
    unassessed(report),
    data && ageOfData(data),
  ];
}

function packages({ known, to }: Report): Block[] {
  const retired = known.filter(({ useInstead }) => useInstead);
  const row = ({ name, version, newest }: KnownPackage): string[] => {
    if (!newest) return [];
    const date = newest.released ? ` (${writtenDay(newest.released)})` : "";
    return [
      `| ${name} | ${version ?? "not pinned"} | ${newest.version}${date} | ${newest.django.join(", ") || "does not say"} |`,
    ];
  };
  const rows = known.flatMap(row);
  return [
    list(
      retired.map(({ name, useInstead }) => `**${name}** is retired. Use ${useInstead}.`),
      "- [ ]",
    ) || "Cairn knows of none that is retired.",
    rows.length > 0 &&
      ["| Package | Yours | Newest | Django that it declares |", "| --- | --- | --- | --- |", ...rows].join(
        "\n",
      ),
    to &&
      `For the order of the steps, run ${link("django-upgrade-report", UPGRADE_REPORT_URL)}: \`uvx django-upgrade-report --target ${to.release.version}\``,
  ];
}

function changes({ checklist }: Report): Block[] {
  return checklist.flatMap(({ release, planned, groups }) => [
    `### Django ${release.version}${planned ? " (not out yet)" : ""}`,
    ...groups.flatMap(({ title, url, tasks }) => [link(title, url), list(tasks, "- [ ]")]),
  ]);
}

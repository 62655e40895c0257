import type { Item, View } from "@/lib/index/content/item";
import { siteLink } from "@/lib/platform/settings";
import { daysOf, type Week } from "@/lib/platform/weeks";
import { link, plain, safeMarkdown } from "../syndication/markdown";
import { isEmpty, weeklyDigest } from "./digest";
import { bylineOf, linksToAll, sectionsOf, type IssueSection } from "./issue";

/** A week's issue, to paste into a newsletter. */
export async function weekAsMarkdown(week: Week, view: View): Promise<string> {
  const digest = await weeklyDigest(week, view);
  const sections = await sectionsOf(digest, view);
  const titleOf = ({ title, url }: Item): string => link(title, url);
  const links = [
    ...linksToAll(digest),
    { path: `/weekly/${week.name}`, label: "This issue on Django Cairn" },
  ];
  const blocks = [
    `# The week in Django: ${daysOf(week)}`,
    isEmpty(digest) && "This issue is empty.",
    ...sections.flatMap(({ title, entries }) => [`## ${plain(title)}`, entries.map(listItem).join("\n")]),
    ...digest.news.flatMap(({ label, items }) => [
      `## ${label}`,
      items.map((item) => `- ${titleOf(item)} (${plain(item.source.title)})`).join("\n"),
    ]),
    links.map(({ path, label }) => link(label, siteLink(path))).join(" · "),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

function listItem({ item, quote }: IssueSection["entries"][number]): string {
  const line = `- ${link(item.title, item.url)} (${plain(bylineOf(item))})`;
  if (!quote) return line;
  const quoted = `${safeMarkdown(quote.text)}\n\n— ${plain(quote.reviewer)}`.split("\n");
  return [line, ...quoted.map((text) => `  > ${text}`.trimEnd())].join("\n");
}

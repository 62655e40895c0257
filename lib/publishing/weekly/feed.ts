import type { Item, View } from "@/lib/index/content/item";
import { GENERATOR } from "@/lib/intake/sources/own-feed";
import { siteLink } from "@/lib/platform/settings";
import { daysOf } from "@/lib/platform/weeks";
import { markdownHtml } from "../syndication/review-text";
import { xml, xmlDocument } from "../syndication/xml";
import { weeklyDigest, type Digest } from "./digest";
import { bylineOf, linksToAll, sectionsOf, type IssueSection } from "./issue";
import { finishedWeeks } from "./weeks";

const WEEKS = 10;

/** Atom, with an entry for each of the latest finished weeks that had anything in it. */
export async function weeklyFeed(view: View): Promise<string> {
  const entries = [];
  let updated = new Date(0);
  for (const week of await finishedWeeks(WEEKS, view)) {
    const digest = await weeklyDigest(week, view);
    entries.push(entryOf(digest, await sectionsOf(digest, view)));
    if (digest.updated > updated) updated = digest.updated;
  }
  return xmlDocument(xml`<feed xmlns="http://www.w3.org/2005/Atom">
  <id>${siteLink("/weekly/feed.xml")}</id>
  <title>Django Cairn: the week in Django</title>
  <updated>${updated.toISOString()}</updated>
  <author><name>Django Cairn</name></author>
  <generator>${GENERATOR}</generator>
  <link rel="alternate" type="text/html" href="${siteLink("/weekly")}"/>
  <link rel="self" type="application/atom+xml" href="${siteLink("/weekly/feed.xml")}"/>${entries}
</feed>`);
}

function entryOf(digest: Digest, sections: IssueSection[]) {
  const { week, updated } = digest;
  return xml`
  <entry>
    <id>urn:django-cairn:week:${week.name}</id>
    <title type="text">The week in Django: ${daysOf(week)}</title>
    <link rel="alternate" type="text/html" href="${siteLink(`/weekly/${week.name}`)}"/>
    <published>${week.end.toISOString()}</published>
    <updated>${updated.toISOString()}</updated>
    <content type="html">${htmlOf(digest, sections)}</content>
  </entry>`;
}

function htmlOf(digest: Digest, sections: IssueSection[]): string {
  const link = ({ url, title }: Pick<Item, "url" | "title">) => xml`<a href="${url}">${title}</a>`;
  const inLine = (links: Pick<Item, "url" | "title">[]) =>
    links.map((one, at) => [at > 0 ? " · " : "", link(one)]);
  const row = ({ item, quote }: IssueSection["entries"][number]): string => {
    const quoted =
      quote && `<blockquote>${markdownHtml(quote.text)}${xml`<p>— ${quote.reviewer}</p>`.text}</blockquote>`;
    return `<li>${xml`${link(item)} (${bylineOf(item)})`.text}${quoted ?? ""}</li>`;
  };
  const toAll = linksToAll(digest).map(({ path, label }) => ({ url: siteLink(path), title: label }));
  return [
    ...sections.map(
      ({ title, entries }) => `${xml`<h2>${title}</h2>`.text}<ul>${entries.map(row).join("")}</ul>`,
    ),
    ...digest.news.map(({ label, items }) => xml`<p><strong>${label}:</strong> ${inLine(items)}</p>`.text),
    toAll.length > 0 ? xml`<p>${inLine(toAll)}</p>`.text : "",
  ].join("");
}

import type { Item, View } from "@/lib/index/content/item";
import { GENERATOR } from "@/lib/intake/sources/own-feed";
import { siteLink } from "@/lib/platform/settings";
import { daysOf } from "@/lib/platform/weeks";
import { xml, xmlDocument } from "../syndication/xml";
import { weeklyDigest, type Digest } from "./digest";
import { finishedWeeks } from "./weeks";

const WEEKS = 10;

/** Atom, with an entry for each of the latest finished weeks that had anything in it. */
export async function weeklyFeed(view: View): Promise<string> {
  const weeks = await finishedWeeks(WEEKS, view);
  const entries = [];
  for (const week of weeks) entries.push(entryOf(await weeklyDigest(week, view)));
  return xmlDocument(xml`<feed xmlns="http://www.w3.org/2005/Atom">
  <id>${siteLink("/weekly/feed.xml")}</id>
  <title>Django Cairn: the week in Django</title>
  <updated>${(weeks[0]?.end ?? new Date(0)).toISOString()}</updated>
  <author><name>Django Cairn</name></author>
  <generator>${GENERATOR}</generator>
  <link rel="alternate" type="text/html" href="${siteLink("/weekly")}"/>
  <link rel="self" type="application/atom+xml" href="${siteLink("/weekly/feed.xml")}"/>${entries}
</feed>`);
}

function entryOf(digest: Digest) {
  const { week } = digest;
  return xml`
  <entry>
    <id>urn:django-cairn:week:${week.name}</id>
    <title type="text">The week in Django: ${daysOf(week)}</title>
    <link rel="alternate" type="text/html" href="${siteLink(`/weekly/${week.name}`)}"/>
    <published>${week.end.toISOString()}</published>
    <updated>${week.end.toISOString()}</updated>
    <content type="html">${htmlOf(digest)}</content>
  </entry>`;
}

function htmlOf({ mustReads, topics, news }: Digest): string {
  const link = ({ url, title }: Item) => xml`<a href="${url}">${title}</a>`;
  const row = (item: Item) =>
    xml`<li>${link(item)} (${item.source.title})${
      item.review && xml`<blockquote>${item.review.text} — ${item.review.reviewer}</blockquote>`
    }</li>`;
  const lists = [{ name: "Must-reads", posts: mustReads }, ...topics]
    .filter(({ posts }) => posts.length > 0)
    .map(({ name, posts }) => xml`<h2>${name}</h2><ul>${posts.map(row)}</ul>`);
  const lines = news.map(
    ({ label, items }) =>
      xml`<p><strong>${label}:</strong> ${items.map((item, at) => [at > 0 ? " · " : "", link(item)])}</p>`,
  );
  return xml`${lists}${lines}`.text;
}

import { namesOf } from "@/lib/index/authors/bylines";
import type { Item } from "@/lib/index/content/item";
import { queryString, type Filters } from "@/lib/search/filters";
import { ENTRY_ID_PREFIX, GENERATOR } from "@/lib/intake/sources/own-feed";
import type { ShownSource } from "@/lib/intake/sources/shown";
import { siteLink } from "@/lib/platform/settings";
import type { FeedEntries, FeedEntry } from "./feed-page";
import { entryHtml, entryText, entryTitle, reviewerPage } from "./review-text";
import { xml, xmlDocument } from "./xml";

/** One page of a filtered list. Its text depends on nothing else, so an unchanged list keeps its ETag. */
export interface FeedPage extends FeedEntries {
  title: string;
  filters: Filters;
}

const pageOf = ({ id }: Item): string => siteLink(`/content/${id}`);

/** Atom requires a date. 1970 is the usual way to give none, and no reader takes it for news. */
const updatedAt = ({ date }: FeedEntry): Date => date ?? new Date(0);

function listAt(path: string, filters: Filters, cursor?: string): string {
  return siteLink(path + queryString({ ...filters, cursor }));
}

export function atomFeed({ title, filters, items, next }: FeedPage): string {
  const updated = new Date(Math.max(0, ...items.map((item) => updatedAt(item).getTime())));
  const entries = items.map(
    (item) => xml`
  <entry${item.language && xml` xml:lang="${item.language}"`}>
    <id>${ENTRY_ID_PREFIX + item.id}</id>
    <title type="text">${entryTitle(item)}</title>
    <link rel="alternate" href="${item.url}"/>
    <link rel="related" type="text/html" href="${pageOf(item)}"/>
    ${item.date && xml`<published>${item.date.toISOString()}</published>`}
    <updated>${updatedAt(item).toISOString()}</updated>
    <author><name>${namesOf(item) ?? item.source.title}</name></author>
    <summary type="text">${item.description}</summary>
    ${item.topics.map(({ slug, name }) => xml`<category term="${slug}" label="${name}"/>`)}${item.verdict && atomReviews(item)}
  </entry>`,
  );
  return xmlDocument(xml`<feed xmlns="http://www.w3.org/2005/Atom">
  <id>${listAt("/feed.xml", filters)}</id>
  <title>${title}</title>
  <updated>${updated.toISOString()}</updated>
  <generator>${GENERATOR}</generator>
  <link rel="alternate" type="text/html" href="${listAt("/browse", filters)}"/>
  <link rel="self" type="application/atom+xml" href="${listAt("/feed.xml", filters, filters.cursor)}"/>
  ${next && xml`<link rel="next" href="${listAt("/feed.xml", filters, next)}"/>`}${entries}
</feed>`);
}

function atomReviews(item: FeedEntry) {
  const reviewers = item.reviews.map(
    (review) =>
      xml`<contributor><name>${review.reviewer}</name><uri>${reviewerPage(review)}</uri></contributor>`,
  );
  return xml`
    <category scheme="urn:django-cairn:verdict" term="${item.verdict}"/>
    <category scheme="urn:django-cairn:level" term="${item.level}"/>
    ${reviewers}
    <content type="html">${entryHtml(item)}</content>`;
}

function jsonReviews(item: FeedEntry): object {
  const { description, verdict, level, mustRead, replacement } = item;
  const reviews = item.reviews.map(({ reviewer, text, verdict, level, mustRead, published }) => ({
    reviewer,
    text,
    verdict,
    level,
    mustRead,
    published,
  }));
  return {
    summary: description || undefined,
    content_text: entryText(item),
    content_html: entryHtml(item),
    _cairn: { verdict, level, mustRead, replacement, reviews },
  };
}

export function jsonFeed({ title, filters, items, next }: FeedPage): string {
  return JSON.stringify({
    version: "https://jsonfeed.org/version/1.1",
    title,
    home_page_url: listAt("/browse", filters),
    feed_url: listAt("/feed.json", filters),
    next_url: next ? listAt("/feed.json", filters, next) : undefined,
    items: items.map((item) => ({
      id: ENTRY_ID_PREFIX + item.id,
      url: item.url,
      // JSON Feed's counterpart of a related link.
      external_url: pageOf(item),
      title: entryTitle(item),
      content_text: item.description || item.title,
      date_published: item.date ?? undefined,
      language: item.language ?? undefined,
      authors: [{ name: namesOf(item) ?? item.source.title }],
      tags: item.topics.map(({ slug }) => slug),
      ...(item.verdict && jsonReviews(item)),
    })),
  });
}

export function sourcesOpml(sources: ShownSource[]): string {
  const outlines = sources.map(
    ({ title, url, siteUrl }) => xml`
      <outline type="rss" text="${title}" xmlUrl="${url}"${siteUrl && xml` htmlUrl="${siteUrl}"`}/>`,
  );
  // OPML requires an outline, so the feeds go in a folder, which may be empty.
  return xmlDocument(xml`<opml version="2.0">
  <head><title>Django Cairn’s sources</title></head>
  <body>
    <outline text="Django Cairn">${outlines}
    </outline>
  </body>
</opml>`);
}

import { and, between, eq, max } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, sources } from "@/db/schema";
import { publicReviewers } from "@/lib/curation/reviews/reviewers";
import { publishedTrails } from "@/lib/curation/trails/read";
import { allAuthorSlugs } from "@/lib/index/authors/shown";
import type { View } from "@/lib/index/content/item";
import { visible } from "@/lib/index/content/visible";
import { allShownSources } from "@/lib/intake/sources/shown";
import { siteLink } from "@/lib/platform/settings";
import { GUIDED_LEVELS } from "@/lib/platform/vocabulary";
import { xml, xmlDocument } from "./xml";

/** The protocol's limit for one file. */
const MOST_ADDRESSES = 50_000;
const FIXED_PAGES = [
  "/",
  "/browse",
  "/docs",
  "/must-reads",
  "/reviews",
  "/trails",
  "/topics",
  "/packages",
  "/weekly",
  "/django",
  "/upgrade",
  "/authors",
  "/sources",
  "/suggest",
  "/tools",
  "/about",
];

/** Every address, or past the limit an index of parts: the pages, then content by ranges of ids. */
export async function sitemap(view: View): Promise<string> {
  const [pages, [highest]] = await Promise.all([
    pagePaths(view),
    db()
      .select({ id: max(content.id) })
      .from(content),
  ]);
  const lastId = highest?.id ?? 0;
  if (pages.length + lastId <= MOST_ADDRESSES)
    return listOf("urlset", "url", [...pages, ...(await contentPaths(1, view))]);
  const parts = Array.from(
    { length: Math.ceil(lastId / MOST_ADDRESSES) + 1 },
    (_, part) => `/sitemaps/${part}.xml`,
  );
  return listOf("sitemapindex", "sitemap", parts);
}

export async function sitemapPart(part: number, view: View): Promise<string> {
  return listOf("urlset", "url", await (part === 0 ? pagePaths(view) : contentPaths(part, view)));
}

async function pagePaths(view: View): Promise<string[]> {
  const [authors, reviewers, shown, trails] = await Promise.all([
    allAuthorSlugs(view.now),
    publicReviewers(view.now),
    allShownSources(view.now),
    publishedTrails(view),
  ]);
  return [
    ...FIXED_PAGES,
    ...GUIDED_LEVELS.map((level) => `/levels/${level}`),
    ...[...view.taxonomy.packages.keys()].map((name) => `/packages/${name}`),
    ...view.taxonomy.topics.map(({ slug }) => `/topics/${slug}`),
    ...view.taxonomy.django.map(({ version }) => `/django/${version}`),
    ...trails.map(({ slug }) => `/trails/${slug}`),
    ...authors.map((slug) => `/authors/${encodeURIComponent(slug)}`),
    ...reviewers.map(({ slug }) => `/reviewers/${encodeURIComponent(slug)}`),
    ...shown.map(({ slug }) => `/sources/${slug}`),
  ];
}

async function contentPaths(part: number, { now }: View): Promise<string[]> {
  const rows = await db()
    .select({ id: content.id })
    .from(content)
    .innerJoin(sources, eq(sources.id, content.sourceId))
    .where(and(visible(now), between(content.id, (part - 1) * MOST_ADDRESSES + 1, part * MOST_ADDRESSES)))
    .orderBy(content.id);
  return rows.map(({ id }) => `/content/${id}`);
}

function listOf(root: string, element: string, paths: string[]): string {
  const site = siteLink("");
  const entries = paths.map((path) => xml`<${element}><loc>${site + path}</loc></${element}>\n`);
  return xmlDocument(
    xml`<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries}</${root}>`,
  );
}

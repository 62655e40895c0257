import { and, eq, gte, lt, not, sql, type SQL } from "drizzle-orm";
import { content, sources } from "@/db/schema";
import { docsUrl } from "@/lib/analysis/django-docs";
import { compareVersions, versionRank } from "@/lib/analysis/version-order";
import { isBy } from "@/lib/index/authors/bylines";
import { keysOfPage, linksTo } from "@/lib/index/citations/pages";
import { DAY, later } from "@/lib/platform/time";
import type { Level } from "@/lib/platform/vocabulary";
import { isMustRead, isReviewed, readerLevel, type View } from "@/lib/index/content/item";
import { visible } from "@/lib/index/content/visible";
import { findPackage } from "@/lib/index/taxonomy/find-package";
import type { Taxonomy } from "@/lib/index/taxonomy/read";
import { addressKey } from "@/lib/reading/addresses";
import type { Filters } from "../filters";

export const WITH_SOURCE = sql`${content} join ${sources} on ${sources.id} = ${content.sourceId}`;

/** What is visible and passes every filter but `q`, for a query from `WITH_SOURCE`. */
export function conditionsOf(filters: Filters, { now, taxonomy }: View): SQL {
  const { tag, source, kind, level, django, python, lang, since, using, cites } = filters;
  const about = filters.package && (findPackage(filters.package, taxonomy)?.name ?? filters.package);
  const topics = tag.map((name) => topicSlug(name, taxonomy));
  const conditions = [
    visible(now),
    topics.length > 0 && sql`${content.topics} @> ${sql.param(topics)}::text[]`,
    // By id, so that the source's posts can be read in order from their index.
    source && sql`${content.sourceId} = (select id from ${sources} where slug = ${source})`,
    filters.author && isBy(filters.author),
    kind && eq(content.kind, kind),
    level && suitsLevel(level, now),
    filters.reviewed && isReviewed(now),
    filters.must_read && sql`${isReviewed(now)} and ${isMustRead(now)}`,
    django && sql`${content.django} @> array[${django}::text]`,
    python && sql`${content.python} @> array[${python}::text]`,
    about && sql`${content.packages} @> array[${about}::text]`,
    lang && eq(content.language, lang),
    since && and(not(content.undated), gte(content.posted, new Date(since))),
    filters.until && and(not(content.undated), lt(content.posted, endOf(filters.until))),
    using && suitsDjango(versionRank(using)),
    using && isNoLaterPage(using, taxonomy),
    cites && linksTo(sql.param(keysOfPage(cites))),
  ];
  return sql`${and(...conditions.map((condition) => condition || undefined))}`;
}

/** The first moment after a year or a day. */
function endOf(yearOrDay: string): Date {
  return later(new Date(yearOrDay.length === 4 ? `${yearOrDay}-12-31` : yearOrDay), DAY);
}

function topicSlug(name: string, { topics, merged }: Taxonomy): string {
  const spelled = (text: string): string => text.toLowerCase().replace(/[\s_-]+/g, "-");
  const isNamed = (text: string): boolean => spelled(text) === spelled(name);
  const topic =
    topics.find(({ slug }) => isNamed(slug) || slug === merged.get(name)) ??
    topics.find((one) => isNamed(one.name)) ??
    topics.find(({ aliases }) => aliases.some(isNamed));
  return topic?.slug ?? name;
}

function suitsLevel(level: Level, now: Date): SQL {
  // Written as two cases so that the planner can estimate the common one.
  return sql`((${content.estimatedLevel} in (${level}, 'all') and ${isReviewed(now)} is not true)
    or (${isReviewed(now)} and ${readerLevel(now)} in (${level}, 'all')))`;
}

export function suitsDjango(rank: number): SQL {
  const { worksFrom, brokenFrom } = content;
  return sql`(${worksFrom} is null or ${worksFrom} <= ${rank}) and (${brokenFrom} is null or ${brokenFrom} > ${rank})`;
}

/** Leaves out the pages of Django's documentation, release notes included, that came after this version. */
function isNoLaterPage(version: string, { arrivals, django }: Taxonomy): SQL {
  const notes = django.map((release) => [`releases/${release.version}/`, release.version] as const);
  const newer = [...arrivals, ...notes].filter(([, arrivedIn]) => compareVersions(arrivedIn, version) > 0);
  const keys = newer.map(([path]) => addressKey(docsUrl(path)));
  return sql`${content.id} <> all(array(select id from ${content} where url_key = any(${sql.param(keys)}::text[])))`;
}

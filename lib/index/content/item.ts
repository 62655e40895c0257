import { lte, sql, type SQL } from "drizzle-orm";
import { named, prepared, type Moment } from "@/db/prepared";
import { content, reviews, sources, users, type Content, type Release } from "@/db/schema";
import { atVersion, docsPathOf } from "@/lib/analysis/django-docs";
import { versionRank } from "@/lib/analysis/version-order";
import type { Verdict } from "@/lib/platform/verdicts";
import type { Kind, Level } from "@/lib/platform/vocabulary";
import { creditedNames, type Credited } from "../authors/bylines";
import { FAR_OLDER_YEARS, yearsBefore } from "../taxonomy/era";
import type { Taxonomy } from "../taxonomy/read";
import { currentRank, supportStatus } from "../taxonomy/support-status";
import { sourceTitle } from "./source-title";
import { mayBePromoted, replacementOf, reviewByline, verdictOf, type Replacement } from "./verdict";
import { reviewIsPublished } from "./visible";

/** A piece of content as readers see it. Nothing private may be added here. */
export interface Item {
  id: number;
  url: string;
  title: string;
  description: string;
  /** The byline as it was written. */
  author: string | null;
  /** The names in it, or the author whom an admin has named. */
  credits: Credited[];
  kind: Kind;
  posted: Date;
  /** If so, `posted` is only when Cairn first saw it. */
  undated: boolean;
  durationSeconds: number | null;
  source: { slug: string; title: string };
  topics: { slug: string; name: string }[];
  django: string[];
  python: string[];
  packages: string[];
  /** ISO 639-1. */
  language: string | null;
  level: Level | null;
  levelEstimated: boolean;
  /** Whether the estimate has enough evidence to be shown in a list. */
  levelIsClear: boolean;
  mustRead: boolean;
  /** Null with no published review. */
  verdict: Verdict | null;
  replacement: Replacement | null;
  /** APIs it uses that a released Django has removed. */
  outdated: Content["removedApis"];
  /** The abandoned packages that it relies on. */
  retiredPackages: { name: string; useInstead: string }[];
  /** Set when it is far older than the reader's version of Django. */
  predates: { version: string; years: number } | null;
  /** For a page of Django's documentation that older releases lack. */
  arrivedIn?: string;
  citedBy: number;
  /** The review to quote in a list. */
  review: { text: string; reviewer: string } | null;
}

/** What every read for readers needs to know. */
export interface View {
  now: Date;
  taxonomy: Taxonomy;
  /** The release that the reader has chosen. */
  release?: Release;
}

/** The same view, for a reader on this version of Django if it is one. */
export function withRelease(view: View, version: string | undefined): View {
  return { ...view, release: view.taxonomy.django.find((release) => release.version === version) };
}

export const isReviewed = (now: Moment): SQL => sql`(${lte(content.reviewedFrom, now)})`;
export const isMustRead = (now: Moment): SQL =>
  sql`(${lte(content.mustReadFrom, now)} and ${mayBePromoted(now)})`;

const ownReviews = (now: Moment): SQL =>
  sql`${reviews.contentId} = ${content.id} and ${reviewIsPublished(now)}`;

/** The level that most reviewers gave (the latest, on a tie), or else the estimate. */
export function readerLevel(now: Moment): SQL<Level | null> {
  return sql`case when ${isReviewed(now)} then (
    select ${reviews.level} from ${reviews} where ${ownReviews(now)}
    group by 1 order by count(*) desc, max(${reviews.publishDate}) desc, 1 limit 1
  ) else ${content.estimatedLevel} end`;
}

function quotedReview(now: Moment): SQL<Item["review"]> {
  return sql`case when ${isReviewed(now)} then (
    select json_build_object('text', left(${reviews.review}, 600), 'reviewer', ${reviewByline})
    from ${reviews} join ${users} on ${users.id} = ${reviews.userId}
    where ${ownReviews(now)} and ${reviews.review} <> ''
    order by ${reviews.verdict} <> 'recommended' desc, ${reviews.mustRead} desc, ${reviews.publishDate} desc limit 1
  ) end`;
}

type Row = Omit<Item, "posted" | "topics" | "retiredPackages" | "levelEstimated" | "outdated" | "predates"> &
  Pick<Content, "topics" | "retiredPackages" | "removedApis"> & { posted: string; reviewed: boolean };

const readRows = prepared<{ ids: number[]; now: Date }, { row: Row }>(
  (value) => {
    const now = value("now");
    const { id, url, title, description, author, kind, posted, undated, durationSeconds, levelIsClear } =
      content;
    const { topics, django, python, packages, retiredPackages, language, removedApis, citedBy } = content;
    const columns = named({
      ...{ id, url, title, description, author, kind, posted, undated, durationSeconds, levelIsClear },
      ...{ topics, django, python, packages, retiredPackages, language, removedApis, citedBy },
      source: sql`json_build_object('slug', ${sources.slug}, 'title', ${sourceTitle})`,
      credits: creditedNames,
      level: readerLevel(now),
      reviewed: sql`${isReviewed(now)} is true`,
      mustRead: sql`${isMustRead(now)} is true`,
      verdict: verdictOf(now),
      replacement: replacementOf(now),
      review: quotedReview(now),
    });
    // As JSON, which is read much more quickly than so many arrays.
    return sql`select to_json(item) as row from (
    select ${columns} from ${content} join ${sources} on ${sources.id} = ${content.sourceId}
    where ${id} = any(${value("ids")}::integer[])) as item`;
  },
  { keepPlan: true },
);

/** The items with these ids, in that order. Callers choose ids that their reader may see. */
export async function loadItems(ids: number[], view: View): Promise<Item[]> {
  const { now, taxonomy } = view;
  if (ids.length === 0) return [];
  const rows = (await readRows({ ids, now })).map(({ row }) => ({ ...row, posted: new Date(row.posted) }));

  const names = new Map(taxonomy.topics.map(({ slug, name }) => [slug, name]));
  const current = currentRank(taxonomy.django, now);
  const items = new Map<number, Item>();
  for (const { reviewed, removedApis, ...row } of rows) {
    items.set(row.id, {
      ...row,
      topics: row.topics.map((slug) => ({ slug, name: names.get(slug) ?? slug })),
      ...forRelease(row, view),
      retiredPackages: row.retiredPackages.flatMap((name) => {
        const useInstead = taxonomy.packages.get(name)?.useInstead;
        return useInstead ? { name, useInstead } : [];
      }),
      levelEstimated: row.level !== null && !reviewed,
      outdated: removedApis.filter(({ removedIn }) => versionRank(removedIn) <= current),
    });
  }
  return ids.flatMap((wanted) => items.get(wanted) ?? []);
}

/** The documentation opens at the reader's version, and anything else says if it is far older. */
function forRelease(
  { url, kind, posted, undated }: Pick<Item, "url" | "kind" | "posted" | "undated">,
  { release, now, taxonomy }: View,
): Pick<Item, "url" | "predates" | "arrivedIn"> {
  const arrivedIn = taxonomy.arrivals.get(docsPathOf(url) ?? "");
  if (!release || supportStatus(release, now) === "planned") return { url, arrivedIn, predates: null };
  const { version } = release;
  const years = kind === "docs" || undated ? 0 : Math.floor(yearsBefore(release, posted.getTime()));
  return {
    url: atVersion(url, version, arrivedIn),
    arrivedIn,
    predates: years >= FAR_OLDER_YEARS ? { version, years } : null,
  };
}

import { sql } from "drizzle-orm";
import {
  boolean,
  index,
  integer,
  json,
  jsonb,
  pgTable,
  primaryKey,
  smallint,
  text,
} from "drizzle-orm/pg-core";
import type { Analysis, RemovedApiUse } from "@/lib/analysis/types";
import { KINDS, LEVELS, NEWS } from "@/lib/platform/vocabulary";
import type { Section } from "@/lib/reading/types";
import { id, moment, termList, textList } from "./columns";
import { sources } from "./sources";

/** What reviewers have said in place of the analysis. */
export interface Corrections {
  topics?: string[];
  django?: string[];
  python?: string[];
  packages?: string[];
  dismissedApis?: string[];
  onTopic?: boolean;
}

type Later = "packages" | "retiredPackages";

/** An analysis from an earlier release lacks what was added since, until the post is analysed again. */
export type StoredAnalysis = Omit<Analysis, Later> & Partial<Pick<Analysis, Later>>;

export type EditableField = "url" | "title" | "description" | "author" | "posted" | "kind";

/**
 * How far up a list of the best it goes. Cited posts, official docs, talks and full articles rise; those that
 * are outdated or not in the site's language sink. News follows the rest, or the oldest would lead for
 * having been cited the longest. A series stands by its first part.
 */
export const merit = sql<number>`(case when news is not null or 'releases' = any(topics) then -3
  when series_part > 1 then 0 else
  least(cited_by, 10) + case when content.kind = 'docs' then 2
    when content.kind in ('talk', 'podcast') or text_length >= 2500 then 1 else 0 end
  - case when language <> 'en' then 2 else 0 end end
  - case when broken_from is null and retired_packages = '{}' then 0 else 20 end)`;

const FILTERED = [
  "listed",
  "undated",
  "sourceId",
  "kind",
  "estimatedLevel",
  "reviewedFrom",
  "mustReadFrom",
  "worksFrom",
  "brokenFrom",
  "citedBy",
  "topics",
  "django",
  "python",
] as const;

/** With these at its end, an index serves a filtered list without reading the rows that it passes over. */
const filteredOn = <Column>(table: Record<(typeof FILTERED)[number], Column>): Column[] =>
  FILTERED.map((name) => table[name]);

export const content = pgTable(
  "content",
  {
    id: id(),
    sourceId: integer()
      .notNull()
      .references(() => sources.id, { onDelete: "cascade" }),
    url: text().notNull(),
    urlKey: text().notNull().unique(),
    title: text().notNull(),
    description: text().notNull(),
    author: text(),
    kind: text({ enum: KINDS }).notNull(),
    posted: moment().notNull(),
    /** Nothing says when it was published, so `posted` is only when Cairn first saw it. */
    undated: boolean().notNull().default(false),
    durationSeconds: integer(),
    firstSeen: moment().notNull(),

    /** Who supplies its title and description: a feed or import, a page that a person added, or one found in an archive. */
    suppliedBy: text({ enum: ["feed", "page", "archive"] }).notNull(),
    /** A feed supplies it, but gave only a part of its text. */
    textFromPage: boolean().notNull().default(false),
    guid: text(),
    /** Of the entry as last stored, to tell a changed one without reading its text. */
    fingerprint: text().notNull(),
    /** How strong its source's claim to it is: see lib/index/content/source-precedence.ts. */
    precedence: smallint("standing").notNull(),
    textLength: integer().notNull(),

    /** Fields that a person has set, which no fetch overwrites. */
    edited: textList().$type<EditableField[]>(),
    corrections: jsonb().$type<Corrections>().notNull().default({}),
    hiddenReason: text(),

    /** Whether the link is alive. */
    active: boolean().notNull().default(true),
    lastChecked: moment().notNull(),
    nextCheck: moment(),
    stalenessCount: integer().notNull().default(0),
    /** What is wrong with the link, in a word and in a sentence: see lib/intake/links/state.ts. */
    linkTrouble: text({ enum: ["invalid", "blocked", "doubtful"] }),
    linkProblem: text(),
    troubleSince: moment(),
    /** An admin's word on the link, which no check overrules. */
    linkVerdict: text({ enum: ["alive", "dead"] }),

    // Analysis, with the corrections applied.
    analysisStamp: text().notNull(),
    onTopic: boolean().notNull(),
    topics: textList(),
    django: textList(),
    python: textList(),
    packages: textList(),
    /** The abandoned packages that it relies on. */
    retiredPackages: textList(),
    language: text(),
    news: text({ enum: NEWS }),
    estimatedLevel: text({ enum: LEVELS }),
    levelIsClear: boolean().notNull().default(false),
    removedApis: jsonb().$type<Omit<RemovedApiUse, "evidence">[]>().notNull().default([]),
    /** The `versionRank` of the first Django that has everything it uses. */
    worksFrom: integer(),
    /** The `versionRank` of the first Django that has dropped something it uses. */
    brokenFrom: integer(),
    seriesKey: text(),
    seriesPart: integer(),

    // Here rather than with the rest of the search index, so that a search can filter and sort without a join.
    titleTerms: termList(),
    /** The terms that it is about, the strongest first. */
    subjectTerms: termList(),

    /** When its first published review shows. A time, so that a scheduled review needs no job. */
    reviewedFrom: moment(),
    mustReadFrom: moment(),
    /** How many other sources link to it. */
    citedBy: integer().notNull().default(0),

    /** The row's own share of "visible": see lib/index/content/visible.ts. */
    listed: boolean()
      .notNull()
      .generatedAlwaysAs(sql`active and on_topic and hidden_reason is null`),
  },
  (table) => [
    index("content_newest").on(table.posted, table.id, ...filteredOn(table)),
    index("content_undated")
      .on(table.posted, table.id)
      .where(sql`undated`),
    index("content_by_source").on(table.sourceId, table.posted, table.id),
    index("content_by_byline").on(table.sourceId, sql`coalesce(author, '')`),
    index("content_by_topic").using("gin", table.topics).with({ gin_pending_list_limit: 64 }),
    index("content_by_django").using("gin", table.django).with({ gin_pending_list_limit: 64 }),
    index("content_by_python").using("gin", table.python).with({ gin_pending_list_limit: 64 }),
    index("content_by_package").using("gin", table.packages).with({ gin_pending_list_limit: 64 }),
    index("content_with_packages")
      .on(table.id)
      .where(sql`packages <> '{}'`),
    index("content_by_language").on(table.language, table.posted, table.id),
    index("content_by_kind").on(table.kind, table.posted, table.id),
    index("content_by_merit").on(merit, table.posted, table.id, ...filteredOn(table)),
    index("content_by_level").on(table.estimatedLevel),
    index("content_by_title_term").using("gin", table.titleTerms).with({ gin_pending_list_limit: 256 }),
    index("content_by_subject").using("gin", table.subjectTerms).with({ gin_pending_list_limit: 1024 }),
    index("content_must_read")
      .on(table.mustReadFrom)
      .where(sql`must_read_from is not null`),
    index("content_by_stamp").on(table.analysisStamp),
    index("content_series")
      .on(table.sourceId, table.seriesKey)
      .where(sql`series_key is not null`),
    index("content_reviewed")
      .on(table.posted, table.id)
      .where(sql`reviewed_from is not null`),
    index("content_most_cited").on(table.citedBy, table.posted, table.id),
    index("content_by_last_check").on(table.lastChecked),
    index("content_by_next_check")
      .on(table.nextCheck)
      .where(sql`next_check is not null`),
    index("content_link_trouble")
      .on(table.linkTrouble, table.troubleSince)
      .where(sql`link_trouble is not null`),
  ],
);

export const contentId = () =>
  integer()
    .notNull()
    .references(() => content.id, { onDelete: "cascade" });

/** The bulky part of a post, apart so that lists read narrow rows. Never shown whole. */
export const contentTexts = pgTable("content_texts", {
  contentId: contentId().primaryKey(),
  sections: json().$type<Section[]>().notNull(),
  links: textList(),
  /** As the feed wrote them. */
  tags: textList(),
  /** What the machine found, with its evidence, before corrections. */
  analysis: jsonb().$type<StoredAnalysis>().notNull(),
});

/** Addresses that a post has left, so that a feed which still lists one adds no twin. */
export const contentAliases = pgTable(
  "content_aliases",
  {
    urlKey: text().primaryKey(),
    contentId: contentId(),
    /** The id of the row that was merged away, whose page redirects. */
    formerId: integer(),
    /** "relisted" if its feed gave it another address, and may take that back. "copy" if a cross-post is there. */
    reason: text({ enum: ["relisted", "copy"] }),
  },
  (table) => [index().on(table.contentId), index().on(table.formerId)],
);

/** Where a post links to, indexed or not: the target may arrive later. */
export const contentLinks = pgTable(
  "content_links",
  { contentId: contentId(), targetKey: text().notNull() },
  (table) => [primaryKey({ columns: [table.contentId, table.targetKey] }), index().on(table.targetKey)],
);

export type ContentAlias = typeof contentAliases.$inferSelect;
export type Content = typeof content.$inferSelect;

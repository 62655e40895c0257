import { sql, type SQL } from "drizzle-orm";
import { db } from "@/db/connection";
import { prepared, type Moment } from "@/db/prepared";
import { content, sources } from "@/db/schema";
import { LEVELS } from "@/lib/platform/vocabulary";
import { isMustRead, isReviewed, readerLevel, type View } from "@/lib/index/content/item";
import { sourceTitle } from "@/lib/index/content/source-title";
import { WITH_SOURCE } from "./conditions";
import { MOST_COUNTED_IN_LIST, SMALL_INDEX } from "./count-limits";
import type { Filters } from "../filters";
import { newestId } from "../matching/frequencies";
import type { Counts, Facet } from "../types";

const MAX_SOURCES = 20;

type Tally = { facet: Facet; value: string; label: string | null; count: number };

/** Counts a list, up to a cap. */
export async function countList(where: SQL, filters: Filters, view: View): Promise<Counts> {
  // The newest posts are the best sample, but sorting is only free where an index is in that order.
  const needsSorting =
    filters.tag.length > 0 || filters.django || filters.python || filters.package || filters.level;
  const order = needsSorting ? sql`` : sql`order by ${content.posted} desc`;
  const isSmall = (await newestId(db())) <= SMALL_INDEX;
  const most = MOST_COUNTED_IN_LIST[isSmall ? "small" : "large"];
  const which = sql`${where} ${order} limit ${most}`;
  if (isSmall) {
    const counts = countsOf(await db().execute<Tally>(tallying(which, view.now)), view);
    return { ...counts, capped: counts.total === most };
  }
  // Counting so few takes less time than planning how to, and counting by id has its plan ready.
  const [row] = await db().execute<{ ids: number[] }>(
    sql`select to_json(array(select ${content.id} from ${WITH_SOURCE} where ${which})) as ids`,
  );
  const ids = row?.ids ?? [];
  return countMatches(ids, ids.length === most, view);
}

const tallyMatches = prepared<{ ids: number[]; now: Date }, Tally>(
  (value) => tallying(sql`${content.id} = any(${value("ids")}::integer[])`, value("now")),
  { keepPlan: true },
);

export async function countMatches(ids: number[], capped: boolean, view: View): Promise<Counts> {
  return { ...countsOf(await tallyMatches({ ids, now: view.now }), view), capped };
}

function tallying(which: SQL, now: Moment): SQL {
  return sql`
    with counted as materialized (
      select ${content.topics}, ${content.django}, ${content.python}, ${content.kind}, ${sources.slug},
        ${content.packages}, ${content.language}, ${readerLevel(now)} as level,
        ${isReviewed(now)} as reviewed, ${isMustRead(now)} as must_read
      from ${WITH_SOURCE} where ${which})
    select 'source' as facet, slug as value, ${sourceTitle} as label, count from (
      select slug, count(*)::int from counted group by 1 order by 2 desc, 1 limit ${MAX_SOURCES}) largest
      join ${sources} using (slug)
    union all select 'package', unnest(packages), null, count(*)::int from counted group by 2
    union all select 'lang', language, null, count(*)::int from counted where language is not null group by 2
    union all select 'kind', kind, null, count(*)::int from counted group by 2
    union all select 'level', level, null, count(*)::int from counted where level is not null group by 2
    union all select 'tag', unnest(topics), null, count(*)::int from counted group by 2
    union all select 'django', unnest(django), null, count(*)::int from counted group by 2
    union all select 'python', unnest(python), null, count(*)::int from counted group by 2
    union all select 'reviewed', '1', 'Reviewed', count(*)::int from counted where reviewed
    union all select 'must_read', '1', 'Must-read', count(*)::int from counted where must_read`;
}

function countsOf(tallies: Tally[], { taxonomy }: View): Omit<Counts, "capped"> {
  const topicNames = new Map(taxonomy.topics.map(({ slug, name }) => [slug, name]));
  const valuesOf = (wanted: Facet, from: Tally[] = tallies): Counts["facets"][Facet] =>
    from
      .filter(({ facet, count }) => facet === wanted && count > 0)
      .sort((a, b) => b.count - a.count || (a.value < b.value ? -1 : 1))
      .map(({ value, label, count }) => ({
        value,
        label: label ?? (wanted === "tag" ? topicNames.get(value) : undefined) ?? value,
        count,
      }));
  const kind = valuesOf("kind");
  return {
    total: sum(kind),
    facets: {
      kind,
      level: valuesOf("level", withAllLevels(tallies)),
      tag: valuesOf("tag"),
      django: valuesOf("django"),
      python: valuesOf("python"),
      package: valuesOf("package"),
      lang: valuesOf("lang"),
      source: valuesOf("source"),
      reviewed: valuesOf("reviewed"),
      must_read: valuesOf("must_read"),
    },
  };
}

/** The filter for a level also keeps what is for all levels, so its count does too. */
function withAllLevels(tallies: Tally[]): Tally[] {
  return LEVELS.map((level) => {
    const kept = tallies.filter(({ facet, value }) => facet === "level" && [level, "all"].includes(value));
    return { facet: "level", value: level, label: null, count: sum(kept) };
  });
}

function sum(tallies: { count: number }[]): number {
  return tallies.reduce((total, { count }) => total + count, 0);
}

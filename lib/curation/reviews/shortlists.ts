import { sql, type SQL } from "drizzle-orm";
import { content, merit, reports, reviewSkips, sources } from "@/db/schema";
import { isMustRead, readerLevel } from "@/lib/index/content/item";
import { visible } from "@/lib/index/content/visible";
import { WITH_SOURCE } from "@/lib/search/lists/conditions";
import type { Filters } from "@/lib/search/filters";
import { DAY, earlier } from "@/lib/platform/time";
import type { Level } from "@/lib/platform/vocabulary";
import { isOpenNomination } from "./nominations";

export const SHORTLISTS = ["cited", "new", "gaps", "nominated", "skipped"] as const;
export type Shortlist = (typeof SHORTLISTS)[number];

const PER_GAP = 2;
const PER_GAP_OF_ONE_TOPIC = 8;
const SUBSTANTIAL_CHARACTERS = 4000;
const RECENT_DAYS = 5 * 365;
const QUOTED_NOMINATIONS = 3;

/** An item on a shortlist, and why it is there. */
export type Candidate = {
  id: number;
  gap?: { topic: string; level: Level };
  nominations?: { count: number; notes: string[] };
};

interface Desk {
  /** What is visible and passes the filters. */
  where: SQL;
  filters: Filters;
  userId: string | null;
  now: Date;
}

const isUnskipped = ({ userId }: Desk): SQL =>
  sql`${content.id} not in (select content_id from ${reviewSkips} where user_id = ${userId})`;

/** A scheduled review counts as done. Docs and issues of newsletters are left out unless asked for. */
function isWaiting(desk: Desk): SQL {
  const { where, filters } = desk;
  const isCommunityPost =
    !filters.kind && !filters.source && sql`and ${content.kind} not in ('docs', 'newsletter')`;
  return sql`${where} and ${content.reviewedFrom} is null and ${isUnskipped(desk)} ${isCommunityPost || undefined}`;
}

function waiting(desk: Desk, which: SQL, order: SQL): SQL {
  return sql`select ${content.id} from ${WITH_SOURCE} where ${isWaiting(desk)} and ${which}
    order by ${order}, ${content.id} desc`;
}

/** For each topic and level that has no must-read, the posts most likely to become one. The largest topics lead. */
function gaps(desk: Desk): SQL {
  const { filters, now } = desk;
  const strength = sql`${merit} + 2 * (place = 1)::int + (${content.textLength} >= ${SUBSTANTIAL_CHARACTERS})::int
    + (not ${content.undated} and ${content.posted} > ${earlier(now, RECENT_DAYS * DAY).toISOString()})::int`;
  const isChosen =
    filters.tag.length > 0 ? sql`topic = any(${sql.param(filters.tag)})` : sql`topic <> 'releases'`;
  return sql`
    with covered as materialized (
      select distinct unnest(${content.topics}) as topic, ${readerLevel(now)} as level
      from ${content} join ${sources} on ${sources.id} = ${content.sourceId}
      where ${visible(now)} and ${isMustRead(now)}
    ), ranked as (
      select ${content.id}, topic, place, ${content.estimatedLevel} as level,
        count(*) over (partition by topic) as size,
        row_number() over (partition by topic, ${content.estimatedLevel}
          order by ${strength} desc, ${content.posted} desc, ${content.id}) as standing
      from ${WITH_SOURCE}, unnest(${content.topics}) with ordinality as topics (topic, place)
      where ${isWaiting(desk)} and ${isChosen} and ${content.news} is null and ${content.estimatedLevel} <> 'all'
    ), strongest as (
      select distinct on (id) * from ranked
      where standing <= ${filters.tag.length > 0 ? PER_GAP_OF_ONE_TOPIC : PER_GAP} and not exists (
        select from covered where covered.topic = ranked.topic and covered.level in (ranked.level, 'all'))
      order by id, standing, place
    )
    select id, json_build_object('topic', topic, 'level', level) as gap from strongest
    order by size desc, topic, array_position('{beginner,intermediate,expert}', level), standing`;
}

/** Reviewed items too: a reader may think that one deserves another look. */
function nominated(desk: Desk): SQL {
  const notes = sql`(array_agg(${reports.details} order by ${reports.id} desc)
    filter (where ${reports.details} <> ''))[1:${sql.raw(String(QUOTED_NOMINATIONS))}]`;
  return sql`
    select ${content.id}, json_build_object('count', count(*), 'notes', coalesce(${notes}, '{}')) as nominations
    from ${WITH_SOURCE} join ${reports} on ${reports.contentId} = ${content.id}
    where ${desk.where} and ${isOpenNomination} and ${isUnskipped(desk)}
    group by ${content.id} order by count(*) desc, min(${reports.id})`;
}

/** Each selects `Candidate`s, in order. */
export const SHORTLIST_QUERIES: Record<Shortlist, (desk: Desk) => SQL> = {
  cited: (desk) =>
    waiting(
      desk,
      // News is much cited, and leaves a reviewer nothing to say.
      desk.filters.tag.length > 0
        ? sql`true`
        : sql`${content.news} is null and 'releases' <> all(${content.topics})`,
      sql`${content.citedBy} desc, ${content.posted} desc`,
    ),
  new: (desk) =>
    waiting(
      desk,
      sql`not ${content.undated} and ${content.posted} >= ${earlier(desk.now, 7 * DAY).toISOString()}`,
      sql`${content.posted} desc`,
    ),
  gaps,
  nominated,
  skipped: ({ where, userId }) => sql`
    select ${content.id} from ${WITH_SOURCE} join ${reviewSkips} on ${reviewSkips.contentId} = ${content.id}
    where ${where} and ${reviewSkips.userId} = ${userId} order by ${reviewSkips.skippedAt} desc, ${content.id}`,
};

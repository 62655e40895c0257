import { sql } from "drizzle-orm";
import { among } from "@/db/operators";
import { prepared } from "@/db/prepared";
import { content, trails, trailSteps } from "@/db/schema";
import { readPost } from "@/lib/analysis/post";
import type { Analysis, LevelGuess, Package } from "@/lib/analysis/types";
import { selectTrails, type TrailSummary } from "@/lib/curation/trails/read";
import { analyserFor } from "@/lib/index/content/findings";
import type { View } from "@/lib/index/content/item";
import type { Filters } from "@/lib/search/filters";
import { findPackage } from "@/lib/index/taxonomy/find-package";
import { GUIDED_LEVELS, type GuidedLevel, type Level } from "@/lib/platform/vocabulary";
import { apisAskedAbout, subjectOf, type AskedApis } from "./asked-apis";
import { comparisonFor, type Comparison } from "./comparison";

const MOST_TRAILS = 2;
/** A trail is on a topic when this share of its steps are. */
const SHARE_OF_STEPS = 0.3;
/** A longer search asks something too particular for a whole trail to answer. */
const LONGEST_FOR_TRAILS = 9;

/** What Cairn itself knows that bears on a list, to stand above it. */
export interface Signposts extends AskedApis {
  package?: Package;
  comparison?: Comparison;
  /** For a list of all that is at one level. */
  level?: GuidedLevel;
  trails: TrailSummary[];
}

export async function signpostsFor(filters: Filters, view: View): Promise<Signposts> {
  if (filters.cursor) return { removed: [], added: [], trails: [] };
  const q = subjectOf(filters);
  const apis = apisAskedAbout(filters, view);
  const comparison = await comparisonFor(q, view);
  return {
    ...apis,
    package: findPackage(q || (filters.package ?? ""), view.taxonomy),
    comparison,
    level: q || filters.tag.length > 0 ? undefined : GUIDED_LEVELS.find((level) => level === filters.level),
    trails:
      apis.removed.length > 0 || apis.code || comparison ? [] : await trailsFor({ ...filters, q }, view),
  };
}

/** Whether they say just what to do, so that nothing in the list need answer. */
export function hasFix({ removed, code, package: known, comparison }: Signposts): boolean {
  return (
    removed.length > 0 ||
    Boolean(code?.findings.length || known?.useInstead || comparison?.alternatives.length)
  );
}

interface Wanted {
  topics: string[];
  phrase: string | null;
  /** The only level that the reader wants. */
  level: Level | null;
  /** The levels at which a trail is not offered for its topic alone. */
  unsuited: Level[];
}

/** Those on the topics or with the phrase in their title. With neither, all that are for the level. */
const findTrails = prepared<Wanted, { id: number }>(
  (value) => {
    const [topics, phrase] = [sql`${value("topics")}::text[]`, sql`${value("phrase")}::text`];
    const share = sql`select avg((${content.topics} @> ${topics})::int)
      from ${trailSteps} join ${content} on ${content.id} = ${trailSteps.contentId}
      where ${trailSteps.trailId} = ${trails.id}`;
    const isOnTopics = sql`${trails.level} <> all(${value("unsuited")}::text[]) and (${share}) >= ${SHARE_OF_STEPS}`;
    return sql`
      select ${trails.id} from ${trails}
      where ${trails.published} and ${trails.level} in (coalesce(${value("level")}::text, ${trails.level}), 'all')
        and (strpos(lower(${trails.title}), lower(${phrase})) > 0
          or case when ${topics} = '{}' then ${phrase} is null else ${isOnTopics} end)`;
  },
  { keepPlan: true },
);

async function trailsFor(filters: Filters, view: View): Promise<TrailSummary[]> {
  const { q, tag, level, source, kind } = filters;
  if (source || kind || filters.package || (q && q.split(/\s+/).length > LONGEST_FOR_TRAILS)) return [];
  const search = q ? readSearch(q, view) : undefined;
  const topics = search?.topics ?? tag;
  const phrase = q?.includes(" ") ? q : null;
  if (topics.length === 0 && (q ? !phrase : !level)) return [];
  const unsuited = search && !level ? levelsUnsuitedTo(search.level) : [];
  const ids = (await findTrails({ topics, phrase, level: level ?? null, unsuited })).map(({ id }) => id);
  const found = ids.length > 0 ? await selectTrails(among(trails.id, ids), view) : [];
  return found.filter(({ stepCount }) => stepCount > 0).slice(0, MOST_TRAILS);
}

/** A search is read as a title would be. */
function readSearch(title: string, { taxonomy, now }: View): Analysis {
  const details = { url: "", title, description: "", tags: [], kind: "article" as const, posted: now };
  return analyserFor(taxonomy).analyse(readPost(details, { sections: [], links: [] }));
}

/** Anyone may ask "no such table". Only words such as "zero downtime" show that the basics are behind a reader. */
function levelsUnsuitedTo(guess: LevelGuess | null): Level[] {
  if (!guess?.clear) return ["expert"];
  if (guess.value === "beginner") return ["intermediate", "expert"];
  return guess.value === "expert" ? ["beginner"] : [];
}

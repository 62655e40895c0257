import { sql, type SQL } from "drizzle-orm";
import { among } from "@/db/operators";
import { content } from "@/db/schema";
import type { View } from "@/lib/index/content/item";
import { findAnswers, invitesPartialMatches, isLiteralMatch } from "./ranking/answers";
import { distinct } from "./matching/candidates";
import { comparePlaces, type Cursor, type Place } from "./cursor";
import { newestId } from "./matching/frequencies";
import { matchesInOrder, nextMatches } from "./matching/in-order";
import { checkWithin, searching, type Scope } from "./matching/matching";
import type { Stretch } from "./lists/order";
import type { Ranked } from "./ranking/rank";
import type { Query } from "./query/query";
import { understand, type Asked, type Understood } from "./query/understand";

export interface PostSearch extends Understood {
  places: Place[];
  /** Empty where the matches were only sorted. */
  ranked: Ranked[];
  /** All that were scored, in the same order. */
  considered: Ranked[];
  /** Whether the query names a thing, and posts have it as typed. */
  isLiteralMatch: boolean;
  indexSize: number;
  asOf?: Cursor["asOf"];
}

interface Search extends Stretch {
  asked: Asked;
  /** What is visible and passes the other filters. */
  where: SQL;
  asOf: Cursor["asOf"];
}

/** The next places of a search. */
export function searchPosts(
  { asked, where, asOf, check, ...stretch }: Search,
  view: View,
): Promise<PostSearch> {
  return searching(async (tx) => {
    // A cursor comes from outside, and must not bring a scheduled review forward.
    const time = Math.min(asOf?.[0] ?? Infinity, view.now.getTime());
    const lastId = asOf?.[1] ?? (await newestId(tx));
    const byScore = stretch.sort === "best";
    // Written so, the planner knows that nearly every post passes, and cannot take it for a way into the table.
    const storedThen = byScore ? sql`and (${content.id} > ${lastId}) is not true` : undefined;
    const scope = {
      tx,
      now: view.now,
      check: checkWithin(lastId, check),
      where: sql`${where} ${storedThen}`,
    };
    const understood = await understand(scope, asked, lastId);
    const found = understood.matches;
    // Every order holds what the best-first one does. Only where that is just the matches can ranking be spared.
    if (!byScore && isLiteralMatch(understood) && !invitesPartialMatches(understood)) {
      const places = await matchesInOrder(scope, understood.query, [], stretch, lastId);
      return { ...understood, places, ranked: [], considered: [], isLiteralMatch: true, indexSize: lastId };
    }

    const bounds = { lastId, lastPassage: asOf?.[2] };
    const { lastPassage, ...answers } = await findAnswers(scope, understood, bounds, {
      ...view,
      now: new Date(time),
    });
    const ids = answers.ranked.map(({ id }) => id);
    return {
      ...understood,
      ...answers,
      indexSize: lastId,
      asOf: [time, lastId, lastPassage],
      matches: { ...found, seen: distinct([found.seen, ids]) },
      places: byScore
        ? await inRankOrder(scope, answers.query, answers.ranked, found.capped, stretch, lastId)
        : await matchesInOrder(scope, answers.query, ids, stretch, lastId),
    };
  });
}

/** The ranked posts, and after them any matches that were too many to rank, the newest first. */
async function inRankOrder(
  scope: Scope,
  query: Query,
  ranked: Place[],
  hasMore: boolean,
  { after, count }: Stretch,
  indexSize: number,
): Promise<Place[]> {
  const places = ranked.filter((place) => !after || comparePlaces(after, place) < 0).slice(0, count);
  if (!hasMore || places.length === count) return places;
  const unranked = sql`${scope.where} and not ${among(
    content.id,
    ranked.map(({ id }) => id),
  )}`;
  const rest = await nextMatches(
    { ...scope, where: unranked },
    query,
    { sort: "newest", after: after?.part === 1 ? after : undefined, count: count - places.length },
    indexSize,
  );
  return [...places, ...rest.map((place) => ({ ...place, part: 1 }))];
}

import { and, eq, isNotNull, or } from "drizzle-orm";
import { db } from "@/db/connection";
import { sources } from "@/db/schema";
import { hasArchive } from "../archive/due";
import { isFetchable } from "../fetching/due";

export interface FeedTotals {
  /** The feeds that Cairn fetches and the blogs that it reads without one, failing or not. */
  fetched: number;
  failing: number;
  held: number;
  /** An example of the error that most failing feeds have, whatever host it names. */
  commonestError: string | null;
}

export async function countFeeds(): Promise<FeedTotals> {
  const isReadSite = and(eq(sources.type, "site"), hasArchive());
  const feeds = await db()
    .select({ error: sources.lastError })
    .from(sources)
    .where(or(isFetchable, isReadSite));
  const errors = feeds.flatMap(({ error }) => error ?? []);
  const held = await db().$count(sources, isNotNull(sources.holdReason));
  return { fetched: feeds.length, failing: errors.length, held, commonestError: commonestError(errors) };
}

export function commonestError(errors: string[]): string | null {
  const alike = new Map<string, string[]>();
  for (const error of errors) {
    const kind = error.replace(/\S+\.\S+/g, "");
    if (!alike.get(kind)?.push(error)) alike.set(kind, [error]);
  }
  return [...alike.values()].sort((a, b) => b.length - a.length)[0]?.[0] ?? null;
}

import { eq, sql } from "drizzle-orm";
import { db, type Queryable } from "@/db/connection";
import { among } from "@/db/operators";
import { prepared } from "@/db/prepared";
import { content, contentAliases, type Content, type ContentAlias } from "@/db/schema";
import { DAY, isoDay } from "@/lib/platform/time";
import type { Entry } from "@/lib/reading/types";

/** An entry on its way in. */
export interface Arrival {
  entry: Entry;
  key: string;
  fingerprint: string;
  precedence: number;
  textLength: number;
}

/** The row that an arrival already has, and how it was recognised. */
export interface Match {
  row: Content;
  by: "address" | "former address" | "likeness";
  alias?: ContentAlias;
}

/** Everything that the feed lists now, of which a batch of arrivals may be only a part. */
export interface Listing {
  sourceId: number;
  keys: Set<string>;
  /** The ids of the source's rows that it no longer lists, under their guids and under their titles. */
  dropped: Map<string, number[]>;
  /** Guids that the source has given to more than one post. */
  reusedGuids: Set<string | null>;
}

export async function listingOf(sourceId: number, arrivals: Arrival[]): Promise<Listing> {
  const keys = new Set(arrivals.map(({ key }) => key));
  const { id, urlKey, guid, title } = content;
  const stored = await db()
    .select({ id, urlKey, guid, title })
    .from(content)
    .where(eq(content.sourceId, sourceId));
  const dropped = new Map<string, number[]>();
  for (const row of stored.filter((row) => !keys.has(row.urlKey))) {
    for (const name of namesOf(row)) if (!dropped.get(name)?.push(row.id)) dropped.set(name, [row.id]);
  }
  const reusedGuids = new Set([stored, arrivals.map(({ entry }) => entry)].flatMap(repeatedGuids));
  return { sourceId, keys, dropped, reusedGuids };
}

function repeatedGuids(posts: Pick<Entry, "guid">[]): (string | null)[] {
  const seen = new Set<string | null>();
  return posts.map(({ guid }) => guid).filter((guid) => seen.size === seen.add(guid).size);
}

function namesOf({ guid, title }: Pick<Entry, "guid" | "title">): string[] {
  return guid ? [guid, title] : [title];
}

export async function matchRows(
  tx: Queryable,
  arrivals: Arrival[],
  listing: Listing,
): Promise<Map<Arrival, Match>> {
  const matches = new Map<Arrival, Match>();
  const unmatched = (): Arrival[] => arrivals.filter((arrival) => !matches.has(arrival));
  const keys = (): string[] => unmatched().map(({ key }) => key);
  const { aliases, rows } = await storedAt(tx, keys());
  const record = (by: Match["by"], find: (arrival: Arrival) => Content | undefined): void => {
    for (const arrival of unmatched()) {
      const row = find(arrival);
      const alias =
        by === "former address" ? aliases.find(({ urlKey }) => urlKey === arrival.key) : undefined;
      if (row) matches.set(arrival, { row, by, alias });
    }
  };

  record("address", ({ key }) => rows.find((row) => row.urlKey === key));
  const former = aliases.filter(({ urlKey }) => keys().includes(urlKey));
  const moved = await rowsWith(
    tx,
    former.map(({ contentId }) => contentId),
  );
  record("former address", ({ key }) => {
    const alias = former.find(({ urlKey }) => urlKey === key);
    return moved.find(({ id }) => id === alias?.contentId);
  });

  const unlisted = new Set(await lookalikes(tx, unmatched(), listing));
  for (const row of moved) unlisted.forEach((other) => other.id === row.id && unlisted.delete(other));
  record("likeness", ({ entry }) => {
    const row = [...unlisted].find((candidate) => isSamePost(entry, candidate, listing));
    return row && unlisted.delete(row) ? row : undefined;
  });
  return matches;
}

const findAny = prepared<{ keys: string[] }>(
  (value) => sql`
    select from unnest(${value("keys")}::text[]) as key
    where (select true from ${content} where url_key = key) or (select true from ${contentAliases} where url_key = key)
    limit 1`,
);

async function storedAt(
  tx: Queryable,
  keys: string[],
): Promise<{ aliases: ContentAlias[]; rows: Content[] }> {
  // A much quicker question, which settles it for a feed that is new.
  if ((await findAny({ keys }, tx)).length === 0) return { aliases: [], rows: [] };
  const [aliases, rows] = await Promise.all([
    tx.select().from(contentAliases).where(among(contentAliases.urlKey, keys)),
    tx.select().from(content).where(among(content.urlKey, keys)),
  ]);
  return { aliases, rows };
}

/** The source's own rows that share a guid or a title with an arrival, and that its feed has dropped. */
async function lookalikes(tx: Queryable, arrivals: Arrival[], listing: Listing): Promise<Content[]> {
  const names = new Set(arrivals.flatMap(({ entry }) => namesOf(entry)));
  const ids = [...names].flatMap((name) => listing.dropped.get(name) ?? []);
  const rows = await rowsWith(tx, ids);
  return rows.filter((row) => row.sourceId === listing.sourceId && !listing.keys.has(row.urlKey));
}

async function rowsWith(tx: Queryable, ids: number[]): Promise<Content[]> {
  return ids.length === 0 ? [] : tx.select().from(content).where(among(content.id, ids));
}

/**
 * Whether a post has only changed its address. No one sign is enough: feeds reuse guids, and a
 * weekly post reuses its title.
 */
function isSamePost(entry: Entry, row: Content, { reusedGuids }: Listing): boolean {
  const sameGuid = entry.guid !== null && entry.guid === row.guid;
  const sameTitle = entry.title === row.title;
  const sameText = entry.summary !== "" && entry.summary === row.description;
  if (!entry.published || row.undated) return sameTitle && (sameGuid || sameText);
  const apart = Math.abs(entry.published.getTime() - row.posted.getTime());
  if (apart === 0) return sameTitle || (sameGuid && (sameText || !reusedGuids.has(entry.guid)));
  // A new blog engine may drop the time of day, or shift it by a time zone.
  if (sameTitle && isoDay(entry.published) === isoDay(row.posted)) return true;
  const sameSlug = slugOf(entry.url) === slugOf(row.url);
  return sameTitle && (apart < DAY ? sameGuid || sameText || sameSlug : sameGuid && sameText);
}

function slugOf(url: string): string | undefined {
  return url
    .replace(/(?:\/|\.html?)$/, "")
    .split("/")
    .at(-1);
}

import { and, eq, gt, isNull, not, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { among } from "@/db/operators";
import { content } from "@/db/schema";
import { DAY, earlier } from "@/lib/platform/time";
import { readableTitle, VIDEO_FILE_NAME } from "@/lib/reading/file-name-title";
import { writingContent } from "./lock";
import { mergeContent } from "./merge";
import { refreshPosts } from "./reanalyse";

const RECENT_MS = 2 * DAY;
const MOST_MERGES = 200;
const MOST_RETITLED = 200;

/** What can be put right from the stored rows alone, whichever release stored them. */
export async function mendContent(now: Date): Promise<void> {
  await markUndated();
  await retitleTalks(now);
  await mergeDeadTwins(now);
  await hastenCrossPosts(now);
}

/** No author's date is the very millisecond at which Cairn first saw the post. */
async function markUndated(): Promise<void> {
  const { undated, posted, firstSeen, edited } = content;
  const isUnmarked = and(not(undated), eq(posted, firstSeen), sql`not 'posted' = any(${edited})`);
  if ((await db().$count(content, isUnmarked)) === 0) return;
  await writingContent((tx) => tx.update(content).set({ undated: true }).where(isUnmarked));
}

/** An event is imported once, so no fetch would ever replace the file names that its talks were stored under. */
async function retitleTalks(now: Date): Promise<void> {
  const { id, kind, title, edited } = content;
  const hasFileName = and(
    eq(kind, "talk"),
    sql`${title} ~* ${VIDEO_FILE_NAME} and not 'title' = any(${edited})`,
  );
  if ((await db().$count(content, hasFileName)) === 0) return;
  await writingContent(async (tx) => {
    const talks = await tx.select({ id, title }).from(content).where(hasFileName).limit(MOST_RETITLED);
    for (const talk of talks)
      await tx
        .update(content)
        .set({ title: readableTitle(talk.title) })
        .where(eq(id, talk.id));
    await refreshPosts(
      tx,
      talks.map((talk) => talk.id),
      now,
    );
  });
}

/** A post that was stored again at a new address gets back the reviews of its old row, once that link is dead. */
async function mergeDeadTwins(now: Date): Promise<void> {
  const pairs = await db().execute<{ keep: number; drop: number }>(sql`
    select min(living.id) as keep, dead.id as drop
    from ${content} dead join ${content} living on living.source_id = dead.source_id
      and living.posted between dead.posted - interval '1 day' and dead.posted + interval '1 day'
    where dead.link_trouble = 'invalid' and not dead.active and dead.link_verdict is null
      and living.active and living.link_trouble is null and living.first_seen > dead.first_seen
      and not dead.undated and not living.undated
      and (living.guid = dead.guid and living.posted = dead.posted or living.title = dead.title
        and (living.posted at time zone 'UTC')::date = (dead.posted at time zone 'UTC')::date)
    group by dead.id having count(*) = 1 limit ${MOST_MERGES}`);
  for (const pair of pairs) await writingContent((tx) => mergeContent(tx, pair, now));
}

/** Only its page shows a cross-post to be one, so a new post with another source's title need not wait a month for its check. */
async function hastenCrossPosts(now: Date): Promise<void> {
  const isUnchecked = and(eq(content.lastChecked, content.firstSeen), isNull(content.nextCheck));
  const twins = await db().execute<{ id: number; other: number }>(sql`
    select ${content.id}, other.id as other from ${content}
    join ${content} other on other.title = ${content.title} and other.source_id <> ${content.sourceId}
      and other.kind = 'article' and other.listed
    where ${gt(content.lastChecked, earlier(now, RECENT_MS))} and ${isUnchecked}
      and ${content.kind} = 'article' and ${content.listed} limit ${MOST_MERGES}`);
  const ids = twins.flatMap(({ id, other }) => [id, other]);
  if (ids.length === 0) return;
  await writingContent((tx) =>
    tx
      .update(content)
      .set({ nextCheck: now })
      .where(and(among(content.id, ids), isUnchecked)),
  );
}

import { and, eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { among } from "@/db/operators";
import { content, type Source } from "@/db/schema";
import type { Feed } from "@/lib/reading/types";
import { repeats } from "../links/soft-404";
import { SPAM_TITLE } from "../links/soft-404-patterns";

/** One title with such a word is "Betting on Django". */
const SPAM_POSTS = 2;

export interface ChangeOfVoice {
  reason: string;
  spamTitles: string[];
}

/** Signs that a feed has changed hands while keeping its address: another name and other posts, or spam. */
export async function changeOfVoice(source: Source, feed: Feed): Promise<ChangeOfVoice | null> {
  const { feedTitle: before, acceptedTitles } = source;
  const titles = feed.entries.map(({ title }) => title);
  const isSpam = (title: string): boolean => SPAM_TITLE.test(title) && !acceptedTitles?.includes(title);
  const isRenamed = before !== null && !repeats(before, feed.title) && !repeats(feed.title, before);
  if (titles.length === 0 || (!isRenamed && titles.filter(isSpam).length < SPAM_POSTS)) return null;

  const known = await db()
    .select({ title: content.title })
    .from(content)
    .where(and(eq(content.sourceId, source.id), among(content.title, titles)));
  const knownTitles = new Set(known.map(({ title }) => title));
  const fresh = titles.filter((title) => !knownTitles.has(title));
  const spamTitles = fresh.filter(isSpam);
  const reasons = [
    isRenamed &&
      known.length === 0 &&
      `It was “${before}”, and is now “${feed.title}” with none of its posts.`,
    spamTitles.length >= SPAM_POSTS &&
      spamTitles.length * 2 > fresh.length &&
      `Its new posts look like spam, such as “${spamTitles[0]}”.`,
  ].filter(Boolean);
  return reasons.length > 0 ? { reason: reasons.join(" "), spamTitles } : null;
}

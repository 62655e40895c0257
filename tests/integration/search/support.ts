import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, reviews, type Content, type Review } from "@/db/schema";
import { writingContent } from "@/lib/index/content/lock";
import { refreshReviewDates } from "@/lib/index/content/review-dates";
import { storeEntries } from "@/lib/index/content/store";
import { parseFilters } from "@/lib/search/filters";
import { findContent } from "@/lib/search/find";
import {
  makeCaller,
  makeEntry,
  makeSource,
  NOW,
  unwrap,
  viewAt,
  type EntryOverrides,
} from "@/tests/support/factories";

type Params = Record<string, string> | string;

export async function find(params: Params, now = NOW) {
  const filters = unwrap(parseFilters(new URLSearchParams(params)));
  return unwrap(await findContent(filters, await viewAt(now), { counts: true }));
}

export async function titles(params: Params, now = NOW) {
  return (await find(params, now)).items.map(({ title }) => title);
}

/** The titles of every page in turn. `between` runs after each page. */
export async function allTitles(params: Record<string, string>, between = async () => {}) {
  const seen: string[] = [];
  let cursor: string | null = "";
  while (cursor !== null) {
    const page = await find({ ...params, cursor });
    seen.push(...page.items.map(({ title }) => title));
    cursor = page.next;
    await between();
  }
  return seen;
}

export async function makePosts(count: number, overrides: (number: number) => EntryOverrides) {
  const entries = Array.from({ length: count }, (_, number) => makeEntry(overrides(number)));
  await storeEntries(await makeSource(), entries, NOW);
  return entries.map(({ title }) => title);
}

export async function change({ id }: Content, columns: Partial<Content>) {
  await db().update(content).set(columns).where(eq(content.id, id));
}

export async function review({ id }: Content, overrides: Partial<Review> = {}) {
  const { actor } = await makeCaller("reviewer");
  const written = { review: "", mustRead: false, level: "all", published: true, publishDate: NOW } as const;
  await writingContent(async (tx) => {
    await tx
      .insert(reviews)
      .values({ ...written, contentId: id, userId: actor.id, created: NOW, updated: NOW, ...overrides });
    await refreshReviewDates(tx, id);
  });
}

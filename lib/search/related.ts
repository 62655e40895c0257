import { eq, sql } from "drizzle-orm";
import { content, searchDocuments } from "@/db/schema";
import type { Query } from "@/lib/analysis/search/query";
import { loadItems, type Item, type View } from "@/lib/content/item";
import { visible } from "@/lib/content/visible";
import { partialMatches } from "./candidates";
import { frequenciesOf, newestId } from "./frequencies";
import { searching } from "./matching";
import { rankPosts } from "./rank";

const MAX_RELATED = 5;
const MAX_FROM_ONE_SOURCE = 3;
const SUBJECTS_CONSIDERED = 12;
const SUBJECTS_USED = 6;
/** Of the score that the post itself gets. Below it, two posts share a word and not a subject. */
const LEAST_SCORE = 0.12;

/** Other posts about what this one is about: its rarest subjects, asked as a query. */
export async function relatedItems(item: Item, view: View): Promise<Item[]> {
  const ids = await searching(async (tx) => {
    const [document] = await tx
      .select({ subjects: searchDocuments.subjects })
      .from(searchDocuments)
      .where(eq(searchDocuments.contentId, item.id));
    const subjects = document?.subjects.slice(0, SUBJECTS_CONSIDERED) ?? [];
    if (subjects.length === 0) return [];

    const frequencies = await frequenciesOf(tx, subjects, await newestId(tx));
    const wants = subjects.slice(0, SUBJECTS_USED).map((term) => ({ term, standIns: [], neighbours: [] }));
    const query: Query = { wants, extras: [], phrases: [], exclusions: [], isSentence: true };
    const scope = { tx, now: view.now, where: sql`${visible(view.now)} and ${content.id} <> ${item.id}` };
    const candidates = await partialMatches(scope, query, frequencies);
    const ranked = await rankPosts(tx, [item.id, ...candidates], query, frequencies, view);
    const least = (ranked.find(({ id }) => id === item.id)?.rank ?? 0) * LEAST_SCORE;
    return ranked.flatMap(({ id, rank }) => (id !== item.id && rank >= least ? id : []));
  });
  return varied(await loadItems(ids.slice(0, MAX_RELATED * 3), view), item).slice(0, MAX_RELATED);
}

/** Without repeats of a title, such as a talk given twice, or too many from one source. */
function varied(items: Item[], own: Item): Item[] {
  const kept: Item[] = [];
  for (const item of items) {
    const repeated = [own, ...kept].some(({ title }) => title === item.title);
    const siblings = kept.filter(({ source }) => source.slug === item.source.slug);
    if (!repeated && siblings.length < MAX_FROM_ONE_SOURCE) kept.push(item);
  }
  return kept;
}

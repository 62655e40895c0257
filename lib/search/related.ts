import { eq, sql } from "drizzle-orm";
import { content } from "@/db/schema";
import { loadItems, type Item, type View } from "@/lib/index/content/item";
import { mayBePromoted } from "@/lib/index/content/verdict";
import { visible } from "@/lib/index/content/visible";
import { chosenModel } from "@/lib/index/meaning/model/files";
import { closenessOf, meaningOfPost, nearestPosts } from "./matching/nearest";
import { frequenciesOf, newestId } from "./matching/frequencies";
import { searching, type Scope } from "./matching/matching";
import { aboutWords } from "./matching/partial";
import { scorePosts } from "./ranking/rank";
import { readField, termsIn } from "@/lib/analysis/text/field";
import type { Query } from "./query/query";
import { rarityOf } from "./ranking/score";
import { isFiller, isSmallNumber } from "@/lib/analysis/text/stop-words";

const MAX_RELATED = 5;
const MAX_CONSIDERED = 25;
const MAX_FROM_ONE_SOURCE = 3;
const MAX_SUBJECTS = 6;
/** The strongest subjects, which find the posts that all of them then rank. */
const MAX_LEADS = 3;
/** What sharing all of its topics multiplies a post's likeness by, less one. */
const SHARED_TOPICS_LIFT = 2;
/** Of the post's likeness to itself. Below it, two posts share a word and not a subject. */
const LEAST_LIKENESS = 0.15;
/** Any two posts about Django may be this similar. */
const CHANCE_SIMILARITY = 0.45;
const MEANING_WEIGHT = 2;

/** Other posts about what this one is about. */
export async function relatedItems(item: Item, view: View): Promise<Item[]> {
  const likeness = await searching(async (tx) => {
    const where = sql`${visible(view.now)} and ${mayBePromoted(view.now)} and ${content.id} <> ${item.id}`;
    const scope = { tx, now: view.now, where };
    return withMeaning(scope, item, await likenessByWords(scope, item, view));
  });
  const scored = (await loadItems([...likeness.keys()], view)).map((other) => ({
    other,
    score: (likeness.get(other.id) ?? 0) * (1 + SHARED_TOPICS_LIFT * sharedTopics(item, other)),
  }));
  const alike = scored.filter(({ score }) => score >= LEAST_LIKENESS).sort((a, b) => b.score - a.score);
  return varied(
    alike.map(({ other }) => other),
    item,
  ).slice(0, MAX_RELATED);
}

/** Asks the post's subjects as a query, and gives each answer's score as a share of its own. */
async function likenessByWords(
  scope: Scope,
  { id, author, source }: Item,
  view: View,
): Promise<Map<number, number>> {
  const { tx } = scope;
  const [document] = await tx
    .select({ subjects: content.subjectTerms })
    .from(content)
    .where(eq(content.id, id));
  const byline = termsIn(readField(`${author ?? ""} ${source.title}`));
  const subjects = (document?.subjects ?? [])
    .filter((term) => !isFiller(term) && !isSmallNumber(term) && !byline.includes(term))
    .slice(0, MAX_SUBJECTS);
  if (subjects.length === 0) return new Map<number, number>();

  const frequencies = await frequenciesOf(tx, subjects, await newestId(tx));
  const wants = subjects.map((term) => ({ term, standIns: [], neighbours: [] }));
  const query: Query = { wants, extras: [], phrases: [], exclusions: [], isSentence: true };
  const words = wants.map((want) => ({ terms: [want.term], worth: rarityOf(want, frequencies) }));
  const candidates = await aboutWords(scope, words, MAX_LEADS);
  const ranked = (await scorePosts(tx, [id, ...candidates], query, frequencies, view))
    .map((post) => ({ id: post.id, rank: post.relevance * post.suitability * post.standing }))
    .sort((a, b) => b.rank - a.rank || b.id - a.id);
  const own = ranked.find((place) => place.id === id)?.rank ?? Infinity;
  const others = ranked.filter((place) => place.id !== id).slice(0, MAX_CONSIDERED);
  return new Map(others.map((place) => [place.id, place.rank / own]));
}

/** Adds the posts that mean much the same, where this one has been through the model. */
async function withMeaning(
  { tx, where }: Scope,
  { id }: Item,
  byWords: Map<number, number>,
): Promise<Map<number, number>> {
  const meaning = chosenModel() && (await meaningOfPost(tx, id));
  if (!meaning) return byWords;
  const ids = [
    ...new Set([...byWords.keys(), ...(await nearestPosts(tx, meaning, { where }, MAX_CONSIDERED))]),
  ];
  const closeness = await closenessOf(tx, meaning, ids);
  const likenessOf = (other: number): number =>
    (byWords.get(other) ?? 0) +
    MEANING_WEIGHT * Math.max(0, (closeness.get(other)?.headline ?? 0) - CHANCE_SIMILARITY);
  const liked = ids.map((other): [number, number] => [other, likenessOf(other)]);
  return new Map(liked.sort((a, b) => b[1] - a[1]).slice(0, MAX_CONSIDERED));
}

/** The share of the topics of either that both have. */
function sharedTopics(a: Item, b: Item): number {
  const either = new Set([...a.topics, ...b.topics].map(({ slug }) => slug)).size;
  return either === 0 ? 0 : (a.topics.length + b.topics.length - either) / either;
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

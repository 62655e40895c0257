import { reviewsOf } from "@/lib/curation/reviews/published";
import { namesOf } from "@/lib/index/authors/bylines";
import type { Item, View } from "@/lib/index/content/item";
import { counted } from "@/lib/platform/plurals";
import { queryString } from "@/lib/search/filters";
import { itemsIn, type Digest } from "./digest";
import { postsOf } from "./weeks";

/** A reviewer's words, in Markdown. */
export interface Quote {
  text: string;
  reviewer: string;
}

export interface IssueSection {
  title: string;
  entries: { item: Item; quote?: Quote }[];
}

/** The issue's lists as they are written out. A post has its pick's line, or else the whole of its latest review. */
export async function sectionsOf(digest: Digest, { now }: View): Promise<IssueSection[]> {
  const { picks, mustReads, topics } = digest;
  const reviewed = itemsIn(digest).flatMap(({ id, review }) => (review ? id : []));
  const reviews = (await reviewsOf(reviewed, now))
    .filter(({ text }) => text)
    .toSorted((a, b) => Number(b.mustRead) - Number(a.mustRead));
  const entryOf = (item: Item): IssueSection["entries"][number] => ({
    item,
    quote: reviews.find(({ content }) => content.id === item.id),
  });
  const picked = picks.map(({ item, note, reviewer }) =>
    note ? { item, quote: { text: note, reviewer } } : entryOf(item),
  );
  return [
    { title: "Picks of the week", entries: picked },
    { title: "Must-reads", entries: mustReads.map(entryOf) },
    ...topics.map(({ name, posts }) => ({ title: name, entries: posts.map(entryOf) })),
  ].filter(({ entries }) => entries.length > 0);
}

/** Where the week's posts are listed in full: all of them, and those of its busiest sources. */
export function linksToAll({ week, total, busiest }: Digest): { path: string; label: string }[] {
  if (total === 0) return [];
  const pathOf = (source?: string): string => `/browse${queryString({ ...postsOf(week), source })}`;
  return [
    {
      path: pathOf(),
      label: total > 1 ? `All ${counted(total, "post")} of the week` : "The week’s one post",
    },
    ...busiest
      .filter(({ count }) => count < total)
      .map(({ slug, title, count }) => ({ path: pathOf(slug), label: `The ${count} from ${title}` })),
  ];
}

/** "Its author, its source", or the source alone where that says it all. */
export function bylineOf(item: Item): string {
  const [author, { source }] = [namesOf(item), item];
  return author && !source.title.includes(author) ? `${author}, ${source.title}` : source.title;
}

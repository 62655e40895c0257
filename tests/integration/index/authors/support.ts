import type { Source } from "@/db/schema";
import { shownAuthor } from "@/lib/index/authors/shown";
import { makePost, NOW } from "@/tests/support/factories";
import { api, visibleTitles } from "@/tests/support/reading";

/** In a source of its own unless one is given. */
export const signed = (author: string | null, title: string, source?: Source) =>
  makePost({ author, title }, source);

export const idOf = async (slug: string) => (await shownAuthor(slug, NOW))!.id;

/** The titles on every author's page, by slug, as the API gives them. */
export async function pages() {
  const titles: Record<string, string[]> = {};
  for (const { slug } of (await api("/authors")).items)
    titles[slug] = (await visibleTitles(`author=${slug}`)).sort();
  return titles;
}

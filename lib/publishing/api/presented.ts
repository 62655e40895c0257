import { isLinked } from "@/lib/index/authors/bylines";
import type { Item } from "@/lib/index/content/item";

/** An item as `itemSchema` takes it. */
export function presented(item: Item): object {
  const outdated = item.outdated.map((use) => ({ ...use, useInstead: use.useInstead.replaceAll("`", "") }));
  const authors = item.credits.filter(isLinked);
  return { ...item, authors, outdated, tags: item.topics.map((topic) => topic.slug) };
}

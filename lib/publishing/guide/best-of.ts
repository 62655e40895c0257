import type { Item, View } from "@/lib/index/content/item";
import { isWarning } from "@/lib/platform/verdicts";
import type { Filters } from "@/lib/search/filters";
import { findContent } from "@/lib/search/find";

/** The top of a list, without what is outdated or warned against. */
export async function bestOf(filters: Filters, limit: number, view: View): Promise<Item[]> {
  const found = await findContent({ ...filters, sort: "best", limit }, view);
  const isSound = ({ verdict, outdated, retiredPackages }: Item): boolean =>
    !isWarning(verdict) && outdated.length + retiredPackages.length === 0;
  return found.ok ? found.value.items.filter(isSound) : [];
}

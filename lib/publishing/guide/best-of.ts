import { sql } from "drizzle-orm";
import { content } from "@/db/schema";
import { isReviewed, loadItems, type Item, type View } from "@/lib/index/content/item";
import { isWarning } from "@/lib/platform/verdicts";
import type { Filters } from "@/lib/search/filters";
import { conditionsOf } from "@/lib/search/lists/conditions";
import { listPlaces } from "@/lib/search/lists/list";

/** For those that will be passed over. */
const SPARE = 8;
/** With more names it is a panel, and little of it is any one's. */
const MOST_NAMES = 3;

const isSound = ({ verdict, outdated, retiredPackages }: Item): boolean =>
  !isWarning(verdict) && outdated.length + retiredPackages.length === 0;

const isPanel = ({ credits, verdict }: Item): boolean => !verdict && credits.length > MOST_NAMES;

/**
 * The top of a list, without what is outdated or warned against. Unless they are reviewed, news is left out
 * and panels come last. A talk that was given twice counts once, and not at all if it is `shown` already.
 */
export async function bestOf(
  filters: Filters,
  most: number,
  view: View,
  shown: Item[] = [],
): Promise<Item[]> {
  const where = sql`${conditionsOf(filters, view)} and (${content.news} is null or ${isReviewed(view.now)})`;
  const places = await listPlaces(where, { sort: "best", count: most + SPARE }, filters, view);
  const ids = places.map(({ id }) => id);
  const sound = (await loadItems(ids, view)).filter(isSound);
  const best: Item[] = [];
  for (const item of sound.toSorted((a, b) => Number(isPanel(a)) - Number(isPanel(b))))
    if (![...shown, ...best].some(({ title }) => title.toLowerCase() === item.title.toLowerCase()))
      best.push(item);
  return best.slice(0, most);
}

import { sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, sources } from "@/db/schema";
import type { ShownAuthor } from "@/lib/index/authors/shown";
import type { Item, View } from "@/lib/index/content/item";
import { sourceTitle } from "@/lib/index/content/source-title";
import { ok, type Result } from "@/lib/platform/result";
import type { Kind } from "@/lib/platform/vocabulary";
import { NO_FILTERS, type Filters } from "@/lib/search/filters";
import { findContent } from "@/lib/search/find";
import { conditionsOf, WITH_SOURCE } from "@/lib/search/lists/conditions";
import { bestOf } from "./best-of";

const PER_PAGE = 100;
const MOST_BEST = 3;
/** Of fewer, the best would be most of them over again. */
const FEWEST_FOR_BEST = 6;
const MOST_TOPICS = 10;

export interface Share<Slug = string> {
  slug: Slug;
  name: string;
  count: number;
}

export interface AuthorPage {
  /** Whether there is enough to choose the best from. */
  isLong: boolean;
  best: Item[];
  /** The latest first, and then the undated, whose year is null. */
  years: { year: number | null; items: Item[] }[];
  next: string | null;
  /** Each of these with the largest first. */
  kinds: Share<Kind>[];
  topics: Share[];
  sites: Share[];
}

export async function authorPage(
  author: ShownAuthor,
  cursor: string | undefined,
  view: View,
): Promise<Result<AuthorPage>> {
  const theirs = { ...NO_FILTERS, author: author.slug };
  const isLong = author.posts >= FEWEST_FOR_BEST;
  const [all, best, shares] = await Promise.all([
    findContent({ ...theirs, limit: PER_PAGE, cursor }, view),
    isLong && !cursor ? bestOf(theirs, MOST_BEST, view) : [],
    sharesOf(theirs, view),
  ]);
  return all.ok ? ok({ isLong, best, years: byYear(all.value.items), next: all.value.next, ...shares }) : all;
}

function byYear(items: Item[]): AuthorPage["years"] {
  const yearOf = ({ posted, undated }: Item): number | null => (undated ? null : posted.getUTCFullYear());
  return [...new Set(items.map(yearOf))].map((year) => ({
    year,
    items: items.filter((item) => yearOf(item) === year),
  }));
}

async function sharesOf(
  filters: Filters,
  view: View,
): Promise<Pick<AuthorPage, "kinds" | "topics" | "sites">> {
  const rows = await db().execute<{ of: string; slug: string; name: string; count: number }>(sql`
    with theirs as materialized (
      select ${content.kind}, ${content.topics}, ${content.sourceId} from ${WITH_SOURCE} where ${conditionsOf(filters, view)})
    select 'kind' as of, kind as slug, kind as name, count(*)::int from theirs group by 2
    union all select 'topic', topic, topic, count(*)::int from theirs, unnest(topics) as topic group by 2
    union all select 'site', ${sources.slug}, ${sourceTitle}, count(*)::int
      from theirs join ${sources} on ${sources.id} = theirs.source_id group by ${sources.id}
    order by count desc, name`);
  const shares = (wanted: string): Share[] => rows.filter(({ of }) => of === wanted);
  const names = new Map(view.taxonomy.topics.map(({ slug, name }) => [slug, name]));
  return {
    kinds: shares("kind") as Share<Kind>[],
    topics: shares("topic")
      .slice(0, MOST_TOPICS)
      .map((topic) => ({ ...topic, name: names.get(topic.slug) ?? topic.slug })),
    sites: shares("site"),
  };
}

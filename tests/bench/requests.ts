import { sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { writeCursor } from "@/lib/index/search/cursor";
import { tailWord } from "@/tests/bench/prose";

/** Addresses by the kind of work that they are. */
export type Workload = Record<string, string[]>;

export const COMMON_WORDS = ["django", "models", "migrations", "test", "python", "database"];

const browse = (...queries: string[]): string[] => queries.map((query) => `/browse?${query}`);
const search = (...queries: string[]): string[] =>
  browse(...queries.map((q) => `q=${encodeURIComponent(q)}`));

export const SEARCHES: Workload = {
  common: search(...COMMON_WORDS),
  rare: search(...[300, 3000, 9000, 30_000].map(tailWord), "htmx", "RunPython"),
  absent: search("xylophone", "qqzzjjx", "wyvern juggling"),
  misspelt: search("migartions", "databse", "tempaltes cache", "midleware"),
  "several words": search(
    "model admin",
    "slow query index",
    "how do I speed up slow queries?",
    "django.contrib.auth -token",
    '"class based views"',
  ),
  filtered: browse(
    "q=django&tag=orm",
    "q=migrations&django=4.2",
    "q=test&kind=talk&using=5.2",
    "q=models&source=blog-17",
    "q=python&must_read=1",
    "q=cache&level=beginner",
    "q=database&sort=newest",
    "q=htmx&sort=cited",
  ),
  "related posts, on a content page": [17, 4242, 77_777].map((id) => `/content/${id}`),
};

/** For the connected database, since a deep page's cursor names one of its rows. */
export async function listsOf(entries: number): Promise<Workload> {
  const [deep] = await db().execute<{ id: number; posted: number }>(sql`
    select id, (extract(epoch from posted) * 1000)::float8 as posted
    from content order by content.posted offset ${entries / 10} limit 1`);
  const from = (list: string, part = 0): string => `cursor=${writeCursor({ list, part, rank: 0, ...deep! })}`;
  return {
    lists: [
      "/",
      "/browse",
      "/topics/orm",
      "/topics/htmx",
      "/sources/blog-17",
      "/django/4.2",
      "/upgrade?from=4.2&to=5.2",
      "/feed.xml",
      "/api/v1/content",
    ],
    filters: browse(
      "tag=migrations",
      "tag=accessibility",
      "tag=orm&tag=models",
      "source=blog-17",
      "kind=podcast",
      "kind=newsletter",
      "level=beginner",
      "level=expert",
      "level=expert&sort=best",
      "level=beginner&sort=best",
      "must_read=1",
      "reviewed=1&tag=admin",
      "django=1.8",
      "python=3.12&kind=talk",
      "using=4.2",
      "sort=cited",
      "sort=best&tag=testing",
    ),
    "deep pages": browse(
      from("newest"),
      `tag=orm&${from("newest")}`,
      `sort=cited&${from("cited")}`,
      `sort=best&${from("best", 1)}`,
    ),
  };
}

import { sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { writeCursor } from "@/lib/search/cursor";
import { tailWord } from "@/tests/bench/prose";

/** Addresses by the kind of work that they are. */
export type Workload = Record<string, string[]>;

export const COMMON_WORDS = ["django", "models", "migrations", "test", "python", "database"];

const browse = (...queries: string[]): string[] => queries.map((query) => `/browse?${query}`);
const search = (...queries: string[]): string[] =>
  browse(...queries.map((q) => `q=${encodeURIComponent(q)}`));

const FRAME = '  File "/srv/shop/views.py", line 12, in cart\n    pay(cart)\n';

export const SEARCHES: Workload = {
  "a common word": search(...COMMON_WORDS),
  "a rare word": search(...[300, 3000, 9000, 30_000].map(tailWord), "htmx", "RunPython"),
  "absent words": search("xylophone", "qqzzjjx", "wyvern juggling"),
  "misspelt words": search("migartions", "databse", "tempaltes cache", "midleware"),
  "several words": search(
    "model admin",
    "slow query index",
    "how do I speed up slow queries?",
    "django.contrib.auth -token",
    '"class based views"',
  ),
  "whole questions": search(
    "why is my admin list page so slow with a big table",
    "passing the same variable to the template in every single view",
    "let users log in with their company account",
    "How do I test a view that sends email?",
    "Should I split my project into several apps or keep one big one?",
  ),
  "pasted errors": search(
    "django.db.utils.OperationalError: (2006, 'MySQL server has gone away')",
    `Traceback (most recent call last):\n${FRAME.repeat(150)}AttributeError: 'QuerySet' object has no attribute 'live'`,
  ),
  "filtered searches": browse(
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

const NEVER_TOGETHER = '"code project django use python"';
const PAIRS = ["a", "to", "of", "in", "is", "it", "we", "on", "be", "as", "so"].map(
  (word) => `-"${word} ${word} ${word} ${word}"`,
);

/** The slowest that are known: common words that fail the rest of the query, and many words that no post has. */
export const COSTLY_SEARCHES = [
  ...search(
    "django -the",
    "-the",
    NEVER_TOGETHER,
    '"the the the the of"',
    `model view test ${PAIRS.join(" ")} -the`,
    "how can I test a xylophone model with the cache of a view -the",
    "code project python app new file model data user work create time",
    "mastikon mbdoratin bamolotin sakatorin dakomotin basotinen kalimorin tatorimen",
    `${tailWord(200)} -the`,
    `template admin ${tailWord(20)} ${tailWord(40)}`,
  ),
  `${search("kibcpnfo tpuur idgssalr lnrte euankrka aooghlmgip pgrlobmmtn dmural elhchblgpp")}&sort=newest`,
  ...search("django -the", NEVER_TOGETHER).map((path) => `${path}&sort=newest&limit=100`),
];

export const ORDINARY_PAGES = [
  "/",
  "/browse",
  "/browse?tag=orm",
  "/topics/admin",
  "/content/17",
  ...search(...COMMON_WORDS.slice(0, 3)),
];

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
    "filtered lists": browse(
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

import fc from "fast-check";
import { TAIL_WORDS, tailWord } from "@/tests/bench/prose";
import { COMMON_WORDS } from "@/tests/bench/requests";

const SEARCHES = 120;
const LONGEST_QUERY = 290;

const common = fc.constantFrom(...COMMON_WORDS, "the", "how", "slow", "template", "admin", "cache", "use");
const tail = (most: number) => fc.nat(most).map(tailWord);
const WORDS = [
  common,
  fc.constantFrom("htmx", "celery", "hsts", "stripe", "select_related", "ModelAdmin", "N+1", "picture"),
  tail(300),
  tail(TAIL_WORDS),
  tail(9000).map((word) => `${word.slice(0, 3)}x${word.slice(4)}`),
  fc.stringMatching(/^[a-z]{5,10}$/),
];
const FILTERS =
  `sort=best sort=newest sort=cited&limit=100 tag=orm kind=podcast level=expert must_read=1 using=1.8
  source=blog-17 lang=fr since=2025 package=celery django=1.8&kind=talk reviewed=1`.split(/\s+/);

const query = fc
  .tuple(fc.subarray(WORDS, { minLength: 1, maxLength: 2 }), fc.constantFrom(1, 2, 3, 4, 6, 8, 12, 20, 30))
  .chain(([kinds, count]) => fc.array(fc.oneof(...kinds), { minLength: count, maxLength: count }))
  .map((words) => words.join(" "));
const opening = fc.oneof(
  fc.constantFrom("", "ValueError: ", "how do I "),
  common.map((word) => `-${word} `),
  fc.tuple(common, common).map((words) => `"${words.join(" ")}" `),
);
const address = fc
  .tuple(opening, query, fc.constantFrom(...FILTERS))
  .map(
    ([first, rest, filter]) =>
      `/browse?q=${encodeURIComponent((first + rest).slice(0, LONGEST_QUERY))}&${filter}`,
  );

/** Seeded mixtures of words and filters, which find the plans that nobody thought to list. */
export function randomSearches(): string[] {
  return fc.sample(address, { numRuns: SEARCHES, seed: 1, unbiased: true });
}

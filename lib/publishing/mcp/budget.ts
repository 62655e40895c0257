/** Addresses and code take more tokens than prose, which has about four characters to one. */
const CHARS_PER_TOKEN = 3.6;
/** Each list gets this many entries before any gets more. */
const FIRST_FEW = 3;
/** Room for the counts of what was left out. */
const RESERVED_CHARS = 200;

/**
 * Cuts an answer's lists from their ends until it is about so many tokens of JSON, and counts what each lost.
 * The lists that come first in it are filled first.
 */
export function withinBudget<Answer extends object>(
  answer: Answer,
  tokens: number,
): { kept: Answer; omitted: Record<string, number> } {
  const lists = Object.entries(answer).flatMap(([name, all]: [string, unknown]) =>
    Array.isArray(all) ? { name, all: all as unknown[], kept: [] as unknown[] } : [],
  );
  const kept = { ...answer, ...Object.fromEntries(lists.map(({ name, kept }) => [name, kept])) };
  let room = tokens * CHARS_PER_TOKEN - RESERVED_CHARS - JSON.stringify(kept).length;
  for (const most of [1, FIRST_FEW, Infinity]) {
    for (const list of lists) {
      for (const entry of list.all.slice(list.kept.length, most)) {
        const size = JSON.stringify(entry).length + 1;
        if (size > room) break;
        room -= size;
        list.kept.push(entry);
      }
    }
  }
  const cut = lists.filter(({ all, kept }) => kept.length < all.length);
  return {
    kept,
    omitted: Object.fromEntries(cut.map(({ name, all, kept }) => [name, all.length - kept.length])),
  };
}

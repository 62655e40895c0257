import { compare } from "@renovatebot/pep440";

/** A stretch of versions. It ends before `fixed` or `limit`, or with `last`, or never. */
export interface Span {
  /** Missing when it begins with the first version. */
  from?: string;
  fixed?: string;
  last?: string;
  limit?: string;
}

export type Order = (a: string, b: string) => number;

/** PEP 440's order, for work that compares the same few versions many times. */
export function rememberingOrder(): Order {
  const known = new Map<string, number>();
  return (a, b) => {
    const pair = `${a} ${b}`;
    const order = known.get(pair) ?? compare(a, b);
    known.set(pair, order);
    return order;
  };
}

export function isAffected(built: string, spans: Span[], order: Order = compare): boolean {
  // A build such as 2.0+cpu has the flaws of 2.0, though it sorts after it.
  const [version = built] = built.split("+");
  return spans.some(
    ({ from, fixed, last, limit }) =>
      (!limit || order(version, limit) < 0) &&
      (!fixed || order(version, fixed) < 0) &&
      (!last || order(version, last) <= 0) &&
      (!from || order(built, from) >= 0),
  );
}

/** The lowest fix after this version that is in none of the spans. One branch's fix may be short of another's. */
export function lowestFix(version: string, spans: Span[], order: Order = compare): string | null {
  const fixes = new Set(spans.flatMap(({ fixed }) => (fixed && order(fixed, version) > 0 ? fixed : [])));
  return [...fixes].sort(order).find((fix) => !isAffected(fix, spans, order)) ?? null;
}

/** The lowest version that mends all these flaws, or else all that have a fix, and how many it leaves. */
export function mending(
  version: string,
  flaws: Span[][],
  order: Order = compare,
): { mendedIn: string | null; unmended: number } {
  const mendedIn =
    lowestFix(version, flaws.flat(), order) ??
    lowestFix(version, flaws.filter((spans) => lowestFix(version, spans, order)).flat(), order);
  return {
    mendedIn,
    unmended: flaws.filter((spans) => isAffected(mendedIn ?? version, spans, order)).length,
  };
}

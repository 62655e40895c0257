import type { Tally } from "@/lib/index/content/store";
import { counted } from "@/lib/platform/plurals";

export const NOTHING: Tally = { added: 0, updated: 0, unchanged: 0 };

export function sum(a: Tally, b: Tally): Tally {
  return { added: a.added + b.added, updated: a.updated + b.updated, unchanged: a.unchanged + b.unchanged };
}

export function describeTally({ added, updated }: Tally): string {
  if (added + updated === 0) return "Nothing new.";
  return `${counted(added, "new post")}, ${updated.toLocaleString("en")} updated.`;
}

// When to stop asking. This is what ends a calendar, a loop, or a site that has a page for any address.
import type { Archive } from "@/db/schema";
import { RANK, type Address } from "./addresses";
import { PATIENCE } from "./limits";

/** Whether one look has spent what it may on requests that gave no post. A site with a sitemap has less to hide. */
export function isOverBudget({ wasted, posts, hasSitemap }: Archive, { rank }: Address): boolean {
  // Paging is bounded by its own patience, and may be the only way to the oldest posts.
  return (
    rank >= RANK.unproven && rank !== RANK.paging && wasted >= (hasSitemap ? 5 + posts / 5 : 12 + posts / 3)
  );
}

/** Whether too many addresses of this shape have brought nothing, one after another. */
export function isExhausted({ shapes, hasSitemap }: Archive, { kind, shape }: Address): boolean {
  const { misses = 0, hasPosts } = shapes[shape] ?? {};
  if (kind === "sitemap") return misses >= PATIENCE.sitemaps;
  if (kind === "page") return misses >= (hasPosts ? PATIENCE.withPosts : PATIENCE.others);
  return misses >= (hasSitemap ? PATIENCE.besideSitemap : PATIENCE.others);
}

export function mayBePost(archive: Archive, address: Address): boolean {
  return (
    address.kind === "page" &&
    address.rank <= RANK.unproven &&
    !isOverBudget(archive, address) &&
    !isExhausted(archive, address)
  );
}

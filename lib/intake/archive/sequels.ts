import { retryAfter } from "@/lib/platform/http/waits";
import { later, SECOND } from "@/lib/platform/time";
import { MAX_PAGE_BYTES } from "@/lib/reading/limits";
import { dissect, type Anatomy, type Layout } from "@/lib/reading/pages/anatomy";
import { sequelOf } from "@/lib/reading/pages/page-links";
import { textOf } from "@/lib/reading/pages/tree";
import { pageKey } from "./addresses";
import type { Crawl } from "./crawl";
import { settle } from "./queue";

/** Together these keep a post's requests within one step. */
const MOST_PAGES = 10;
const LONGEST_WAIT_MS = 30 * SECOND;

/** The further pages of a post that has several. One that cannot be had ends the post. */
export async function readSequels(
  { host, clock, source }: Crawl,
  post: Anatomy,
  layout: Layout,
): Promise<Anatomy[]> {
  const pages = [post];
  for (let last = post; pages.length < MOST_PAGES; pages.push(last)) {
    const url = sequelOf(post.url, pages.length + 1, last);
    if (!url || host.nextRequest > later(clock(), LONGEST_WAIT_MS)) break;
    const answer = await host.get(url, MAX_PAGE_BYTES, (hop) => pageKey(hop.href) === pageKey(url));
    if (!answer.ok) break;
    if (answer.value.status !== 200) {
      await host.stayAway(retryAfter(answer.value.headers, clock()));
      break;
    }
    await settle({ sourceId: source.id, key: pageKey(url) }, "copy");
    const next = dissect(answer.value, layout);
    // It is only the comments that go on.
    if (textOf(next.body) === textOf(last.body)) break;
    last = next;
  }
  return pages.slice(1);
}

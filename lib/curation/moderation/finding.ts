import type { Suggestion } from "@/db/schema";
import type { Located } from "@/lib/intake/sources/locate";
import { counted } from "@/lib/platform/plurals";
import type { Result } from "@/lib/platform/result";

export type Finding = Pick<Suggestion, "found" | "finding">;

/** Failures that are Cairn's own, and say nothing about the address. */
const NOT_LOOKED = new Set(["unlisted", "proxy", "proxy_refused"]);

/** What to tell a suggester, and the admins, about the address that was suggested. */
export function findingOf(located: Result<Located> | undefined): Finding {
  if (!located) return { found: null, finding: null };
  if (!located.ok) {
    if (NOT_LOOKED.has(located.code))
      return {
        found: null,
        finding: "Cairn could not check this address, because its settings keep it from that site.",
      };
    return { found: located.code === "dns" ? "no_such_host" : "nothing", finding: located.message };
  }
  const { value } = located;
  if (value.type === "site")
    return {
      found: "site",
      finding: "Cairn found a blog without a feed. It can read the posts from the blog’s pages.",
    };
  if (value.type === "manual") {
    const title = value.page.title ? `, “${value.page.title}”` : "";
    return {
      found: "manual",
      finding: `Cairn found a single article${title}. Only that page would be added.`,
    };
  }
  const { length } = value.feed.entries;
  if (length === 0) return { found: "nothing", finding: `The feed at ${value.url} has no posts.` };
  const posts = `${value.feed.isPartial ? "at least " : ""}${counted(length, "post")}`;
  return {
    found: "feed",
    finding: `Cairn found a feed with ${posts}, at ${value.url}. The whole blog would be added.`,
  };
}

export function foundNothing({ found }: Pick<Finding, "found">): boolean {
  return found === "nothing" || found === "no_such_host";
}

import type { Page } from "../types";

/** What a page, in its `<meta>` tags or its `X-Robots-Tag` header, asks Cairn not to do. */
export function robotsForbid(
  { robots }: Pick<Page, "robots">,
  headers: Record<string, string | string[] | undefined>,
): { index: boolean; follow: boolean } {
  const rules = robots.toLowerCase().split(/[\s,]+/);
  for (const header of [headers["x-robots-tag"] ?? []].flat()) {
    // "googlebot: noindex, nofollow" is for that robot alone.
    let isForUs = true;
    for (const part of header.toLowerCase().split(",")) {
      const [, robot, rule = ""] = /^\s*(?:(?!max-|unavailable_after)([\w-]+):)?\s*(\S*)/.exec(part) ?? [];
      if (robot) isForUs = robot === "djangocairn";
      if (isForUs) rules.push(rule);
    }
  }
  const says = (rule: string): boolean => rules.includes(rule) || rules.includes("none");
  return { index: says("noindex"), follow: says("nofollow") };
}

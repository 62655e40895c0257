import type { Page } from "../types";

/** A rule with a value, which may be "none": `max-image-preview: none`. */
const SETTING = /(?:max-[a-z-]{1,30}|unavailable_after)\s*:\s*[^\s,;]*/g;

const wordsOf = (rules: string): string[] =>
  rules
    .toLowerCase()
    .replace(SETTING, "")
    .split(/[\s,;]+/);

/** What a page, in its `<meta>` tags or its `X-Robots-Tag` header, asks Cairn not to do. */
export function robotsForbid(
  { robots }: Pick<Page, "robots">,
  headers: Record<string, string | string[] | undefined>,
): { index: boolean; follow: boolean } {
  const rules = wordsOf(robots);
  for (const header of [headers["x-robots-tag"] ?? []].flat()) {
    // "googlebot: noindex, nofollow" is for that robot alone.
    let isForUs = true;
    for (const part of header.toLowerCase().replace(SETTING, "").split(",")) {
      const [, robot, rest = ""] = /^\s*(?:([a-z][\w-]*)\s*:)?(.*)/.exec(part) ?? [];
      if (robot) isForUs = robot === "djangocairn";
      if (isForUs) rules.push(...wordsOf(rest));
    }
  }
  const says = (rule: string): boolean => rules.includes(rule) || rules.includes("none");
  return { index: says("noindex"), follow: says("nofollow") };
}

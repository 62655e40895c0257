// The parser's work is robots times rules, and the matcher's is wildcards times the address. A stranger writes both.
import { ROBOT_NAME } from "./request";

/** In all the rules for Cairn, from each one's first `*` on. */
export const MAX_WILDCARD_CHARS = 8000;
const OWN_NAMES = [ROBOT_NAME.toLowerCase(), "*"];

type Line = [field: string, value: string];

/** What a robots.txt says to Cairn, as one group, with no more wildcards than are quick to match. */
export function withinLimits(text: string): string {
  const { rules, sitemaps } = linesForCairn(text);
  let wildcardChars = 0;
  const kept = rules.map(([field, value]): Line => {
    const wildcard = value.indexOf("*");
    if (wildcard >= 0) wildcardChars += encodeURI(value.slice(wildcard)).length;
    if (wildcard < 0 || wildcardChars <= MAX_WILDCARD_CHARS) return [field, value];
    // Past the limit, Cairn errs on the side of staying away.
    return [field, field === "disallow" ? value.slice(0, wildcard) || "/" : ""];
  });
  return [["user-agent", "*"], ...kept, ...sitemaps].map((line) => line.join(": ")).join("\n");
}

/** By RFC 9309, only an `Allow` or a `Disallow` ends a run of `User-agent` lines. */
function linesForCairn(text: string): { rules: Line[]; sitemaps: Line[] } {
  const groups = new Map<string, Line[]>();
  const sitemaps: Line[] = [];
  const addressed = new Set<string>();
  let isInRules = false;
  for (const line of text.split(/[\r\n]/)) {
    const [, name = "", rest = ""] = /^([^:#]+):([^#]*)/.exec(line) ?? [];
    const [field, value] = [name.trim().toLowerCase(), rest.trim()];
    if (field === "sitemap") {
      sitemaps.push([field, value]);
    } else if (field === "user-agent") {
      if (isInRules) addressed.clear();
      isInRules = false;
      const robot = value.split("/", 1)[0]!.trim().toLowerCase();
      if (OWN_NAMES.includes(robot)) addressed.add(robot);
      if (addressed.has(robot) && !groups.has(robot)) groups.set(robot, []);
    } else if (field === "allow" || field === "disallow" || field === "crawl-delay") {
      isInRules ||= field !== "crawl-delay";
      for (const robot of addressed) groups.get(robot)?.push([field, withPlainLetters(value)]);
    }
  }
  return { rules: OWN_NAMES.map((robot) => groups.get(robot)).find(Boolean) ?? [], sitemaps };
}

/** `%7E` and `~` are the same character, in a rule and in an address. `%2F` and `/` are not. */
export function withPlainLetters(path: string): string {
  return path.replace(/%([\da-f]{2})/gi, (escape, hex: string) => {
    const character = String.fromCharCode(parseInt(hex, 16));
    return /[\w.~-]/.test(character) ? character : escape;
  });
}

// What a manual has that answers no question: indexes, source listings and a package's changelog.
import type { Section } from "../types";

const MACHINERY =
  /(?:^|\/)(?:_(?:modules|sources|static|images|downloads)|node_modules|__MACOSX|\.[^/]+)(?:\/|$)|(?:^|\/)(?:genindex[^/]*|[a-z]+-(?:modindex|routingtable)[^/]*)(?:\/|$)|^(?:search|404|contents|modindex|print_page)(?:\.html|\/|\/index\.html)?$/;
const CHANGELOG =
  /(?:change[-_ ]?logs?|changes|(?:release|version)[-_ ]?(?:notes?|history)|releases|history|news|what.?s[-_ ]?new)/
    .source;
const CHANGELOG_PATH = new RegExp(
  `(?:^|/)(?:${CHANGELOG}(?:[-_]?v?\\d[^/]*)?|[\\d.]+-announcement)(?:/|\\.html$|$)`,
  "i",
);
const CHANGELOG_HEADING = /^(?:change ?log|(?:release|version) (?:notes|history)|change history)$/i;
const INDEX_HEADING = /^(?:indices|indexes)(?: and | & |, )/i;
const UPGRADE_GUIDE = /upgrad|migrat/i;
const VERSION_HEADING = /^\[?(?:v|version |release )?\d+\.\d+(?:\.\d+|\]|$| ?[(–—-])/i;

/** `path` is relative to the manual's root. Django's release notes stay, since upgrade plans need them. */
export function isLeftOutPath(path: string, isDjango: boolean): boolean {
  return MACHINERY.test(path) || (!isDjango && CHANGELOG_PATH.test(path) && !UPGRADE_GUIDE.test(path));
}

/** A heading that is left out takes those below it along. */
export function isLeftOutHeading(heading: string, isDjango: boolean): boolean {
  return INDEX_HEADING.test(heading) || (!isDjango && CHANGELOG_HEADING.test(heading));
}

/** A changelog under any other name: most of its main headings are versions. */
export function isListOfVersions([title, ...sections]: Section[]): boolean {
  const main = sections.filter(({ depth }) => depth <= 2);
  const versions = main.filter(({ heading }) => VERSION_HEADING.test(heading)).length;
  return versions >= 3 && versions > main.length / 2 && !UPGRADE_GUIDE.test(title?.heading ?? "");
}

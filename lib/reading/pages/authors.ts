import { byline } from "../text/lines";
import { letters } from "../text/sentences";
import type { Head } from "./head";
import type { Parts } from "./published";
import { closest, contains, isUnseen, textOf, type Element } from "./tree";
import { datesWrittenIn } from "./written-dates";

const LONGEST_BYLINE_CHARS = 160;
/** How many elements may stand between the title and a byline that is not marked as one. */
const NEAR = 40;

const MARKED =
  /(?:^|\s)(?:(?:(?:p|post|entry|article|byline)[-_]{1,2})?authors?(?:[-_]{1,2}name)?|fn)(?:\s|$)/i;
/** "By", where it opens a line, follows a date or a separator, or comes after "posted". */
const BY =
  /(?:^|[\d|·•,–—/-] ?|\b(?:posted|written|published|authored|[ap]\.?m\.?) )(?:by|authors?:|von|par|por|door|autor:|автор:) ?:? /i;
const ANOTHER_ROLE = /\b(?:edit|review|photo|image|illustrat|translat|thanks|updat)\w*(?: \w+)?:? ?$/i;
const AFTER_THE_NAMES =
  / (?:on|in|at|under|am|le|el|em|op|-)(?: |$)|[|·•(/–—\d]|\b(?:posted|published|updated|edited|reviewed|translated|photos?)\b/i;
const BETWEEN_NAMES = / ?[,;&] ?(?:and )?| (?:and|with|und|et) /;
const JOB =
  /\b(?:engineer|developer|editor|writer|founder|manager|director|lead|consultant|advocate|ce?to|ceo|\w+day)\b/i;
const PROPER_NAME = /^(?:(?:[\p{Lu}\p{Lo}]\S*|d[aeiou]s?|de[lnr]|v[ao]n|l[ae]|ter|bin|al)(?: |$)){1,5}$/u;

/** The authors that a page names to programs. */
export function statedAuthors({ post, meta }: Head): string[] {
  const lists = [post?.authors, ...["author", "article:author", "dc.creator"].map((name) => meta.get(name))];
  return (
    lists
      .map((names = []) => names.filter((name) => !/^https?:/.test(name)))
      .find((names) => names.length > 0) ?? []
  );
}

/** The names that open a text such as "Ann Lee and Bo Ray on 3 May 2021". */
function namesOpening(text: string): string[] {
  const [names = ""] = text.slice(0, datesWrittenIn(text)[0]?.at).split(AFTER_THE_NAMES);
  return names
    .split(BETWEEN_NAMES)
    .map((name) => name.trim().replace(/(?<=\p{L}{3})\.$/u, ""))
    .filter((name) => name && !JOB.test(name));
}

function afterBy(text: string): string | undefined {
  const by = BY.exec(text);
  return by && !/©|copyright/i.test(text) ? text.slice(by.index + by[0].length) : undefined;
}

function isMarked({ attributes: { rel, itemprop, class: labels } }: Element): boolean {
  return [rel, itemprop, labels].some((words) => words !== undefined && MARKED.test(words));
}

/** The names in the byline nearest to the title, as it is marked up and as it is worded. */
function shownAuthors({ tree, furniture, heading, body }: Parts): string[] {
  const isQuoted = (outer: Element): boolean =>
    isUnseen(outer) || /^(?:blockquote|figure|pre|code)$/.test(outer.name);
  const top = (heading ?? body).first;
  const distance = ({ first }: Element): number => Math.abs(first - top);
  const lines = tree.elements.filter(
    (element) =>
      (distance(element) <= NEAR || isMarked(element)) &&
      element.chars > 0 &&
      element.chars <= LONGEST_BYLINE_CHARS &&
      !furniture.foreign[element.first] &&
      !contains(element, heading) &&
      !closest(element, isQuoted),
  );

  const marked = lines
    .filter(isMarked)
    .filter((element, index, all) => !contains(element, all[index + 1]) && !hasAnotherRole(element));
  const [nearest] = marked.toSorted((a, b) => distance(a) - distance(b));
  // Each author may have a card of their own, a few levels down.
  const around =
    nearest &&
    (closest(
      nearest,
      ({ parent }) => !parent || parent.chars > LONGEST_BYLINE_CHARS * 2 || contains(parent, body),
    ) ??
      nearest);
  const byMarkup = marked
    .filter((element) => around && (contains(around, element) || element.parent === nearest.parent))
    .map((element) => textOf(element, " "))
    .flatMap((text) => namesOpening(afterBy(text) ?? text));

  const isAboveTheText = ({ first }: Element): boolean =>
    first <= body.first + 3 || furniture.all[first] === 1 || first > body.last;
  const [byWording = []] = lines
    .filter(
      (element) =>
        distance(element) <= NEAR && isAboveTheText(element) && !(heading && contains(heading, element)),
    )
    .map((element) => namesOpening(afterBy(textOf(element, " ")) ?? ""))
    .filter((names) => names.length > 0 && names.every((name) => PROPER_NAME.test(name)));
  const isNearAndWhole = nearest && distance(nearest) <= NEAR && byMarkup.length >= byWording.length;
  return isNearAndWhole || byWording.length === 0 ? byMarkup : byWording;
}

/** As in "Edited by" or "Photo:". */
function hasAnotherRole(element: Element): boolean {
  const own = textOf(element, " ");
  const line =
    element.parent && element.parent.chars <= LONGEST_BYLINE_CHARS ? textOf(element.parent, " ") : own;
  return (
    ANOTHER_ROLE.test(line.slice(0, line.indexOf(own))) || ANOTHER_ROLE.test(/^.*? by /.exec(own)?.[0] ?? "")
  );
}

/** A `<meta>` tag often names the site's owner on every page, so a byline with another full name outranks it. */
export function authorOf(page: Parts): string | null {
  const [stated, shown] = [statedAuthors(page.head), shownAuthors(page)];
  const known = letters(stated.join(""));
  const namesAnother = shown.some((name) => name.includes(" ") && !known.includes(letters(name)));
  return byline(stated.length === 0 || namesAnother ? shown : stated);
}

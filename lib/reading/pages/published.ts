import { DAY, isoDay } from "@/lib/platform/time";
import { parseDate } from "../dates";
import type { Furniture } from "./furniture";
import { metaOf, type Head } from "./head";
import { closest, contains, inside, isUnseen, selectorOf, textOf, type Element, type Tree } from "./tree";
import { datesWrittenIn, type WrittenDate } from "./written-dates";

/** A date on a page that may be the post's. */
export interface DateClue {
  /** Where it stands, the same on each page of a site. */
  place: string;
  date: Date;
  /** Not to be taken without the site's other pages to vouch for its place. */
  isDoubtful: boolean;
}

export const IN_ADDRESS = "address";

const META_NAMES = [
  "article:published_time",
  "datepublished",
  "uploaddate",
  "date",
  "dc.date",
  "dcterms.created",
  "dcterms.date",
  "og:published_time",
  "pubdate",
];
const LONGEST_BYLINE_CHARS = 160;
const MOST_CLUES = 40;
/** How many elements may stand between a byline and the title or the end of the text. */
const NEAR = 60;
const REVISED =
  /updat|modifi|edit(?:ed|ado)|revis|lastmod|mis à jour|aktualisiert|actualiza|atualiza|aggiorna|обновл|更新|수정|©|copyright|generated|built/i;
const POST_CARD = /(?:postcard|post__meta)(?:\s|$)/;
const PUBLISHED = /publi|posted|created|pubdate/i;

const MONTH_IN_PATH = /\/((?:19|20)\d\d)[/-](\d\d?|[a-z]{3,9})\//i;
/** In `/2021/01/9-django-tips`, 9 is no day. */
const NUMBER_IN_TITLE = /(\/\d{4}[/-]\w+\/)[1-9]\d?(?=[^\d/.]|\.\d)/;

const pathOf = (url: string): string => URL.parse(url)?.pathname ?? "";

/** A time that falls on another day in UTC keeps the day that its author wrote. */
function stamped(written: string | undefined): Date | null {
  const instant = parseDate(written);
  const day = datesWrittenIn(written ?? "").find(({ isAmbiguous }) => !isAmbiguous)?.date;
  return instant && (!day || isoDay(day) === isoDay(instant)) ? instant : (day ?? null);
}

/** The readings of the first date that the words before it do not call an update. Null if they call all so. */
function firstNotRevised(before: string, text: string): WrittenDate[] | null {
  const readings = datesWrittenIn(text);
  const [first] = readings;
  const words = before + text.slice(0, first?.at ?? text.search(/\d|$/));
  if (!REVISED.test(words.split(PUBLISHED).at(-1) ?? "")) return readings;
  const later = first && firstNotRevised("", text.slice(first.end));
  return later?.length ? later : null;
}

function cluesIn(element: Element, body: Element): DateClue[] {
  const { name, attributes, parent } = element;
  const place = selectorOf(element);
  const label = `${attributes.class} ${attributes.itemprop} ${attributes.pubdate === undefined ? "" : "pubdate"}`;
  const text = textOf(element, " ");
  const line = parent && parent.chars <= LONGEST_BYLINE_CHARS ? textOf(parent, " ") : text;
  const before = line.slice(0, Math.max(line.indexOf(text), 0)).slice(-25);
  const written = firstNotRevised(before, text);
  // "updated" alone is hAtom's word for the only date that a post has.
  if (!written || (!PUBLISHED.test(label) && /modifi|lastmod|update(?!d\b)/i.test(label))) return [];

  const isDoubtful =
    contains(body, element) &&
    name !== "time" &&
    element.first > body.first + 8 &&
    !/date|meta|time/i.test(place);
  const exact = stamped(
    attributes.datetime ??
      (/date|publish|time/i.test(label) ? (attributes.content ?? attributes.title) : undefined),
  );
  // Where the two differ, the reader's is right: some templates fill in the attribute once for all pages.
  if (exact && (written.length === 0 || written.some(({ date }) => isSameDay(date, exact))))
    return [{ place, date: exact, isDoubtful }];
  return written.map(({ date, order, isAmbiguous = false }) => ({
    place: order ? `${place} ${order}` : place,
    date,
    isDoubtful: isDoubtful || isAmbiguous,
  }));
}

export interface Parts {
  tree: Tree;
  head: Head;
  furniture: Furniture;
  heading: Element | undefined;
  body: Element;
}

/** The likeliest first: what the page tells programs, then the nearest to its title, then its address. */
export function findDateClues({ tree, head, furniture, heading, body }: Parts, url: string): DateClue[] {
  const stated = [
    ["linked data", head.post?.published],
    ...META_NAMES.map((name) => [name, metaOf(head, name)]),
  ].flatMap(([place = "", written]) => {
    const date = stamped(written);
    return date ? { place, date, isDoubtful: false } : [];
  });

  const top = (heading ?? body).first;
  const distance = ({ first }: Element): number =>
    Math.min(Math.abs(first - top), Math.abs(first - body.last) + NEAR / 2);
  const isByline = (element: Element): boolean =>
    element.chars <= LONGEST_BYLINE_CHARS &&
    (element.chars > 0 || element.name === "time") &&
    distance(element) <= NEAR * 2 &&
    !furniture.foreign[element.first] &&
    !contains(element, heading) &&
    !(heading && contains(heading, element) && element.name !== "time") &&
    !closest(element, (outer) => isUnseen(outer) || outer.name === "pre" || outer.name === "code");
  const shown = new Map<Element, DateClue[]>();
  // From the inside out, so that a date belongs to the smallest element that holds it.
  let innermost = Infinity;
  for (const element of tree.elements.filter(isByline).toReversed()) {
    const clues = innermost <= element.last ? [] : cluesIn(element, body);
    if (clues.length === 0) continue;
    shown.set(
      element,
      distance(element) <= NEAR ? clues : clues.map((clue) => ({ ...clue, isDoubtful: true })),
    );
    // A `<time>` that shows no date leaves its line to be read too.
    if (/\d{4}|\d\D\d/.test(textOf(element))) innermost = element.first;
  }
  const nearest = [...shown].sort(([a], [b]) => distance(a) - distance(b)).flatMap(([, clues]) => clues);

  const inAddress = datesWrittenIn(pathOf(url).replace(NUMBER_IN_TITLE, "$1")).map(
    ({ date, isAmbiguous = false }) => ({
      place: IN_ADDRESS,
      date,
      isDoubtful: isAmbiguous,
    }),
  );
  const found = [...stated, ...nearest.slice(0, MOST_CLUES), ...inAddress];
  return found.every(({ isDoubtful }) => isDoubtful)
    ? [...found, ...cluesOnCard(tree, furniture, body)]
    : found;
}

/** Themes made for documentation put a post's details on a card in the sidebar. Several cards are other posts'. */
function cluesOnCard(tree: Tree, { foreign }: Furniture, body: Element): DateClue[] {
  const [card, another] = tree.elements.filter(
    ({ first, attributes }) => foreign[first] && POST_CARD.test(attributes.class ?? ""),
  );
  if (!card || another) return [];
  const [clues = []] = inside(tree, card)
    .filter(({ chars }) => chars <= LONGEST_BYLINE_CHARS)
    .map((element) => cluesIn(element, body))
    .filter((own) => own.length > 0);
  return clues.map((clue) => ({ ...clue, isDoubtful: true }));
}

/** The last resort, for an address that has a month: any date on the page in that month, or else its first day. */
export function dateInMonthOf(url: string, clues: DateClue[]): Date | null {
  const [, year, month] = MONTH_IN_PATH.exec(pathOf(url)) ?? [];
  const [start] = datesWrittenIn(`${year}/${month}/01`);
  if (!start) return null;
  const isInMonth = ({ date }: DateClue): boolean =>
    isoDay(date).slice(0, 7) === isoDay(start.date).slice(0, 7);
  return (clues.find(isInMonth) ?? start).date;
}

export function isShown({ place }: DateClue): boolean {
  return place.includes(">");
}

export function isSameDay(a: Date, b: Date): boolean {
  // Time zones put one moment on either of two days.
  return Math.abs(a.getTime() - b.getTime()) <= 1.6 * DAY;
}

/** `place` is where the site's posts have their date, and `unreliable` where all its pages have the same. */
export function chooseDate(
  clues: DateClue[],
  place?: string,
  unreliable: string[] = [],
): DateClue | undefined {
  const usable = clues.filter((clue) => !clue.isDoubtful && !unreliable.includes(clue.place));
  return clues.find((clue) => clue.place === place) ?? usable[0];
}

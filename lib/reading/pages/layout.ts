import { letters } from "../text/sentences";
import { dissect, type Anatomy, type Layout, type PageDownload } from "./anatomy";
import { blockKey, readBody } from "./body";
import { linkOf, metaOf } from "./head";
import { isListOfPosts } from "./page-kind";
import { findDateClues, IN_ADDRESS, isSameDay, isShown } from "./published";
import { findHeading, headingsOf, headingText, statedTitles, TITLE_SEPARATOR } from "./title";
import { closest, contains, selectAll, selectorOf, type Element } from "./tree";

/** A page that is a post, with what the feed says of it where it does. */
export interface Sample extends PageDownload {
  title?: string;
  published?: Date;
}

/** Fewer pages than this may share a sentence or a date by chance. */
const ENOUGH_SAMPLES = 3;
const MOST_REPEATED = 200;

/** The values that at least `share` of the lists have, the commonest first. */
function sharedBy<T>(lists: T[][], share: number): T[] {
  const counts = new Map<T, number>();
  for (const value of lists.flatMap((list) => [...new Set(list)]))
    counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts]
    .filter(([, count]) => count >= lists.length * share)
    .sort((a, b) => b[1] - a[1])
    .map(([value]) => value);
}

/** Compares a few posts of one site, to find what its template does on all of them. */
export function learnLayout(samples: Sample[]): Layout {
  const isEnough = samples.length >= ENOUGH_SAMPLES;
  const read = (layout: Layout): Anatomy[] => samples.map((sample) => dissect(sample, layout));
  const layout: Layout = {
    unreliableDates: [],
    siteNames: [],
    descriptions: [],
    repeated: [],
    hasTrueCanonicals: true,
  };

  let pages = read(layout);
  layout.hasTrueCanonicals =
    !pages.some(({ head, url }) => isElsewhere(linkOf(head, "canonical"), url, pages)) &&
    !pages.every(namesAnotherPath);
  if (isEnough)
    layout.siteNames = sharedBy(
      pages.map(({ head }) => statedTitles(head).flatMap(endsOf)),
      1,
    );
  layout.descriptions = sharedBy(
    pages.map(({ head }) => [metaOf(head, "og:description", "description") ?? ""]),
    1.5 / pages.length,
  );
  layout.heading = usualHeading(pages, samples, layout.siteNames);

  pages = read(layout);
  layout.body = usualBody(pages);
  pages = read(layout);
  Object.assign(layout, usualDate(pages, samples));
  const fromFeed = pages.filter((_, index) => samples[index]?.title);
  layout.postsLookLikeLists = fromFeed.filter(isListOfPosts).length > fromFeed.length / 2;
  const blocks = pages.map((page) =>
    readBody(page)
      .blocks.filter(({ text }) => /\p{L}/u.test(text))
      .map(blockKey),
  );
  if (isEnough) layout.repeated = sharedBy(blocks, 0.8).slice(0, MOST_REPEATED);
  return layout;
}

/** Whether another sample names the same address, which neither of them has. */
function isElsewhere(canonical: string | null, url: string, pages: Anatomy[]): boolean {
  return (
    canonical !== null &&
    canonical !== url &&
    pages.some((other) => other.url !== url && linkOf(other.head, "canonical") === canonical)
  );
}

/** On every post, this is a site built for another base path or style of address. */
function namesAnotherPath({ head, url }: Anatomy): boolean {
  const pathOf = (address: string): string =>
    new URL(address).pathname.replace(/(?:\/|\/?index\.html|\.html)$/, "");
  return pathOf(linkOf(head, "canonical") ?? url) !== pathOf(url);
}

/** The whole title, and each start and end of it that a separator sets off. */
function endsOf(title: string): string[] {
  const cuts = [...title.matchAll(TITLE_SEPARATOR)];
  return [
    title,
    ...cuts.flatMap(({ 0: separator, index }) => [
      title.slice(0, index),
      title.slice(index + separator.length),
    ]),
  ];
}

function usualHeading(pages: Anatomy[], samples: Sample[], siteNames: string[]): string | undefined {
  const onEveryPage =
    pages.length >= ENOUGH_SAMPLES
      ? sharedBy(
          pages.map(({ tree }) => headingsOf(tree).map((heading) => letters(headingText(heading)))),
          1,
        )
      : [];
  const selectors = pages.map(({ tree, head, url, body, siteNames: own }, index) => {
    const stated = [samples[index]?.title ?? [], statedTitles(head)].flat();
    const isOwn = (heading: Element): boolean =>
      /^h[12]$/.test(heading.name) &&
      heading.first < body.last &&
      !onEveryPage.includes(letters(headingText(heading)));
    // Some sites give every page the same <title>.
    const isUntitled = statedTitles(head).every((title) => siteNames.includes(title));
    const heading =
      findHeading(tree, stated, [...own, ...siteNames], url) ??
      (isUntitled ? headingsOf(tree).find(isOwn) : undefined);
    const selector = heading && selectorOf(heading);
    return selector && selectAll(tree, selector).find(({ chars }) => chars > 0) === heading ? [selector] : [];
  });
  return sharedBy(selectors, 0.6)[0];
}

/** The smallest element that holds the text on nearly every page. On its own, a page's guess may be too narrow or too wide. */
function usualBody(pages: Anatomy[]): string | undefined {
  const guessed = sharedBy(
    pages.map(({ body }) => [selectorOf(body)]),
    0,
  );
  const around = pages.flatMap(({ body }) => (body.parent ? selectorOf(body.parent) : []));
  const fits = (selector: string, { tree, prose, body }: Anatomy): boolean => {
    const [found, next] = selectAll(tree, selector).sort(
      (a, b) => (prose[b.first] ?? 0) - (prose[a.first] ?? 0),
    );
    if (
      !found ||
      (next && !contains(found, next) && (prose[next.first] ?? 0) > (prose[found.first] ?? 0) / 2)
    )
      return false;
    return contains(found, body) || Boolean(closest(found, (outer) => outer === body));
  };
  return [...guessed, ...around].find(
    (selector) => selector && pages.filter((page) => fits(selector, page)).length >= pages.length * 0.75,
  );
}

function usualDate(
  pages: Anatomy[],
  samples: Sample[],
): Pick<Layout, "date" | "unreliableDates" | "showsDate"> {
  const clues = pages.map((page) => findDateClues(page, page.url));
  const at = (place: string): (Date | undefined)[] =>
    clues.map((own) => own.find((clue) => clue.place === place)?.date);
  const disagrees = (date: Date | undefined, index: number): boolean => {
    const known = samples[index]?.published;
    return date !== undefined && known !== undefined && !isSameDay(date, known);
  };
  // The day that the site was built, or that of the newest post in a sidebar.
  const isConstant = (place: string): boolean => {
    const dates = at(place).filter((date) => date !== undefined);
    const isVouchedFor = samples.some(({ published }) => published) && !at(place).some(disagrees);
    return (
      dates.length >= ENOUGH_SAMPLES &&
      !isVouchedFor &&
      dates.every((date) => isSameDay(date, dates[0] ?? date))
    );
  };

  const places = sharedBy(
    clues.map((own) => own.map(({ place }) => place)),
    0.7,
  );
  const unreliableDates = places.filter(isConstant);
  const faults = (place: string): number =>
    at(place).filter(disagrees).length +
    at(place).filter((date) => !date).length / 2 +
    (place === IN_ADDRESS ? 0.75 : 0);
  const [date] = places
    .filter((place) => !unreliableDates.includes(place))
    .sort((a, b) => faults(a) - faults(b));
  const showsDate = clues.every((own) =>
    own.some((clue) => isShown(clue) && !clue.isDoubtful && !unreliableDates.includes(clue.place)),
  );
  // 05/06/2020 stays unread unless some post, or the feed, has shown the order.
  const reversed = date?.replace(/ (day|month) first$/, (_, first) =>
    first === "day" ? " month first" : " day first",
  );
  const isUnsettled = date && reversed && reversed !== date && faults(reversed) === faults(date);
  return { date: isUnsettled ? undefined : date, unreliableDates, showsDate };
}

// Dates as pages show them to readers, in any language that the runtime has month names for.

const LOCALES =
  "en fr de es pt it nl sv da nb fi pl cs sk hu ro ca eu gl tr id ru uk bg sr hr sl lt lv et el he ar hi th zh".split(
    " ",
  );

export interface WrittenDate {
  date: Date;
  /** Where it starts and ends in the text. */
  at: number;
  end: number;
  /** For a date in numbers with its year last: the order that this reading takes them in. */
  order?: "day first" | "month first";
  /** Whether the other order gives another day. */
  isAmbiguous?: boolean;
}

const WORD = String.raw`([\p{L}\p{M}]{2,12}|\d{1,2} ?[月월])\.?`;
const DAY = String.raw`(?<!\d)(\d{1,2}) ?(?:st|nd|rd|th|er|º|°|日)?`;
const YEAR = String.raw`((?:19|20)\d\d|['’]\d\d)(?!\d)`;
const YEAR_FIRST = /(?<!\d)((?:19|20)\d\d) ?[-/.年년] ?(\d\d?) ?[-/.月월] ?(\d\d?)(?!\d)/;
const YEAR_LAST = /(?<![\d.])(\d\d?) ?([-/.]) ?(\d\d?) ?\2 ?((?:19|20)\d\d)(?!\d)/;
const NAMED = [
  { pattern: `${DAY}[ .,/-]{0,3}(?:de |of |d['’])?${WORD}[ ,/-]{0,3}(?:del? )?${YEAR}`, parts: [3, 2, 1] },
  { pattern: `${WORD}[ ,/-]{0,3}${DAY}[ .,/-]{1,3}${YEAR}`, parts: [3, 1, 2] },
  { pattern: `${YEAR}[ .,/-]{1,3}${WORD}[ ,/-]{0,3}${DAY}(?!\\d)`, parts: [1, 2, 3] },
].map(({ pattern, parts }) => ({ pattern: new RegExp(pattern, "giu"), parts }));

let months: Map<string, number> | undefined;

/** Full and short, alone and in a date, where many languages inflect them. The earlier locale wins a clash. */
function monthNames(): Map<string, number> {
  const names = new Map([["sept", 9]]);
  for (const locale of LOCALES) {
    for (const options of [
      { month: "long" },
      { month: "short" },
      { month: "long", day: "numeric" },
      { month: "short", day: "numeric" },
    ] as const) {
      const format = new Intl.DateTimeFormat(locale, { ...options, calendar: "gregory", timeZone: "UTC" });
      for (let month = 1; month <= 12; month++) {
        const part = format.formatToParts(Date.UTC(2020, month - 1, 15)).find(({ type }) => type === "month");
        const name = part?.value.toLowerCase().replace(/^de |^d’|\.$/g, "") ?? "";
        if (!names.has(name)) names.set(name, month);
      }
    }
  }
  return names;
}

function dayOf(
  year: string | number | undefined,
  month: string | number | undefined,
  day: string | number | undefined,
): Date | null {
  const date = new Date(Date.UTC(Number(String(year).replace(/^\D/, "20")), Number(month) - 1, Number(day)));
  return date.getUTCMonth() === Number(month) - 1 && date.getUTCFullYear() > 1970 ? date : null;
}

/** The readings of the first date in a line of text: none, one, or two where it is ambiguous. */
export function datesWrittenIn(text: string): WrittenDate[] {
  if (!/(?:19|20|['’])\d\d/.test(text)) return [];
  const found: WrittenDate[] = [];
  const add = (
    { index, 0: written }: RegExpExecArray,
    date: Date | null,
    more?: Partial<WrittenDate>,
  ): void => void (date && found.push({ date, at: index, end: index + written.length, ...more }));

  const iso = YEAR_FIRST.exec(text);
  if (iso) add(iso, dayOf(iso[1], iso[2], iso[3]));
  for (const { pattern, parts } of NAMED) {
    for (const match of text.matchAll(pattern)) {
      const [year, month = "", day] = parts.map((group) => match[group]);
      add(match, dayOf(year, parseInt(month) || (months ??= monthNames()).get(month.toLowerCase()), day));
    }
  }
  const numbers = YEAR_LAST.exec(text);
  if (numbers) {
    const [, a, mark, b, year] = numbers;
    const isAmbiguous = mark !== "." && Number(a) !== Number(b) && Math.max(Number(a), Number(b)) <= 12;
    add(numbers, dayOf(year, b, a), { order: "day first", isAmbiguous });
    if (mark !== ".") add(numbers, dayOf(year, a, b), { order: "month first", isAmbiguous });
  }
  const first = Math.min(...found.map(({ at }) => at));
  return found.filter(({ at }) => at === first);
}

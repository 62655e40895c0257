/** Hours east of UTC. Where a name is ambiguous (CST, IST, BST), the commonest meaning in feeds. */
// prettier-ignore
const ZONES = new Map(Object.entries({
  z: 0, ut: 0, utc: 0, gmt: 0, wet: 0, west: 1, bst: 1, cet: 1, met: 1, mez: 1, cest: 2, mest: 2, mesz: 2,
  eet: 2, eest: 3, msk: 3, msd: 4, trt: 3, wat: 1, cat: 2, sast: 2, eat: 3, idt: 3, gst: 4, pkt: 5, ist: 5.5,
  npt: 5.75, ict: 7, wib: 7, sgt: 8, hkt: 8, pht: 8, myt: 8, awst: 8, jst: 9, kst: 9, acst: 9.5, acdt: 10.5,
  aest: 10, aedt: 11, nzst: 12, nzdt: 13, ndt: -2.5, nst: -3.5, brst: -2, brt: -3, art: -3, clst: -3, clt: -4,
  adt: -3, ast: -4, cot: -5, edt: -4, est: -5, cdt: -5, cst: -6, mdt: -6, mst: -7, pdt: -7, pst: -8,
  akdt: -8, akst: -9, hst: -10,
}));

/** How each month starts in English, French, German, Spanish, Portuguese, Italian, Dutch and Russian. */
const MONTHS = [
  /^(?:jan|jän|ene|gen|янв)/,
  /^(?:feb|f[eé]v|фев)/,
  /^(?:m[aä]r|mrz|mrt|maa|мар)/,
  /^(?:apr|avr|abr|апр)/,
  /^(?:ma[yig]|mei|ма[йя])/,
  /^(?:jun|juin|giu|июн)/,
  /^(?:jul|juil|lug|июл)/,
  /^(?:aug|ao[uû]|ago|авг)/,
  /^(?:se[pt]|сен)/,
  /^(?:o[ckt]t|out|окт)/,
  /^(?:nov|ноя)/,
  /^(?:d[eé][cz]|dic|дек)/,
];

/** Generators write year 1, 1970 or 9999 to mean "no date". */
const EARLIEST = Date.UTC(1971, 0);
const LATEST = Date.UTC(3000, 0);
const MAX_DATE_CHARS = 100;

const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:t?(\d\d)(\d\d)(\d\d))?(?!\d)/;
const TIME = /t?(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?([ap])\.?m\b\.?)?/;
const OFFSET = /(?:^ ?|(?:gmt|utc?) ?| )([+-])(\d\d?):?(\d\d)?(?![\d-])/;

type Day = [year: number, month: number, day: number];

function fullYear(digits: string): number {
  if (digits.length !== 2) return Number(digits);
  return Number(digits) + (Number(digits) < 70 ? 2000 : 1900);
}

function namedMonth(text: string): number | undefined {
  // The last match wins, because a weekday may look like a month: "mar., 3 févr. 2026".
  return (text.match(/\p{L}{3,}/gu) ?? [])
    .map((word) => MONTHS.findIndex((month) => month.test(word)) + 1)
    .findLast((month) => month > 0);
}

function readDay(text: string): Day | null {
  const [first, second, third] = text.match(/\d+/g) ?? [];
  if (!first || !second) return null;
  const [a, b] = [Number(first), Number(second)];
  const month = namedMonth(text);
  if (month) return first.length === 4 ? [a, month, b] : [fullYear(second), month, a];
  if (first.length === 4) return third ? [a, b, Number(third)] : null;
  if (third?.length !== 4) return null;
  if (a > 12 || a === b || /\d\.\d+\./.test(text)) return [Number(third), b, a];
  // 01/02/2024 could be either month, and no date is better than a wrong one.
  return b > 12 ? [Number(third), a, b] : null;
}

function zoneMinutes(text: string): number {
  const [, sign, hours, minutes = 0] = OFFSET.exec(text) ?? [];
  if (sign) return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  const name = text.match(/[a-z]+/g)?.find((word) => ZONES.has(word));
  return (ZONES.get(name ?? "") ?? 0) * 60;
}

function millisecondsIntoDay([, hour, minute, second = "0", fraction = "0", half]: RegExpExecArray): number {
  if (Number(hour) > 24 || Number(minute) > 59 || Number(second) > 60) return NaN;
  const hours = half && Number(hour) <= 12 ? (Number(hour) % 12) + (half === "p" ? 12 : 0) : Number(hour);
  const seconds = (hours * 60 + Number(minute)) * 60 + Number(second);
  return seconds * 1000 + Number(fraction.padEnd(3, "0").slice(0, 3));
}

function readInstant(written: string): number {
  if (/^\d{9,10}$/.test(written)) return Number(written) * 1000;
  if (/^\d{13}$/.test(written)) return Number(written);
  const text = written.replace(COMPACT, "$1-$2-$3 $4:$5:$6").replace(" ::", "");
  const time = TIME.exec(text);
  const after = time ? text.slice(time.index + time[0].length) : "";
  // C's asctime puts the year last, and some people put the whole day there.
  const day = readDay(text.slice(0, time?.index)) ?? readDay(text.replace(TIME, " ").replace(OFFSET, " "));
  if (!day) return NaN;
  const [year, month, date] = day;
  const midnight = new Date(Date.UTC(year, month - 1, date));
  if (midnight.getUTCFullYear() !== year || midnight.getUTCMonth() !== month - 1) return NaN;
  return midnight.getTime() + (time ? millisecondsIntoDay(time) - zoneMinutes(after) * 60_000 : 0);
}

/** A date in any common spelling, in UTC unless it names a zone; null if it is unreadable or a placeholder. */
export function parseDate(written: string | null | undefined): Date | null {
  const text = written?.replace(/\s+/g, " ").trim().toLowerCase().replace("−", "-");
  if (!text || text.length > MAX_DATE_CHARS) return null;
  const instant = readInstant(text);
  return instant >= EARLIEST && instant < LATEST ? new Date(instant) : null;
}

/** The first of several dates that can be read. */
export function firstDate(candidates: (string | undefined)[]): Date | null {
  return candidates.reduce<Date | null>((found, candidate) => found ?? parseDate(candidate), null);
}

const MAX_DURATION_SECONDS = 7 * 24 * 3600;

/** Seconds, from "1870", "31:10" or "1:02:03". */
export function parseDuration(written: string | undefined): number | null {
  const clock = written?.trim() ?? "";
  if (!/^\d{1,6}(?::\d\d?){0,2}(?:\.\d{1,9})?$/.test(clock)) return null;
  const seconds = Math.round(clock.split(":").reduce((total, part) => total * 60 + Number(part), 0));
  return seconds > 0 && seconds <= MAX_DURATION_SECONDS ? seconds : null;
}

import { DAY, earlier, later } from "./time";

/** An ISO 8601 week, from Monday to Sunday in UTC. */
export interface Week {
  /** Such as "2026-W51". */
  name: string;
  start: Date;
  /** The start of the next. */
  end: Date;
}

const WEEK = 7 * DAY;

export function weekOf(moment: Date): Week {
  const day = new Date(Math.floor(moment.getTime() / DAY) * DAY);
  const start = earlier(day, ((day.getUTCDay() + 6) % 7) * DAY);
  // A week belongs to the year of its Thursday.
  const thursday = later(start, 3 * DAY);
  const year = thursday.getUTCFullYear();
  const number = Math.floor((thursday.getTime() - Date.UTC(year, 0, 1)) / WEEK) + 1;
  return { name: `${year}-W${String(number).padStart(2, "0")}`, start, end: later(start, WEEK) };
}

/** Null for anything but the name of a week that its year has. */
export function parseWeek(name: string): Week | null {
  const [, year, number] = /^([12]\d{3})-W(\d\d)$/.exec(name) ?? [];
  if (!year) return null;
  // 4 January is always in the first week.
  const week = weekOf(later(new Date(`${year}-01-04`), (Number(number) - 1) * WEEK));
  return week.name === name ? week : null;
}

/** The week of that name, in either case, unless it is still to come. */
export function begunWeek(name: string, now: Date): Week | null {
  const week = parseWeek(name.toUpperCase());
  return week && week.start <= now ? week : null;
}

const DAYS = new Intl.DateTimeFormat("en-GB", { dateStyle: "long", timeZone: "UTC" });

/** "14 – 20 December 2026". */
export function daysOf({ start, end }: Week): string {
  return DAYS.formatRange(start, earlier(end, DAY));
}

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function later(moment: Date, milliseconds: number): Date {
  return new Date(moment.getTime() + milliseconds);
}

export function earlier(moment: Date, milliseconds: number): Date {
  return later(moment, -milliseconds);
}

export type Clock = () => Date;

/** The time during a long piece of work that was told that it is `now`. */
export function clockFrom(now: Date): Clock {
  const started = performance.now();
  return () => later(now, performance.now() - started);
}

/** YYYY-MM-DD, in UTC. */
export function isoDay(moment: Date): string {
  return moment.toISOString().slice(0, 10);
}

// Pages are shared by readers everywhere, so they all show UTC.
const WRITTEN_DAY = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeZone: "UTC" });
const WRITTEN_MONTH = new Intl.DateTimeFormat("en-GB", { month: "long", year: "numeric", timeZone: "UTC" });

/** "7 Apr 2026" for a moment or YYYY-MM-DD, and "April 2026" for YYYY-MM. */
export function writtenDay(date: Date | string): string {
  const isMonth = typeof date === "string" && date.length === "YYYY-MM".length;
  return (isMonth ? WRITTEN_MONTH : WRITTEN_DAY).format(new Date(date));
}

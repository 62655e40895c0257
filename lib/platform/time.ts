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

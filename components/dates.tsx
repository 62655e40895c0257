import type { ReactNode } from "react";

// Pages are shared by readers everywhere, so they all show UTC.
const DAY = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeZone: "UTC" });
const MONTH = new Intl.DateTimeFormat("en-GB", { month: "long", year: "numeric", timeZone: "UTC" });
const MOMENT = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short", timeZone: "UTC" });

export function dayText(date: Date): string {
  return DAY.format(date);
}

export function Day({ date }: { date: Date }): ReactNode {
  // A browser may shorten "September" in another way than the server did.
  return (
    <time dateTime={date.toISOString()} suppressHydrationWarning>
      {dayText(date)}
    </time>
  );
}

export function PostedDay({ posted, undated }: { posted: Date; undated: boolean }): ReactNode {
  return undated ? "undated" : <Day date={posted} />;
}

export function Moment({ date }: { date: Date }): ReactNode {
  return <time dateTime={date.toISOString()}>{MOMENT.format(date)} UTC</time>;
}

/** A release's date: YYYY-MM-DD, or YYYY-MM. */
export function releaseDate(date: string): string {
  return (date.length > "YYYY-MM".length ? DAY : MONTH).format(new Date(date));
}

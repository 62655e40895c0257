import type { ReactNode } from "react";
import { writtenDay } from "@/lib/platform/time";

const MOMENT = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short", timeZone: "UTC" });

export function Day({ date }: { date: Date }): ReactNode {
  // A browser may shorten "September" in another way than the server did.
  return (
    <time dateTime={date.toISOString()} suppressHydrationWarning>
      {writtenDay(date)}
    </time>
  );
}

export function PostedDay({ posted, undated }: { posted: Date; undated: boolean }): ReactNode {
  return undated ? "undated" : <Day date={posted} />;
}

export function Moment({ date }: { date: Date }): ReactNode {
  return <time dateTime={date.toISOString()}>{MOMENT.format(date)} UTC</time>;
}

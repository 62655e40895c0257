import type { ReactNode } from "react";
import { Moment } from "@/components/dates";

export function FetchHistory({
  fetches,
}: {
  fetches: { at: Date; ok: boolean; message: string }[];
}): ReactNode {
  if (fetches.length === 0) return <p className="fine">It has not been fetched yet.</p>;
  return (
    <ol className="space-y-1.5 text-[0.9375rem]">
      {fetches.map(({ at, ok, message }, index) => (
        <li key={index} className={ok ? "" : "text-rust"}>
          <span className="mr-2 text-muted">
            <Moment date={at} />
          </span>
          {message}
        </li>
      ))}
    </ol>
  );
}

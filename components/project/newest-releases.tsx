// A client component, so that its rows are sent as data and not as elements.
"use client";

import type { ReactNode } from "react";
import { unpack, type Packed } from "@/components/packed";

interface Row {
  name: string;
  version: string | null;
  newest: string;
  date: string | null;
  django: string[];
}

/** Those that name other releases of Django than the target come first, and those that name none last. */
export function NewestReleases({ rows, target }: { rows: Packed<Row>; target?: string }): ReactNode {
  const lacksTarget = ({ django }: Row): boolean =>
    Boolean(target && django.length > 0 && !django.includes(target));
  const place = (row: Row): number => (lacksTarget(row) ? 0 : row.django.length > 0 ? 1 : 2);
  return (
    <table className="w-full table-fixed text-left text-[0.9375rem] [&_:is(td,th)]:py-1.5 [&_:is(td,th)]:pr-2 [&_:is(td,th)]:align-top">
      <thead>
        <tr>
          <th className="w-2/5">Package</th>
          <th>Newest</th>
          <th>Django that it declares</th>
        </tr>
      </thead>
      <tbody className="divide-y divide-line border-y border-line">
        {unpack(rows)
          .sort((a, b) => place(a) - place(b))
          .map((row) => (
            <tr key={row.name}>
              <td>
                <a href={`/packages/${row.name}`} className="mr-1">
                  {row.name}
                </a>{" "}
                {row.version}
              </td>
              <td>
                {row.newest} <span className="text-muted max-sm:block sm:ml-2">{row.date}</span>
              </td>
              <td>
                {row.django.join(", ") || <span className="text-muted">does not say</span>}{" "}
                {lacksTarget(row) && <span className="badge gold">{`not ${target}`}</span>}
              </td>
            </tr>
          ))}
      </tbody>
    </table>
  );
}

// A client component, so that hundreds of rows are sent as data and not as elements.
"use client";

import type { ReactNode } from "react";
import { unpack, type Packed } from "@/components/packed";

export interface FlawedPackage {
  title: string;
  count: string;
  remedy: string;
  flaws: [name: string, url: string, fix: string, summary: string][];
}

/** With no more than these in all, none is folded away. */
const FEW = 6;

export function Flaws({ packages: packed }: { packages: Packed<FlawedPackage> }): ReactNode {
  const packages = unpack(packed);
  const areFew = packages.flatMap(({ flaws }) => flaws).length <= FEW;
  return (
    <div className="rows">
      {packages.map(({ title, count, remedy, flaws }) => (
        <details key={title} open={areFew} className="py-2">
          <summary>
            <span className="mr-2 text-ink">{title}</span> <span className="badge trouble mr-2">{count}</span>{" "}
            <span className="font-normal text-ink max-sm:block max-sm:pl-4">{remedy}</span>
          </summary>
          <ul className="my-2 space-y-2.5 pl-4 text-base">
            {flaws.map(([name, url, fix, summary]) => (
              <li key={url}>
                <a href={url}>{name}</a>
                {` · ${fix}`}
                <p className="fine">{summary}</p>
              </li>
            ))}
          </ul>
        </details>
      ))}
    </div>
  );
}

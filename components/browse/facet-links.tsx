// A client component for the same reason as the rows of a list: see components/content/item-row.tsx.
"use client";

import type { ReactNode } from "react";
import { unpack, type Packed } from "@/components/packed";

export interface FacetGroup {
  title: string;
  links: { href: string; label: string; tally?: string }[];
}

/** Only the first group starts unfolded. */
export function FacetLinks({ groups }: { groups: Packed<FacetGroup> }): ReactNode {
  return unpack(groups).map(({ title, links }, at) => (
    <details key={title} open={at === 0} className="fold">
      <summary>{title}</summary>
      <nav aria-label={title} className="-mx-2 pb-2">
        {links.map(({ href, label, tally }) => (
          <a key={href} href={href} rel="nofollow" className="facet">
            <span className="truncate">{label}</span> {tally && <small>{tally}</small>}
          </a>
        ))}
      </nav>
    </details>
  ));
}

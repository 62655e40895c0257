// Nothing here is interactive. As client components, rows are sent once as HTML and once as their data,
// rather than again as elements, which makes a list smaller and quicker to serve.
"use client";

import type { ReactNode } from "react";
import { unpack, type Packed } from "@/components/packed";
import type { Found } from "@/lib/search/types";
import { KindIcon } from "./kind-icon";
import { Byline, Marks } from "./marks";
import { Marked } from "./snippet";
import { Title } from "./title";

export interface RowProps {
  item: Found;
  heading?: "h2" | "h3" | "h4";
  /** Where the title leads, if not to the original. */
  href?: string;
  /** Leaves out the description. */
  brief?: boolean;
}

export type PlainItem = Omit<Found, "posted"> & { posted: number };

interface RowsProps extends Pick<RowProps, "heading" | "brief"> {
  items: Packed<PlainItem>;
  /** By the id of the item. */
  quotes: Record<number, ReactNode>;
}

export function ItemRows({ items, quotes, ...shared }: RowsProps): ReactNode {
  return (
    <ol className="rows">
      {unpack(items).map((item) => (
        <li key={item.id}>
          <ItemRow item={{ ...item, posted: new Date(item.posted) }} {...shared}>
            {quotes[item.id]}
          </ItemRow>
        </li>
      ))}
    </ol>
  );
}

/** `children` stand between the description and the marks. */
export function ItemRow({
  item,
  heading: Heading = "h3",
  href = item.url,
  brief,
  children,
}: RowProps & { children?: ReactNode }): ReactNode {
  const text = item.snippet ? <Marked snippet={item.snippet} /> : item.description;
  return (
    <div className="entry">
      <KindIcon kind={item.kind} />
      <Heading dir="auto" lang={item.language ?? undefined} className="text-base">
        <a href={href} data-since={item.arrivedIn} className="headline">
          <Title text={item.title} />
        </a>
      </Heading>
      <Byline item={item} />
      {item.section && (
        <p dir="auto" className="mt-1 truncate text-base">
          <span aria-hidden className="text-muted">
            {"§ "}
          </span>
          <a href={item.section.url} lang={item.language ?? undefined}>
            {item.section.heading}
          </a>
        </p>
      )}
      {!brief && text && (
        <p
          dir="auto"
          lang={item.language ?? undefined}
          className={`line-clamp-3 text-base ${item.section ? "" : "mt-1"}`}
        >
          {text}
        </p>
      )}
      {children}
      <div className="flex items-end justify-between gap-x-3">
        <div className="marks min-w-0">
          <Marks item={item} inRow />
        </div>
        <a href={`/content/${item.id}`} aria-label={`Details of ${item.title}`} className="to-details">
          Details
        </a>
      </div>
    </div>
  );
}

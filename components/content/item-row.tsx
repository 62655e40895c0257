// Nothing here is interactive. As a client component, a row is sent once as HTML and once as its data,
// rather than again as elements, which makes a list smaller and a tenth quicker to serve.
"use client";

import type { ReactNode } from "react";
import type { Found } from "@/lib/index/search/types";
import { Byline, Marks } from "./marks";
import { Title } from "./title";

const MOST_MARKS = 3;

export interface RowProps {
  item: Found;
  heading?: "h2" | "h3" | "h4";
  /** Where the title leads, if not to the original. */
  href?: string;
  /** Leaves out the description. */
  brief?: boolean;
}

/** `children` stand between the description and the marks. */
export function ItemRow({
  item,
  heading: Heading = "h3",
  href = item.url,
  brief,
  children,
}: RowProps & { children?: ReactNode }): ReactNode {
  const text =
    item.snippet?.map(({ text, marked }, index) => (marked ? <mark key={index}>{text}</mark> : text)) ??
    item.description;
  return (
    <>
      <Heading dir="auto" lang={item.language ?? undefined} className="text-base">
        <a href={href} className="headline">
          <Title text={item.title} />
        </a>
      </Heading>
      <Byline item={item} />
      {!brief && text.length > 0 && (
        <p dir="auto" lang={item.language ?? undefined} className="mt-1 line-clamp-3 text-base">
          {text}
        </p>
      )}
      {children}
      <div className="marks">
        <Marks item={item} most={MOST_MARKS} />
        <a
          href={`/content/${item.id}`}
          aria-label={`Details of ${item.title}`}
          className="ml-auto text-muted"
        >
          Details
        </a>
      </div>
    </>
  );
}

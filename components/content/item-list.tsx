import type { ReactNode } from "react";
import type { Item } from "@/lib/content/item";
import { truncate } from "@/lib/feeds/plain-text";
import type { Found } from "@/lib/search/types";
import { MarkdownLine } from "./markdown";
import { Byline, Marks, showsDate } from "./marks";
import { Title } from "./title";

const MOST_MARKS = 3;
const QUOTE_LENGTH = 200;

interface Props {
  item: Found;
  heading?: "h2" | "h3";
  /** Where the title leads, if not to the original. */
  href?: string;
  /** Leaves out the description. */
  brief?: boolean;
}

export function ItemSummary({ item, heading: Heading = "h3", href = item.url, brief }: Props): ReactNode {
  const text =
    item.snippet?.map(({ text, marked }, index) => (marked ? <mark key={index}>{text}</mark> : text)) ??
    item.description;
  return (
    <>
      <Heading dir="auto" className="text-base">
        <a href={href} className="headline">
          <Title text={item.title} />
        </a>
      </Heading>
      <Byline item={item} />
      {!brief && text.length > 0 && (
        <p dir="auto" className="mt-1 line-clamp-3 text-base">
          {text}
        </p>
      )}
      {item.review && (
        <p className="mt-1.5 border-l-2 border-green pl-3 text-base">
          <MarkdownLine text={truncate(item.review.text.split("```")[0] || item.review.text, QUOTE_LENGTH)} />
          <span className="text-muted">{` — ${item.review.reviewer}`}</span>
        </p>
      )}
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

export function ItemList({
  items,
  ...shared
}: { items: Found[] } & Pick<Props, "heading" | "brief">): ReactNode {
  return (
    <ol className="rows">
      {items.map((item) => (
        <li key={item.id}>
          <ItemSummary item={item} {...shared} />
        </li>
      ))}
    </ol>
  );
}

/** For a side column: titles that lead to Cairn's own pages. */
export function TitleList({ items, current }: { items: Item[]; current?: number }): ReactNode {
  return (
    <ol className="space-y-3">
      {items.map((item) => (
        <li key={item.id} dir="auto" className="leading-snug">
          {item.id === current ? (
            <strong aria-current="page">
              <Title text={item.title} />
            </strong>
          ) : (
            <a href={`/content/${item.id}`}>
              <Title text={item.title} />
            </a>
          )}
          <span className="block text-sm text-muted">
            {item.source.title}
            {yearOf(item)}
          </span>
        </li>
      ))}
    </ol>
  );
}

/** Unless the source's name has it, as a conference's does. */
function yearOf(item: Item): string | false {
  const year = String(item.posted.getUTCFullYear());
  return showsDate(item) && !item.source.title.includes(year) && ` · ${year}`;
}

import type { ReactNode } from "react";
import { pack } from "@/components/packed";
import { ReadInstead, WarningBadge } from "@/components/review/verdict";
import type { Item } from "@/lib/index/content/item";
import type { Found } from "@/lib/search/types";
import { isWarning } from "@/lib/platform/verdicts";
import { truncate } from "@/lib/reading/text/plain-text";
import { ItemRow, ItemRows, type PlainItem, type RowProps } from "./item-row";
import { MarkdownLine } from "./markdown";
import { showsDate } from "./marks";
import { Title } from "./title";

const QUOTE_LENGTH = 200;

function Quote({ item: { review, verdict, replacement } }: { item: Item }): ReactNode {
  return (
    review && (
      <p
        className={`mt-1.5 border-l-2 pl-3 text-base ${isWarning(verdict) ? "border-rust" : "border-green"}`}
      >
        <MarkdownLine text={truncate(review.text.split("```")[0] || review.text, QUOTE_LENGTH)} />
        <span className="text-muted">{` — ${review.reviewer}`}</span>
        <ReadInstead replacement={replacement} />
      </p>
    )
  );
}

export function ItemSummary({ item, ...props }: RowProps): ReactNode {
  return (
    <ItemRow item={{ ...item, review: null }} {...props}>
      <Quote item={item} />
    </ItemRow>
  );
}

export function ItemList({
  items,
  ...shared
}: { items: Found[] } & Pick<RowProps, "heading" | "brief">): ReactNode {
  const plain = items.map((item) => ({
    ...item,
    posted: item.posted.getTime(),
    // What a row does not show need not be sent.
    description: item.snippet || shared.brief ? "" : item.description,
    review: null,
  }));
  const quoted = items.filter(({ review }) => review);
  const quotes = Object.fromEntries(quoted.map((item) => [item.id, <Quote key={item.id} item={item} />]));
  return <ItemRows items={pack<PlainItem>(plain)} quotes={quotes} {...shared} />;
}

/** For a side column: titles that lead to Cairn's own pages. */
export function TitleList({ items, current }: { items: Item[]; current?: number }): ReactNode {
  return (
    <ol className="space-y-3">
      {items.map((item) => (
        <li key={item.id} dir="auto" className="leading-snug">
          {item.id === current ? (
            <strong aria-current="page" lang={item.language ?? undefined}>
              <Title text={item.title} />
            </strong>
          ) : (
            <a href={`/content/${item.id}`} lang={item.language ?? undefined}>
              <Title text={item.title} />
            </a>
          )}
          <span className="block text-sm text-muted">
            {item.source.title}
            {yearOf(item)} <WarningBadge verdict={item.verdict} />
          </span>
        </li>
      ))}
    </ol>
  );
}

/** Unless the source's name has it, as a conference's does. */
function yearOf(item: Item): string | false {
  const year = item.undated ? "undated" : String(item.posted.getUTCFullYear());
  return showsDate(item) && !item.source.title.includes(year) && ` · ${year}`;
}

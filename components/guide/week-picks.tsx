import type { ReactNode } from "react";
import { ItemSummary } from "@/components/content/item-list";
import { ItemRow } from "@/components/content/item-row";
import { MarkdownLine } from "@/components/content/markdown";
import type { WeekPick } from "@/lib/publishing/weekly/digest";

/** A pick's line stands in place of the post's description and review. */
export function WeekPicks({ picks }: { picks: WeekPick[] }): ReactNode {
  return (
    <ol className="rows">
      {picks.map(({ item, note, reviewer }) => (
        <li key={item.id}>
          {note ? (
            <ItemRow item={{ ...item, review: null }} brief>
              <p dir="auto" className="mt-1.5 border-l-2 border-green pl-3">
                <MarkdownLine text={note} withLinks />
                <span className="text-muted">{` — ${reviewer}`}</span>
              </p>
            </ItemRow>
          ) : (
            <ItemSummary item={item} />
          )}
        </li>
      ))}
    </ol>
  );
}

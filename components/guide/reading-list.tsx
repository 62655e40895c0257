import type { ReactNode } from "react";
import { ItemSummary } from "@/components/content/item-list";
import { Title } from "@/components/content/title";
import type { Reading } from "@/lib/publishing/guide/level-page";

export function ReadingList({ readings }: { readings: Reading[] }): ReactNode {
  return (
    <ol className="rows">
      {readings.map(({ item, parts }) => (
        <li key={item.id}>
          <ItemSummary item={item} brief />
          {parts.length > 0 && (
            <details className="pl-7 text-base sm:pl-8">
              <summary>{`A series of ${parts.length}`}</summary>
              <ol className="list-decimal space-y-1 pl-6">
                {parts.map(({ id, url, title, language }) => (
                  <li key={id} dir="auto" lang={language ?? undefined}>
                    <a href={url}>
                      <Title text={title} />
                    </a>
                  </li>
                ))}
              </ol>
            </details>
          )}
        </li>
      ))}
    </ol>
  );
}

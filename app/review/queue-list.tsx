import type { ReactNode } from "react";
import { ItemSummary } from "@/components/content/item-list";
import { ActionButton } from "@/components/forms/action-button";
import { LEVEL_LABELS } from "@/components/labels";
import { deskQuery } from "@/components/review/shortlists";
import type { Topic } from "@/lib/analysis/types";
import type { Queue, QueueEntry } from "@/lib/curation/reviews/queue";
import { counted } from "@/lib/platform/plurals";
import { skip } from "./actions";

export function QueueList({ queue, topics }: { queue: Queue; topics: Topic[] }): ReactNode {
  const isSkipped = queue.list === "skipped";
  return (
    <ol className="rows empty:hidden">
      {queue.entries.map(({ item, ...why }) => {
        const href = `/review/${item.id}${deskQuery(queue)}`;
        return (
          <li key={item.id}>
            <WhyListed {...why} topics={topics} />
            <ItemSummary item={item} heading="h2" href={href} />
            <div className="row mt-2">
              <a href={href} aria-label={`Review ${item.title}`} className="button small">
                Review
              </a>
              {queue.list && (
                <ActionButton action={skip} hidden={{ contentId: item.id, skipped: isSkipped ? 0 : 1 }}>
                  {isSkipped ? "Put back" : "Skip"}
                </ActionButton>
              )}
            </div>
          </li>
        );
      })}
    </ol>
  );
}

export function WhyListed({
  gap,
  nominations,
  topics,
}: Omit<QueueEntry, "item"> & { topics: Topic[] }): ReactNode {
  if (gap) {
    const topic = topics.find(({ slug }) => slug === gap.topic)?.name ?? gap.topic;
    return <p className="eyebrow mb-1">{`${topic} · ${LEVEL_LABELS[gap.level]}`}</p>;
  }
  if (!nominations) return null;
  return (
    <div className="mb-2 space-y-1">
      <p className="eyebrow">{counted(nominations.count, "nomination")}</p>
      {nominations.notes.map((note, index) => (
        <blockquote key={index} dir="auto" className="note text-base whitespace-pre-wrap">
          {note}
        </blockquote>
      ))}
    </div>
  );
}

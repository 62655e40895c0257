import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { currentAddress, currentView, requireRole } from "@/app/_lib/request";
import { ItemSummary } from "@/components/content/item-list";
import { Empty } from "@/components/layout/page";
import { QueueFilters } from "@/components/review/queue-filters";
import { Shortcuts } from "@/components/review/shortcuts";
import { NO_FILTERS, parseFilters, queryString } from "@/lib/index/search/filters";
import { findContent } from "@/lib/index/search/find";
import { ReviewerDesk } from "./desk";

export const metadata = privatePage("Review queue");

export default async function Queue(): Promise<ReactNode> {
  await requireRole("reviewer");
  const [{ searchParams }, view] = await Promise.all([currentAddress(), currentView()]);
  const parsed = parseFilters(searchParams);
  const filters = parsed.ok ? parsed.value : NO_FILTERS;
  const found = parsed.ok
    ? await findContent({ ...filters, sort: "cited", limit: 1 }, view, { unreviewed: true })
    : parsed;
  const item = found.ok ? found.value.items[0] : undefined;
  const at = (cursor?: string | null): string =>
    `/review${queryString({ ...filters, cursor: cursor ?? undefined })}`;
  // After the last item the queue starts again, with whatever was skipped.
  const next = at(found.ok ? found.value.next : null);
  const published = Number(searchParams.get("published"));

  return (
    <div className="grid grid-cols-1 gap-x-12 gap-y-8 lg:grid-cols-[minmax(0,1fr)_16rem]">
      <div>
        {published > 0 && (
          <p role="status" className="note mb-4">
            Published. <a href={`/review/${published}`}>Go back to that review</a>
          </p>
        )}
        <h1 className="eyebrow mb-2">Next to review, the most cited first</h1>
        {item ? (
          <>
            <ItemSummary item={item} heading="h2" />
            <Shortcuts />
            <ReviewerDesk contentId={item.id} here={at(filters.cursor)} next={next}>
              <a id="skip" href={next} className="button quiet">
                Skip
              </a>
              <a id="original" href={item.url} target="_blank" rel="noreferrer" className="px-2">
                Open it in a new tab
              </a>
            </ReviewerDesk>
          </>
        ) : (
          <Empty title={found.ok ? "Nothing is waiting here" : found.message}>
            <a href="/review">Go to the top of the whole queue</a>
          </Empty>
        )}
      </div>
      <QueueFilters filters={filters} topics={view.taxonomy.topics} />
    </div>
  );
}

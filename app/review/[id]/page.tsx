import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { currentAddress, idOrNotFound, load, type Params } from "@/app/_lib/request";
import { PageTitle } from "@/components/layout/page";
import { inspectContent } from "@/lib/index/content/inspect";
import { ReviewerDesk } from "../desk";

export const metadata = privatePage("Review");

export default async function ReviewOne({ params }: Params<"id">): Promise<ReactNode> {
  const { row, source } = await load(inspectContent, { id: idOrNotFound((await params).id) });
  const { pathname, search, searchParams } = await currentAddress();
  return (
    <div className="max-w-3xl">
      <PageTitle eyebrow={source} title={row.title}>
        <p className="text-base">{row.description}</p>
        <p className="flex flex-wrap gap-x-5 text-base">
          <a href={row.url}>The original</a>
          {row.onTopic && !row.hiddenReason ? (
            <a href={`/content/${row.id}`}>Its page on Cairn</a>
          ) : (
            "It is not shown to readers."
          )}
        </p>
      </PageTitle>
      <ReviewerDesk
        contentId={row.id}
        userId={searchParams.get("by") ?? undefined}
        here={pathname + search}
      />
    </div>
  );
}

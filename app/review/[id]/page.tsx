import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import {
  currentAddress,
  currentCaller,
  currentView,
  idOrNotFound,
  load,
  type Params,
} from "@/app/_lib/request";
import { Byline, Marks } from "@/components/content/marks";
import { Title } from "@/components/content/title";
import { Shortcuts } from "@/components/review/shortcuts";
import { deskQuery, SHORTLIST_WORDING } from "@/components/review/shortlists";
import { isShown } from "@/lib/curation/reviews/published";
import { itemAfter, readQueue, type Queue } from "@/lib/curation/reviews/queue";
import { inspectContent } from "@/lib/index/content/inspect";
import { loadItems } from "@/lib/index/content/item";
import { ReviewerDesk } from "../desk";
import { WhyListed } from "../queue-list";

export const metadata = privatePage("Review");

/** The page of the desk that the item was picked from, if it was. */
async function pickedFrom({ search, searchParams }: URL): Promise<Queue | undefined> {
  if (!searchParams.has("list") && !searchParams.has("q")) return undefined;
  const found = await readQueue(await currentCaller(), { query: search });
  return found.ok ? found.value : undefined;
}

export default async function ReviewOne({ params }: Params<"id">): Promise<ReactNode> {
  const { row } = await load(inspectContent, { id: idOrNotFound((await params).id) });
  const [address, view] = await Promise.all([currentAddress(), currentView()]);
  const [[item], queue] = await Promise.all([loadItems([row.id], view), pickedFrom(address)]);
  const query = queue ? deskQuery(queue) : "";
  const following = queue && itemAfter(row.id, queue);
  const next = queue && `/review${following ? `/${following.id}` : ""}${query}`;
  const by = address.searchParams.get("by") ?? undefined;
  return (
    <div className="max-w-3xl">
      {queue && (
        <p className="mb-3 text-base">
          <a href={`/review${query}`}>
            <span aria-hidden>←</span> {queue.list ? SHORTLIST_WORDING[queue.list].name : "Search results"}
          </a>
        </p>
      )}
      <WhyListed
        {...queue?.entries.find((entry) => entry.item.id === row.id)}
        topics={view.taxonomy.topics}
      />
      <h1 dir="auto">
        <Title text={row.title} />
      </h1>
      {item && <Byline item={item} />}
      <p dir="auto" className="mt-2 text-base">
        {row.description}
      </p>
      <div className="marks">{item && <Marks item={item} />}</div>
      <div className="row mt-4 gap-x-4">
        <a id="original" href={row.url} target="_blank" rel="noreferrer" className="button quiet">
          Open it in a new tab
        </a>
        {(await isShown(row.id, view.now)) && <a href={`/content/${row.id}`}>Its page on Cairn</a>}
      </div>
      {next && <Shortcuts />}
      <ReviewerDesk
        contentId={row.id}
        userId={by}
        here={address.pathname + (query || address.search)}
        next={next}
      />
    </div>
  );
}

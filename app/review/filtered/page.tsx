import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { Older } from "@/app/_lib/older";
import { currentQuery, load } from "@/app/_lib/request";
import { ListSearch } from "@/components/admin/list-search";
import { Row } from "@/components/admin/row";
import { PostedDay } from "@/components/dates";
import { ActionButton } from "@/components/forms/action-button";
import { Empty, PageTitle } from "@/components/layout/page";
import { DESK_PAGE, listFiltered } from "@/lib/curation/reviews/desk";
import { overruleFilter } from "../actions";

export const metadata = privatePage("Filtered out");

export default async function Filtered(): Promise<ReactNode> {
  const query = await currentQuery();
  const rows = await load(listFiltered, query);
  return (
    <>
      <PageTitle title="Filtered out">
        These were taken to be off topic, so readers do not see them. Your word is final.
      </PageTitle>
      <ListSearch path="/review/filtered" query={query} />
      {rows.length === 0 && <Empty title="Nothing here has been filtered out" />}
      <ul className="rows empty:hidden">
        {rows.map(({ id, url, title, description, source, posted, undated }) => (
          <Row
            key={id}
            actions={
              <ActionButton action={overruleFilter} hidden={{ id, onTopic: 1 }}>
                On topic: show it
              </ActionButton>
            }
          >
            <a href={url} className="headline">
              {title}
            </a>
            <p className="byline">
              {source} · <PostedDay posted={posted} undated={undated} /> · <a href={`/review/${id}`}>Why</a>
            </p>
            <p className="line-clamp-2 text-base">{description}</p>
          </Row>
        ))}
      </ul>
      <Older rows={rows} pageSize={DESK_PAGE} />
    </>
  );
}

import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { currentQuery, hereWith, load } from "@/app/_lib/request";
import { ListSearch } from "@/components/admin/list-search";
import { Row } from "@/components/admin/row";
import { Empty, NextPage, PageTitle } from "@/components/layout/page";
import { AUTHOR_STATES, listAuthors } from "@/lib/index/authors/inspect";

export const metadata = privatePage("Authors");

export default async function StoredAuthors(): Promise<ReactNode> {
  const query = await currentQuery();
  const { items, next } = await load(listAuthors, query);
  return (
    <div className="max-w-3xl">
      <PageTitle title="Authors">
        {query.state === "alike"
          ? "Neighbours here have names so alike that they may be one person."
          : "Everyone whose full name is in a byline. To name the author of other posts, open their source."}
      </PageTitle>
      <ListSearch path="/admin/authors" query={query} states={[...AUTHOR_STATES]} />
      {items.length === 0 && <Empty title="No author matches" />}
      <ul className="rows empty:hidden">
        {items.map(({ id, name, slug, hidden }) => (
          <Row key={id} actions={hidden && <span className="badge trouble">Hidden</span>}>
            <a href={`/admin/authors/${id}`} className="headline mr-3">
              {name}
            </a>{" "}
            <span className="fine">{slug}</span>
          </Row>
        ))}
      </ul>
      <NextPage href={next && (await hereWith("cursor", next))} />
    </div>
  );
}

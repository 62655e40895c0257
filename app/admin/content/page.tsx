import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { Older } from "@/app/_lib/older";
import { currentQuery, load } from "@/app/_lib/request";
import { ContentBadges, ContentFields } from "@/components/admin/content";
import { ListSearch } from "@/components/admin/list-search";
import { Row } from "@/components/admin/row";
import { PostedDay } from "@/components/dates";
import { Select, TextField, type Option } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { Empty, PageTitle } from "@/components/layout/page";
import { Panel, Split } from "@/components/layout/split";
import { CONTENT_PAGE, CONTENT_STATES, listStoredContent } from "@/lib/index/content/inspect";
import { listSources } from "@/lib/intake/sources/inspect";
import { add } from "./actions";

export const metadata = privatePage("Content");

export default async function StoredContent(): Promise<ReactNode> {
  const query = await currentQuery();
  const [items, sources] = await Promise.all([
    load(listStoredContent, query),
    load(listSources, { state: "active" }),
  ]);
  const homes = sources
    .filter(({ id, type }) => type === "manual" || String(id) === query.source)
    .map(({ id, title }): Option => [String(id), title]);
  const addForm = (
    <Panel title="Add by hand">
      <Form action={add}>
        <TextField
          name="url"
          label="Link"
          inputMode="url"
          required
          hint="Whatever you leave empty below is filled in from the page."
        />
        <Select
          name="sourceId"
          label="Source"
          value={query.source}
          options={[["", "The site that it is on"], ...homes]}
        />
        <ContentFields />
        <button className="button">Add to the index</button>
      </Form>
    </Panel>
  );
  return (
    <Split side={addForm}>
      <PageTitle title="Content">
        Everything stored{query.source && " from one source"}, the latest to arrive first.
      </PageTitle>
      <ListSearch path="/admin/content" query={query} states={CONTENT_STATES} />
      {items.length === 0 && <Empty title="No content matches" />}
      <ul className="rows empty:hidden">
        {items.map(({ row, source }) => (
          <Row key={row.id} actions={<ContentBadges row={row} now={new Date()} />}>
            <a href={`/admin/content/${row.id}`} className="headline">
              {row.title}
            </a>
            <p className="byline">
              {source} · <PostedDay posted={row.posted} undated={row.undated} />
            </p>
          </Row>
        ))}
      </ul>
      <Older rows={items.map(({ row }) => row)} pageSize={CONTENT_PAGE} />
    </Split>
  );
}

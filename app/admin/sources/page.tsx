import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { currentQuery, hereWith, load } from "@/app/_lib/request";
import { ConditionBadge } from "@/components/admin/condition-badge";
import { ListSearch } from "@/components/admin/list-search";
import { Row } from "@/components/admin/row";
import { Select, TextField } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { SOURCE_TYPE_LABELS } from "@/components/labels";
import { Empty, NextPage, PageTitle } from "@/components/layout/page";
import { Panel, Split } from "@/components/layout/split";
import { listSources, SOURCE_STATES } from "@/lib/intake/sources/inspect";
import { MAX_FORM_MIB } from "@/lib/platform/form-limit";
import { add, uploadOpml } from "./actions";

const PER_PAGE = 50;

export const metadata = privatePage("Sources");

export default async function Sources(): Promise<ReactNode> {
  const query = await currentQuery();
  const sources = await load(listSources, { ...query, limit: PER_PAGE });
  return (
    <Split side={<AddForms />}>
      <PageTitle title="Sources" />
      <ListSearch path="/admin/sources" query={query} states={SOURCE_STATES} />
      {sources.length === 0 && <Empty title="No sources match" />}
      <ul className="rows empty:hidden">
        {sources.map((source) => (
          <Row key={source.id} actions={<ConditionBadge source={source} />}>
            <a href={`/admin/sources/${source.id}`} className="headline">
              {source.title}
            </a>
            <p className="fine truncate">{source.url}</p>
            {source.failures > 0 && <p className="text-[0.9375rem] text-rust">{source.lastError}</p>}
          </Row>
        ))}
      </ul>
      <NextPage
        href={
          sources.length === PER_PAGE && (await hereWith("offset", (Number(query.offset) || 0) + PER_PAGE))
        }
      />
    </Split>
  );
}

function AddForms(): ReactNode {
  return (
    <>
      <Panel title="Add a source">
        <Form action={add} hidden={{ approve: 1 }}>
          <TextField
            name="url"
            label="Address"
            inputMode="url"
            required
            hint="A feed, or a site that has one."
          />
          <TextField name="title" label="Title (optional)" />
          <Select name="type" label="Type" options={Object.entries(SOURCE_TYPE_LABELS)} />
          <button className="button">Add and approve</button>
        </Form>
      </Panel>
      <Panel title="Import OPML">
        <Form action={uploadOpml}>
          <TextField
            name="bytes"
            type="file"
            label="OPML file"
            hint={`Its feeds count as approved. At most ${MAX_FORM_MIB} MiB.`}
          />
          <button className="button quiet">Import</button>
        </Form>
      </Panel>
    </>
  );
}

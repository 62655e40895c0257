import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { currentAddress, currentView, requireRole } from "@/app/_lib/request";
import { TextField } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { Empty, NextPage } from "@/components/layout/page";
import { Panel, Split } from "@/components/layout/split";
import { QueueFilters } from "@/components/review/queue-filters";
import { deskQuery, SHORTLIST_WORDING, ShortlistChips } from "@/components/review/shortlists";
import { readQueue } from "@/lib/curation/reviews/queue";
import { paste } from "./actions";
import { QueueList } from "./queue-list";

export const metadata = privatePage("Review desk");

export default async function Desk(): Promise<ReactNode> {
  const caller = await requireRole("reviewer");
  const [{ search }, { taxonomy }] = await Promise.all([currentAddress(), currentView()]);
  const found = await readQueue(caller, { query: search });
  if (!found.ok) {
    return (
      <Empty title={found.message}>
        <a href="/review">Go back to the desk</a>
      </Empty>
    );
  }
  const queue = found.value;
  const { list, filters, entries, next } = queue;
  return (
    <Split side={<PasteLink />}>
      <div className="mb-4 space-y-3">
        <h1>What to review</h1>
        <QueueFilters list={list} filters={filters} topics={taxonomy.topics} />
        <ShortlistChips list={list} filters={filters} />
        <p className="fine">
          {list ? SHORTLIST_WORDING[list].about : "The results that readers get, reviewed or not."}{" "}
          <a href="#paste" className="lg:hidden">
            Or paste a link.
          </a>
        </p>
      </div>
      {entries.length === 0 && <Empty title={list ? "Nothing is waiting here" : "Nothing matches"} />}
      <QueueList queue={queue} topics={taxonomy.topics} />
      <NextPage href={next && `/review${deskQuery({ list, filters: { ...filters, cursor: next } })}`} />
    </Split>
  );
}

function PasteLink(): ReactNode {
  return (
    <div id="paste">
      <Panel title="Review any link">
        <Form action={paste}>
          <TextField
            name="link"
            label="Link"
            inputMode="url"
            hint="If Cairn lacks it, this adds that one link, under your name in the audit log."
          />
          <TextField name="title" label="Title (optional)" hint="For a page that Cairn cannot read." />
          <button className="button">Review this link</button>
        </Form>
      </Panel>
    </div>
  );
}

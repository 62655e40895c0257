import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { load } from "@/app/_lib/request";
import { Row } from "@/components/admin/row";
import { Form } from "@/components/forms/form";
import { Empty, PageTitle } from "@/components/layout/page";
import { Panel, Split } from "@/components/layout/split";
import { TrailFacts } from "@/components/trails/trail-cards";
import { TrailFields } from "@/components/trails/trail-fields";
import { listEditableTrails } from "@/lib/curation/trails/edit";
import { counted } from "@/lib/platform/plurals";
import { create } from "./actions";

export const metadata = privatePage("Your trails");

export default async function Trails(): Promise<ReactNode> {
  const trails = await load(listEditableTrails);
  const start = (
    <Panel title="Start a trail">
      <Form action={create}>
        <TrailFields />
        <button className="button">Create trail</button>
      </Form>
    </Panel>
  );
  return (
    <Split side={start}>
      <PageTitle title="Your trails">An ordered reading list for one goal and level.</PageTitle>
      {trails.length === 0 && (
        <Empty title="No trails yet">Think of a question that you answer often, and lay the way to it.</Empty>
      )}
      <ul className="rows empty:hidden">
        {trails.map((trail) => (
          <Row
            key={trail.id}
            actions={
              <>
                {trail.troubleCount > 0 && (
                  <span className="badge trouble">{counted(trail.troubleCount, "step")} to look at</span>
                )}
                <span className={trail.published ? "badge" : "badge guess"}>
                  {trail.published ? "Published" : "Draft"}
                </span>
              </>
            }
          >
            <a href={`/review/trails/${trail.id}`} className="headline">
              {trail.title}
            </a>
            <TrailFacts trail={trail} />
          </Row>
        ))}
      </ul>
    </Split>
  );
}

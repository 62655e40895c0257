import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { load, type Params } from "@/app/_lib/request";
import { ContentBadges, ContentFields } from "@/components/admin/content";
import { Moment } from "@/components/dates";
import { ActionButton } from "@/components/forms/action-button";
import { TextField } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { PageTitle } from "@/components/layout/page";
import { Panel, Split } from "@/components/layout/split";
import type { Content } from "@/db/schema";
import { inspectContent } from "@/lib/index/content/inspect";
import { STRIKES } from "@/lib/intake/links/state";
import { pick } from "@/lib/platform/pick";
import { counted } from "@/lib/platform/plurals";
import { isoDay } from "@/lib/platform/time";
import { recheck } from "../../actions";
import { edit, hide, restore } from "../actions";

export const metadata = privatePage("Edit content");

export default async function EditContent({ params }: Params<"id">): Promise<ReactNode> {
  const { row, source } = await load(inspectContent, await params);
  const { id } = row;
  return (
    <Split side={<Standing row={row} />}>
      <PageTitle eyebrow="Content" title={row.title}>
        <p className="flex flex-wrap items-center gap-x-4 gap-y-1 text-base">
          <ContentBadges row={row} now={new Date()} />
          <a href={`/admin/sources/${row.sourceId}`}>{source}</a>
          {row.onTopic && !row.hiddenReason && <a href={`/content/${id}`}>Public page</a>}
          <a href={`/review/${id}`}>Review or retag</a>
          <a href={`/review/mine?contentId=${id}`}>Its reviews</a>
        </p>
      </PageTitle>
      <Form
        action={edit}
        hidden={{ id }}
        was={{
          ...pick(row, "url", "title", "description", "author", "kind"),
          posted: row.undated ? null : isoDay(row.posted),
        }}
      >
        <TextField name="url" label="Link" value={row.url} />
        <ContentFields row={row} />
        <button className="button">Save</button>
      </Form>
    </Split>
  );
}

function Standing({ row }: { row: Content }): ReactNode {
  const { id, hiddenReason, lastChecked, active, linkProblem, stalenessCount } = row;
  return (
    <>
      <Panel title={hiddenReason ? "Hidden" : "Hide"}>
        {hiddenReason ? (
          <>
            <p>{hiddenReason}</p>
            <ActionButton action={restore} hidden={{ id }}>
              Restore
            </ActionButton>
          </>
        ) : (
          <Form action={hide} hidden={{ id }}>
            <TextField name="reason" label="Reason" hint="Only admins see it." />
            <button className="button danger">Hide from readers</button>
          </Form>
        )}
      </Panel>
      <Panel title="Its link">
        {linkProblem && <p className="text-rust">{linkProblem}</p>}
        <p className="fine">
          {!active ? "Dead" : linkProblem ? "In doubt" : "Alive"} as of <Moment date={lastChecked} />.
          {active &&
            stalenessCount > 0 &&
            ` It has failed on ${counted(stalenessCount, "day")}, and is hidden after ${STRIKES}.`}
        </p>
        <ActionButton action={recheck} hidden={{ id }}>
          Check now
        </ActionButton>
      </Panel>
    </>
  );
}

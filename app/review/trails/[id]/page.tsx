import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { load, type Params } from "@/app/_lib/request";
import { ConfirmButton } from "@/components/forms/confirm-button";
import { Checkbox, TextField, TitleIfUnread } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { Empty, PageTitle } from "@/components/layout/page";
import { Panel, Split } from "@/components/layout/split";
import { TrailFields } from "@/components/trails/trail-fields";
import { noteField, openTrail } from "@/lib/curation/trails/edit";
import type { Step, TrailWithSteps } from "@/lib/curation/trails/read";
import { TROUBLES } from "@/lib/curation/trails/trouble";
import { pick } from "@/lib/platform/pick";
import { addToTrail, discard, edit } from "../actions";
import { StepSearch } from "./step-search";

export const metadata = privatePage("Edit a trail");

export default async function EditTrail({ params }: Params<"id">): Promise<ReactNode> {
  const trail = await load(openTrail, { trailId: (await params).id });
  const notes = Object.fromEntries(trail.steps.map(({ item, note }) => [noteField(item.id), note]));
  const was = { ...pick(trail, "title", "goal", "level", "published"), ...notes };
  return (
    <Split side={<TrailForms trail={trail} />}>
      <PageTitle eyebrow={trail.published ? "Published trail" : "Draft trail"} title={trail.title}>
        {trail.published ? (
          <a href={`/trails/${trail.slug}`}>See it as readers do</a>
        ) : (
          <a href={`/review/trails/${trail.id}/preview`}>Preview it</a>
        )}
      </PageTitle>
      <Form action={edit} hidden={{ trailId: trail.id }} was={was} enter={["save", "1"]}>
        {trail.steps.length === 0 && (
          <Empty title="No steps yet">
            Search below, paste a link, or choose “Add to a trail” on any item’s page.
          </Empty>
        )}
        <ol className="rows empty:hidden">
          {trail.steps.map((step, index) => (
            <StepEditor
              key={step.item.id}
              step={step}
              number={index + 1}
              isLast={index === trail.steps.length - 1}
            />
          ))}
        </ol>
        <Panel title="Details">
          <TrailFields trail={trail} />
          <Checkbox name="published" label="Published" checked={trail.published} />
          <button className="button">Save trail</button>
        </Panel>
      </Form>
      <StepSearch trail={trail} />
    </Split>
  );
}

function StepEditor({
  step: { item, note, trouble },
  number,
  isLast,
}: {
  step: Step;
  number: number;
  isLast: boolean;
}): ReactNode {
  return (
    <li className="space-y-2 text-base">
      <a
        href={trouble === "withdrawn" ? `/review/${item.id}` : `/content/${item.id}`}
        className="headline block"
      >
        {number}. {item.title}
      </a>
      {trouble && <p className="note trouble">{TROUBLES[trouble]}</p>}
      <TextField name={noteField(item.id)} label={`Note on step ${number}`} value={note} />
      <div className="row">
        {number > 1 && (
          <button name="up" value={item.id} className="button small quiet">
            Move up
          </button>
        )}
        {!isLast && (
          <button name="down" value={item.id} className="button small quiet">
            Move down
          </button>
        )}
        <ConfirmButton
          name="remove"
          value={item.id}
          question={`Remove “${item.title}” and its note?`}
          className="button small danger"
        >
          Remove
        </ConfirmButton>
      </div>
    </li>
  );
}

function TrailForms({ trail }: { trail: TrailWithSteps }): ReactNode {
  const hidden = { trailId: trail.id };
  return (
    <>
      <Panel title="Add a step">
        <Form action={addToTrail} hidden={hidden}>
          <TextField
            name="item"
            label="Link"
            inputMode="url"
            hint="The original’s address, or its page on Cairn. If Cairn lacks it, this adds that one link, for all to see."
          />
          <TitleIfUnread name="title" />
          <TextField name="note" label="Note for this step" />
          <button className="button">Add step</button>
        </Form>
      </Panel>
      <Form action={discard} hidden={hidden} folded="Delete this trail">
        <button className="button danger small">Delete it for good</button>
      </Form>
    </>
  );
}

import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { load, type Params } from "@/app/_lib/request";
import { ActionButton } from "@/components/forms/action-button";
import { Checkbox, TextField } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { Empty, PageTitle } from "@/components/layout/page";
import { Panel, Split } from "@/components/layout/split";
import { TrailFields } from "@/components/trails/trail-fields";
import { openTrail } from "@/lib/curation/trails/edit";
import type { Step, TrailWithSteps } from "@/lib/curation/trails/read";
import { TROUBLES } from "@/lib/curation/trails/trouble";
import { addToTrail, discard, edit, move, remove, saveNote } from "../actions";
import { StepSearch } from "./step-search";

export const metadata = privatePage("Edit a trail");

export default async function EditTrail({ params }: Params<"id">): Promise<ReactNode> {
  const trail = await load(openTrail, { trailId: (await params).id });
  return (
    <Split side={<TrailForms trail={trail} />}>
      <PageTitle eyebrow={trail.published ? "Published trail" : "Draft trail"} title={trail.title}>
        {trail.published && <a href={`/trails/${trail.slug}`}>See it as readers do</a>}
      </PageTitle>
      {trail.steps.length === 0 && (
        <Empty title="No steps yet">
          Search below, paste a link, or choose “Add to a trail” on any item’s page.
        </Empty>
      )}
      <ol className="rows empty:hidden">
        {trail.steps.map((step, index) => (
          <StepEditor key={step.item.id} trail={trail} step={step} number={index + 1} />
        ))}
      </ol>
      <StepSearch trail={trail} />
    </Split>
  );
}

function StepEditor({
  trail,
  step: { item, note, trouble },
  number,
}: {
  trail: TrailWithSteps;
  step: Step;
  number: number;
}): ReactNode {
  const hidden = { trailId: trail.id, contentId: item.id };
  return (
    <li className="space-y-2">
      <a
        href={trouble === "withdrawn" ? `/review/${item.id}` : `/content/${item.id}`}
        className="headline block"
      >
        {number}. {item.title}
      </a>
      {trouble && <p className="note trouble text-base">{TROUBLES[trouble]}</p>}
      <Form
        action={saveNote}
        hidden={hidden}
        className="grid grid-cols-[minmax(0,1fr)_auto] items-end gap-2 text-base"
      >
        <TextField name="note" label={`Note on step ${number}`} value={note} />
        <button className="button quiet">Save note</button>
      </Form>
      <div className="row">
        {number > 1 && (
          <ActionButton action={move} hidden={{ ...hidden, direction: "up" }}>
            Move up
          </ActionButton>
        )}
        {number < trail.steps.length && (
          <ActionButton action={move} hidden={{ ...hidden, direction: "down" }}>
            Move down
          </ActionButton>
        )}
        <ActionButton action={remove} hidden={hidden} tone="danger">
          Remove
        </ActionButton>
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
            hint="The original’s address, or its page on Cairn. If Cairn lacks it, this adds that one link."
          />
          <TextField name="note" label="Note for this step" />
          <button className="button">Add step</button>
        </Form>
      </Panel>
      <Panel title="Details">
        <Form action={edit} hidden={hidden}>
          <TrailFields trail={trail} />
          <Checkbox name="published" label="Published" checked={trail.published} />
          <button className="button">Save trail</button>
        </Form>
        <Form action={discard} hidden={hidden} folded="Delete this trail">
          <button className="button danger small">Delete it for good</button>
        </Form>
      </Panel>
    </>
  );
}

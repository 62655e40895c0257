import type { ReactNode } from "react";
import { ConfirmButton } from "@/components/forms/confirm-button";
import { TextField, TitleIfUnread } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import type { Chosen } from "@/lib/curation/week-choices";
import type { Week } from "@/lib/platform/weeks";
import { choose } from "./actions";

const UNDECIDED = { choice: "none", note: "" };
const HINT = "Optional, in Markdown. Readers see it with your name.";

interface Props {
  week: Week;
  contentId: number;
  chosen?: Chosen;
}

/** What a reviewer can do next with one post of a week. */
export function ChoiceForm({ week, contentId, chosen }: Props): ReactNode {
  const { choice, note } = chosen ?? UNDECIDED;
  const form = { action: choose, hidden: { week: week.name, item: contentId }, was: { choice, note } };
  const button = (value: string, label: string, tone = "quiet"): ReactNode => (
    <button name="choice" value={value} className={`button small ${tone}`}>
      {label}
    </button>
  );
  if (choice === "left_out") {
    return (
      <Form {...form} className="row mt-2">
        {button("none", "Put back")}
      </Form>
    );
  }
  if (choice === "picked") {
    const question = "Take this pick back? Its line is deleted.";
    return (
      <Form {...form} className="mt-2 space-y-2">
        <TextField
          name="note"
          label={note ? `${chosen?.reviewer}’s line` : "Your line"}
          value={note}
          hint={HINT}
        />
        <div className="row">
          {button("picked", "Save the line", "")}
          {note ? (
            <ConfirmButton name="choice" value="none" question={question} className="button small quiet">
              Unpick
            </ConfirmButton>
          ) : (
            button("none", "Unpick")
          )}
        </div>
      </Form>
    );
  }
  return (
    <div className="mt-1 grid grid-cols-[minmax(0,1fr)_auto] items-start gap-x-4">
      <Form {...form} folded="Pick" className="space-y-2">
        <TextField name="note" label="Your line" hint={HINT} />
        {button("picked", "Pick it", "")}
      </Form>
      <Form {...form} className="row max-w-56 justify-end">
        {button("left_out", "Leave out")}
      </Form>
    </div>
  );
}

/** For a post of any age, which need not be in the index yet. */
export function PickByLink({ week }: { week: Week }): ReactNode {
  return (
    <Form
      action={choose}
      hidden={{ week: week.name, choice: "picked" }}
      was={UNDECIDED}
      folded="Pick by its link"
    >
      <TextField name="item" label="Link" hint="An older post, or one that Cairn lacks." />
      <TitleIfUnread name="title" />
      <TextField name="note" label="Your line" hint={HINT} />
      <button className="button">Pick it</button>
    </Form>
  );
}

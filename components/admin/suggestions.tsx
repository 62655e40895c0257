import type { ReactNode } from "react";
import { Day } from "@/components/dates";
import { TextArea } from "@/components/forms/fields";
import type { Suggestion } from "@/db/schema";
import { foundNothing } from "@/lib/curation/moderation/finding";

export function SuggestionNotes({
  suggestions,
  objection,
}: {
  suggestions: Suggestion[];
  objection?: string;
}): ReactNode {
  const latest = suggestions.at(-1);
  const notes = suggestions.map(({ id, reason, contact, createdAt }) => (
    <blockquote key={id} className="note text-base">
      <p className="whitespace-pre-wrap">{reason}</p>
      <p className="fine">
        {contact ?? "Contact deleted"}, <Day date={createdAt} />
      </p>
    </blockquote>
  ));
  return (
    <>
      {objection && <p className="note trouble text-base font-semibold">{objection}</p>}
      {latest && !latest.decidedAt && foundNothing(latest) && (
        <p className="note trouble text-base">
          <strong>Cairn found nothing to read there when it was suggested.</strong> {latest.finding} It stays
          off the list of sources until it has a post to show.
        </p>
      )}
      {notes}
    </>
  );
}

/** `what` follows the verb on both buttons. */
export function DecisionFields({ what = "" }: { what?: string }): ReactNode {
  return (
    <div className="max-w-xl space-y-3">
      <TextArea name="reason" label="Reason" rows={2} hint="It goes to the suggester. Declining needs one." />
      <div className="row">
        <button name="decision" value="approve" className="button">
          Approve{what}
        </button>
        <button name="decision" value="decline" className="button danger">
          Decline{what}
        </button>
      </div>
    </div>
  );
}

import type { ReactNode } from "react";
import { Day } from "@/components/dates";
import { TextArea } from "@/components/forms/fields";

interface Suggestion {
  id: number;
  reason: string;
  contact: string | null;
  createdAt: Date;
}

export function SuggestionNotes({ suggestions }: { suggestions: Suggestion[] }): ReactNode {
  return suggestions.map(({ id, reason, contact, createdAt }) => (
    <blockquote key={id} className="note text-base">
      <p className="whitespace-pre-wrap">{reason}</p>
      <p className="fine">
        {contact ?? "Contact deleted"}, <Day date={createdAt} />
      </p>
    </blockquote>
  ));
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

import type { ReactNode } from "react";
import { TextArea } from "@/components/forms/fields";

/** Folded, so that a decision stays one click. A text area, because Enter in a line would press the first button. */
export function AnswerField(): ReactNode {
  return (
    <details className="max-w-xl">
      <summary>Add a note to the mail</summary>
      <TextArea name="answer" label="Note" rows={2} />
    </details>
  );
}

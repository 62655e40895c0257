import type { ReactNode } from "react";
import { Choices, Honeypot, TextArea, TextField } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import type { FormAction } from "@/components/forms/state";
import { REPORT_LABELS } from "@/components/labels";

export function ReportForm({ action, contentId }: { action: FormAction; contentId: number }): ReactNode {
  return (
    <Form
      action={action}
      hidden={{ contentId }}
      folded="Report a problem, or nominate it for a review"
      className="max-w-xl space-y-4"
    >
      <Choices
        type="radio"
        name="reason"
        label="What should we know?"
        options={Object.entries(REPORT_LABELS)}
        className="space-y-1"
      />
      <TextArea name="details" label="Details (optional)" rows={3} />
      <TextField
        name="contact"
        type="email"
        label="Your email (optional)"
        hint="Only admins see it. An author is mailed the outcome."
      />
      <Honeypot />
      <button className="button">Send report</button>
    </Form>
  );
}

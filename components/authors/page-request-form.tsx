import type { ReactNode } from "react";
import { Honeypot, TextArea, TextField } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import type { FormAction } from "@/components/forms/state";

export function PageRequestForm({ action, slug }: { action: FormAction; slug: string }): ReactNode {
  return (
    <Form action={action} hidden={{ slug }} folded="Is this you? Ask for this page to go">
      <p className="fine">
        Your posts and talks stay in the index under their bylines, and nothing gathers them. To have one
        taken off, report it on its own page.
      </p>
      <TextField
        name="contact"
        type="email"
        label="Your email"
        autoComplete="email"
        required
        hint="For the decision. Only admins see it."
      />
      <TextArea name="details" label="How can an admin tell it is you? (optional)" rows={3} />
      <Honeypot />
      <button className="button">Send request</button>
    </Form>
  );
}

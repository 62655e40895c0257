import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { currentView, type Params } from "@/app/_lib/request";
import { Honeypot, TextArea, TextField } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { PageTitle } from "@/components/layout/page";
import { shownSource } from "@/lib/intake/sources/shown";
import { truncate } from "@/lib/reading/text/plain-text";
import { suggest } from "../../actions";

export const metadata = privatePage("Ask for a change");

export default async function AskForChange({ params }: Params<"slug">): Promise<ReactNode> {
  const { slug, title, url } =
    (await shownSource((await params).slug, (await currentView()).now)) ?? notFound();
  return (
    <div className="max-w-xl">
      <PageTitle eyebrow="Ask for a change" title={title}>
        Say who you are, and you get a private page about it. There you can see what Cairn holds back, and ask
        for a correction, for its archive not to be read, or for its removal.
      </PageTitle>
      <Form action={suggest} hidden={{ about: slug, url, title: truncate(title, 150) }}>
        <TextField
          name="contact"
          type="email"
          label="Contact email"
          autoComplete="email"
          required
          hint="For the decision. Only admins see it."
        />
        <TextArea
          name="reason"
          label="Who are you?"
          rows={3}
          required
          hint="If you are its author, say how an admin can tell."
        />
        <Honeypot />
        <button className="button">Open my private page</button>
      </Form>
    </div>
  );
}

import type { ReactNode } from "react";
import { publicPage } from "@/app/_lib/metadata";
import { currentQuery } from "@/app/_lib/request";
import { SendAnyway } from "@/components/authors/send-anyway";
import { Choices, Honeypot, TextArea, TextField } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { CODE_OF_CONDUCT } from "@/components/labels";
import { PageTitle } from "@/components/layout/page";
import { suggest } from "./actions";

export const metadata = publicPage({ title: "Suggest a source", path: "/suggest" });

export default async function Suggest(): Promise<ReactNode> {
  const { url, title, contact, reason } = await currentQuery();
  return (
    <div className="max-w-xl">
      <PageTitle title="Suggest a source">
        <p>
          A blog, a podcast, or a single article or talk. Your own is welcome. Everything in Cairn must keep
          to <a href={CODE_OF_CONDUCT}>Django’s Code of Conduct</a>.
        </p>
      </PageTitle>
      <Form action={suggest}>
        <TextField
          name="url"
          label="Address (URL)"
          value={url}
          inputMode="url"
          required
          hint="A home page is fine, with a feed or without. Cairn checks it when you send this."
        />
        <Choices
          type="radio"
          name="extent"
          label="What should Cairn add?"
          options={Object.entries({ "": "Work it out", blog: "The whole blog", page: "Only this page" })}
          chosen={[""]}
        />
        <TextField name="title" label="Title" value={title} required />
        <TextField
          name="contact"
          type="email"
          label="Contact email"
          value={contact}
          autoComplete="email"
          required
          hint="For the decision. Only admins see it."
        />
        <TextArea
          name="reason"
          label="Reason"
          value={reason}
          required
          hint="What would a Django developer get from it?"
        />
        <Honeypot />
        <div className="row">
          <button className="button">Send suggestion</button>
          <SendAnyway />
        </div>
      </Form>
    </div>
  );
}

import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { currentView, requireRole } from "@/app/_lib/request";
import { Select, TextField, type Option } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { PageTitle } from "@/components/layout/page";
import { Panel, Split } from "@/components/layout/split";
import { createTopic, merge } from "../actions";

export const metadata = privatePage("Topics");

export default async function Topics(): Promise<ReactNode> {
  await requireRole("admin");
  const { topics } = (await currentView()).taxonomy;
  const options: Option[] = [["", "Choose a topic"], ...topics.map(({ slug, name }): Option => [slug, name])];
  const forms = (
    <>
      <Panel title="Add a topic">
        <Form action={createTopic}>
          <TextField name="name" label="Name" />
          <TextField name="description" label="One-line description" />
          <TextField
            name="aliases"
            label="Aliases"
            hint="Other words for it in tags and titles, with commas between."
          />
          <button className="button">Add topic</button>
        </Form>
      </Panel>
      <Panel title="Merge two topics">
        <Form action={merge}>
          <Select name="from" label="Merge" options={options} />
          <Select
            name="into"
            label="Into"
            options={options}
            hint="It takes the other’s posts and aliases. This cannot be undone."
          />
          <button className="button danger">Merge topics</button>
        </Form>
      </Panel>
    </>
  );
  return (
    <Split side={forms}>
      <PageTitle title="Topics" />
      <ul className="rows">
        {topics.map(({ slug, name, aliases }) => (
          <li key={slug}>
            <a href={`/topics/${slug}`} className="headline">
              {name}
            </a>
            <p className="fine">{aliases.join(", ")}</p>
          </li>
        ))}
      </ul>
    </Split>
  );
}

import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { currentQuery, currentView, requireRole } from "@/app/_lib/request";
import { ConfirmButton } from "@/components/forms/confirm-button";
import { Select, TextField, type Option } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { PageTitle } from "@/components/layout/page";
import { Panel, Split } from "@/components/layout/split";
import type { Topic } from "@/lib/analysis/types";
import { pick } from "@/lib/platform/pick";
import { createTopic, merge, saveTopic } from "../actions";

export const metadata = privatePage("Topics");

export default async function Topics(): Promise<ReactNode> {
  await requireRole("admin");
  const { topics } = (await currentView()).taxonomy;
  const query = await currentQuery();
  const options: Option[] = [["", "Choose a topic"], ...topics.map(({ slug, name }): Option => [slug, name])];
  const forms = (
    <>
      <TopicForm topic={topics.find(({ slug }) => slug === query.topic)} />
      <Panel title="Merge two topics">
        <Form action={merge}>
          <Select name="from" label="Merge" options={options} />
          <Select name="into" label="Into" options={options} hint="It takes the other’s posts and aliases." />
          <ConfirmButton question="Merge these two topics? They cannot be parted again.">
            Merge topics
          </ConfirmButton>
        </Form>
      </Panel>
    </>
  );
  return (
    <Split side={forms}>
      <PageTitle title="Topics">Choose one to change it.</PageTitle>
      <ul className="rows">
        {topics.map(({ slug, name, aliases }) => (
          <li key={slug}>
            <a href={`/admin/topics?topic=${slug}#topic`} className="headline">
              {name}
            </a>
            <p className="fine">{aliases.join(", ")}</p>
          </li>
        ))}
      </ul>
    </Split>
  );
}

function TopicForm({ topic }: { topic?: Topic }): ReactNode {
  return (
    <div id="topic">
      <Panel title={topic ? `Change ${topic.name}` : "Add a topic"}>
        <Form
          action={topic ? saveTopic : createTopic}
          hidden={topic && { slug: topic.slug }}
          was={topic && pick(topic, "name", "description", "aliases")}
        >
          <TextField name="name" label="Name" value={topic?.name} />
          <TextField name="description" label="One-line description" value={topic?.description} />
          <TextField
            name="aliases"
            label="Aliases"
            value={topic?.aliases.join(", ")}
            hint="Other words for it in tags and titles, with commas between."
          />
          <button className="button">{topic ? "Save topic" : "Add topic"}</button>
        </Form>
        {topic && (
          <p className="row gap-x-4">
            <a href={`/topics/${topic.slug}`}>Its public page</a>
            <a href="/admin/topics">Add another instead</a>
          </p>
        )}
      </Panel>
    </div>
  );
}

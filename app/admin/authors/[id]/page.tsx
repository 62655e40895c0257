import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { load, type Params } from "@/app/_lib/request";
import { ActionButton } from "@/components/forms/action-button";
import { ConfirmButton } from "@/components/forms/confirm-button";
import { Choices, TextField, type Option } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { PageTitle, Section } from "@/components/layout/page";
import { Panel, Split } from "@/components/layout/split";
import type { Author } from "@/db/schema";
import { inspectAuthor } from "@/lib/index/authors/inspect";
import { counted } from "@/lib/platform/plurals";
import { merge, rename, setHidden, split } from "../actions";

export const metadata = privatePage("Author");

export default async function StoredAuthor({ params }: Params<"id">): Promise<ReactNode> {
  const author = await load(inspectAuthor, await params);
  const { id, slug, hidden, signatures, formerSlugs } = author;
  const options = signatures.map(({ signature, signed, source }): Option => [
    signature,
    signed ? `${source.title}, as ${signed}` : `${source.title}, unsigned`,
  ]);
  return (
    <Split side={<AuthorForms author={author} alike={author.alike} />}>
      <PageTitle eyebrow="Author" title={author.name}>
        <p className="flex flex-wrap items-center gap-x-4 gap-y-1 text-base">
          {hidden && <span className="badge trouble">Hidden</span>}
          {author.hasPage ? <a href={`/authors/${slug}`}>Public page</a> : "No public page"}
          <span>
            {slug}
            {formerSlugs.length > 0 && `, formerly ${formerSlugs.join(", ")}`}
          </span>
        </p>
      </PageTitle>
      <ActionButton action={setHidden} hidden={{ id, hidden: hidden ? 0 : 1 }} tone={hidden ? "" : "danger"}>
        {hidden ? "Show their page" : "Hide their page"}
      </ActionButton>
      <Section title="Where they are named">
        {signatures.length === 0 && <p className="text-muted">Nowhere any more.</p>}
        <ul className="rows text-base empty:hidden">
          {signatures.map(({ signature, signed, source, posts }) => (
            <li key={signature}>
              <a href={`/admin/sources/${source.id}#authors`}>{source.title}</a>
              <span className="text-muted">
                {` · ${counted(posts, "post")} ${signed ? `signed “${signed}”` : "with no byline"}`}
              </span>
            </li>
          ))}
        </ul>
        {signatures.length > 1 && (
          <Form action={split} hidden={{ id }} folded="Split: some of this is someone else’s">
            <Choices
              type="checkbox"
              name="signatures"
              label="The other person’s"
              options={options}
              className="space-y-1"
            />
            <TextField name="name" label="The other person’s name" hint="It may be the same name." />
            <button className="button">Split off</button>
          </Form>
        )}
      </Section>
    </Split>
  );
}

function AuthorForms({ author: { id, name }, alike }: { author: Author; alike: Author[] }): ReactNode {
  return (
    <>
      <Panel title="Rename">
        <Form action={rename} hidden={{ id }} was={{ name }}>
          <TextField name="name" label="Name" value={name} hint="Bylines show it too." />
          <button className="button">Save name</button>
        </Form>
      </Panel>
      <Panel title="Merge">
        {alike.map((other) => (
          <p key={other.id} className="text-base">
            Perhaps the same person: <a href={`/admin/authors/${other.id}`}>{other.name}</a>
          </p>
        ))}
        <Form action={merge} hidden={{ id }}>
          <TextField
            name="into"
            label="Into"
            value={alike[0]?.slug}
            hint="The name or the slug of the author to keep."
          />
          <ConfirmButton
            question={`Give that author all that is ${name}’s? This address will lead to theirs.`}
          >
            Merge authors
          </ConfirmButton>
        </Form>
      </Panel>
    </>
  );
}

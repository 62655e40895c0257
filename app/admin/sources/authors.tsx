import type { ReactNode } from "react";
import { load } from "@/app/_lib/request";
import { Select, TextField, type Option } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { Section } from "@/components/layout/page";
import { listSignatures } from "@/lib/index/authors/inspect";
import { counted } from "@/lib/platform/plurals";
import { sayWhose } from "../authors/actions";

/** An event or an aggregator has hundreds. */
const MOST_LISTED = 10;

export async function AuthorsSection({ sourceId }: { sourceId: number }): Promise<ReactNode> {
  const signatures = await load(listSignatures, { sourceId });
  const handles = signatures.filter(({ signed, author }) => signed && !author);
  const named = signatures.filter(({ signed, author }) => signed && author);
  const options: Option[] = [
    ["", "Those that name nobody"],
    ...[...handles, ...named].map(({ signed }): Option => [signed, `Those signed “${signed}”`]),
  ];
  return (
    <Section title="Authors" id="authors">
      <ul className="space-y-1 text-base empty:hidden">
        {signatures.slice(0, MOST_LISTED).map(({ signature, signed, author, posts }) => (
          <li key={signature}>
            {counted(posts, "post")} {signed ? `signed “${signed}”` : "with no byline"}:{" "}
            {author ? (
              <a href={`/admin/authors/${author.id}`}>{author.name}</a>
            ) : (
              <span className="text-muted">on no author’s page</span>
            )}
          </li>
        ))}
      </ul>
      {signatures.length > MOST_LISTED && (
        <p className="fine">And {counted(signatures.length - MOST_LISTED, "other name")}.</p>
      )}
      <Form action={sayWhose} hidden={{ sourceId }} folded="Name an author" className="max-w-xl space-y-4">
        <Select name="signed" label="Which posts" options={options} />
        <TextField
          name="name"
          label="Their author"
          hint="A name, or an author’s slug. Leave it empty for nobody."
        />
        <button className="button">Save author</button>
      </Form>
    </Section>
  );
}

import type { ReactNode } from "react";
import { Day } from "@/components/dates";
import { TextArea, TextField } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import type { FormAction } from "@/components/forms/state";
import { Section } from "@/components/layout/page";
import type { ShownStatus, SuggestionStatus } from "@/lib/curation/authors/status";
import { REQUEST_LABELS } from "./request-labels";

const WHO_ARE_YOU = "If you are its author, say how an admin can tell.";

export function RequestForms({
  shown,
  token,
  ask,
}: {
  shown: ShownStatus;
  token: string;
  ask: FormAction;
}): ReactNode {
  return (
    <Section title="Ask for a change" id="ask">
      <p className="fine">An admin decides each request, since anyone may suggest a site.</p>
      <div>
        <Form action={ask} hidden={{ token, kind: "correction" }} folded="Correct something">
          <TextField name="title" label="Its title" value={shown.title} />
          {shown.type !== "manual" && (
            <TextField name="url" label="Its address" value={shown.url} inputMode="url" />
          )}
          <TextArea name="details" label="Anything else that is wrong" rows={3} />
          <button className="button">Ask for the correction</button>
        </Form>
        {shown.type !== "manual" && shown.readsArchive && (
          <Form action={ask} hidden={{ token, kind: "no_archive" }} folded="Do not read its archive">
            <p>
              {shown.type === "site"
                ? "It has no feed, so all its posts would be taken off."
                : "Cairn would read only its feed, and take off the posts that it found only in its pages."}
            </p>
            <TextArea name="details" label="Note (optional)" rows={2} hint={WHO_ARE_YOU} />
            <button className="button">Ask Cairn to stop</button>
          </Form>
        )}
        <Form action={ask} hidden={{ token, kind: "removal" }} folded="Remove it from Cairn">
          <p>Cairn would stop reading it, and show none of its posts.</p>
          <TextArea name="details" label="Note (optional)" rows={2} hint={WHO_ARE_YOU} />
          <button className="button danger">Ask for removal</button>
        </Form>
      </div>
    </Section>
  );
}

export function RequestHistory({ requests }: Pick<SuggestionStatus, "requests">): ReactNode {
  if (requests.length === 0) return null;
  return (
    <Section title="Your requests">
      <ul className="rows">
        {requests.map(({ id, kind, post, createdAt, decidedAt, granted, answer }) => (
          <li key={id} className="space-y-1">
            <p className="row">
              <strong>{REQUEST_LABELS[kind]}</strong>
              <span className="fine mr-auto">
                <Day date={createdAt} />
              </span>
              {!decidedAt && <span className="badge gold">Waiting</span>}
              {decidedAt && (
                <span className={granted ? "badge firm" : "badge trouble"}>
                  {granted ? "Granted" : "Declined"}
                </span>
              )}
            </p>
            {post && (
              <p dir="auto" className="text-base">
                {post}
              </p>
            )}
            {answer && <p className="note text-base">{answer}</p>}
          </li>
        ))}
      </ul>
    </Section>
  );
}

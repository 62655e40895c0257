import type { ReactNode } from "react";
import { load } from "@/app/_lib/request";
import { AnswerField } from "@/components/admin/answer-field";
import { Day } from "@/components/dates";
import { Form } from "@/components/forms/form";
import { Section } from "@/components/layout/page";
import { listPageRequests } from "@/lib/curation/authors/page-requests";
import { answerPageRequest } from "../authors/actions";

export async function PageRequests(): Promise<ReactNode> {
  const requests = await load(listPageRequests);
  if (requests.length === 0) return null;
  return (
    <Section title="Pages asked to go" id="page-requests">
      <p className="fine">Anyone can send one of these. Each is mailed your decision.</p>
      <ul className="rows">
        {requests.map(({ request: { id, contact, details, createdAt }, author }) => (
          <li key={id} className="text-base">
            <a href={`/admin/authors/${author.id}`} className="headline">
              {author.name}
            </a>
            <p className="byline">
              <Day date={createdAt} /> · {contact}
            </p>
            {details && (
              <blockquote dir="auto" className="note mt-1 whitespace-pre-wrap">
                {details}
              </blockquote>
            )}
            <Form action={answerPageRequest} hidden={{ id }} className="mt-2 space-y-1">
              <div className="row">
                <button name="granted" value="1" className="button small">
                  Hide the page
                </button>
                <button name="granted" value="0" className="button small quiet">
                  Decline
                </button>
              </div>
              <AnswerField />
            </Form>
          </li>
        ))}
      </ul>
    </Section>
  );
}

import type { ReactNode } from "react";
import { load } from "@/app/_lib/request";
import { AnswerField } from "@/components/admin/answer-field";
import { REQUEST_LABELS } from "@/components/authors/request-labels";
import { Day } from "@/components/dates";
import { Form } from "@/components/forms/form";
import { Section } from "@/components/layout/page";
import type { Source, SourceRequest } from "@/db/schema";
import { listOpenRequests } from "@/lib/curation/authors/decide";
import { wasAlreadyKnown } from "@/lib/curation/authors/status";
import { answerRequest } from "./actions";

function grantLabel({ kind, title, url }: SourceRequest, { type }: Source): string {
  if (kind === "correction") return title || url ? "Make this correction" : "I have corrected it";
  if (kind === "show_post") return "Show the post";
  if (kind === "removal") return "Take the source off";
  return type === "site" ? "Stop reading it, and hide all its posts" : "Stop reading the archive";
}

export async function Requests(): Promise<ReactNode> {
  const requests = await load(listOpenRequests);
  if (requests.length === 0) return null;
  return (
    <Section title="Requests" id="requests">
      <p className="fine">
        These come from suggesters, who need not be the author. Each is mailed your decision.
      </p>
      <ul className="rows">
        {requests.map(({ request, suggestion, source, post }) => (
          <li key={request.id} className="text-base">
            <a href={`/admin/sources/${source.id}`} className="headline">
              {source.title}
            </a>
            <p className="byline">
              <strong className="text-rust">{REQUEST_LABELS[request.kind]}</strong> ·{" "}
              <Day date={request.createdAt} /> · {suggestion.contact ?? "no contact"}, who suggested it{" "}
              {wasAlreadyKnown(suggestion) ? "when it was here already" : "before it was approved"}
            </p>
            {post && (
              <p>
                <a href={`/admin/content/${request.contentId}`}>{post.title}</a>
                {post.hiddenReason && `, hidden because: ${post.hiddenReason}`}
              </p>
            )}
            {request.title && <p>New title: “{request.title}”</p>}
            {request.url && (
              <p>
                New address: <a href={request.url}>{request.url}</a>, in place of {source.url}
              </p>
            )}
            {request.details && (
              <blockquote dir="auto" className="note mt-1 whitespace-pre-wrap">
                {request.details}
              </blockquote>
            )}
            <Form action={answerRequest} hidden={{ id: request.id }} className="mt-2 space-y-1">
              <div className="row">
                <button name="granted" value="1" className="button small">
                  {grantLabel(request, source)}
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

import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { currentQuery, type Params } from "@/app/_lib/request";
import { HeldPosts } from "@/components/authors/held-posts";
import { RequestForms, RequestHistory } from "@/components/authors/requests";
import { SourceHealth } from "@/components/authors/source-health";
import { Day } from "@/components/dates";
import { PageTitle } from "@/components/layout/page";
import { suggestionStatus, type SuggestionStatus } from "@/lib/curation/authors/status";
import { foundNothing } from "@/lib/curation/moderation/finding";
import { siteLink } from "@/lib/platform/settings";
import { field } from "@/lib/reading/typed-input";
import { ask } from "../actions";

export const metadata = privatePage("Your suggestion");

function wording({
  status,
  condition,
  alreadyKnown,
}: SuggestionStatus): [title: string, explanation: string] {
  if (status === "pending")
    return ["Thank you", "Your suggestion is waiting for an admin. You will get an email with the decision."];
  if (condition === "inactive")
    return [
      "No longer shown",
      "An admin has taken this source off Cairn. It is not read, and none of its posts is shown.",
    ];
  if (!alreadyKnown)
    return status === "approved"
      ? ["Approved", "Thank you for making Cairn better."]
      : ["Declined", "Thank you all the same for suggesting it."];
  if (status === "approved")
    return ["Thank you", "That source has been approved already. The admins have your note."];
  return ["Thank you", "That source was declined earlier. The admins have your note, and can reopen it."];
}

export default async function Status({ params }: Params<"token">): Promise<ReactNode> {
  const [{ token }, { before }] = await Promise.all([params, currentQuery()]);
  const suggestion =
    (await suggestionStatus(token, new Date(), field.id.safeParse(before).data)) ?? notFound();
  const { status, condition, finding, decisionReason, shown, requests } = suggestion;
  const [title, explanation] = wording(suggestion);
  return (
    <div className="max-w-2xl">
      <PageTitle eyebrow="Your suggestion" title={title}>
        {explanation}
      </PageTitle>
      <div className="card space-y-2">
        <p className="font-serif text-lg font-semibold">{suggestion.title}</p>
        <p className="fine">
          {suggestion.url}, suggested on <Day date={suggestion.createdAt} />
        </p>
        {status === "pending" && finding && (
          <p className={foundNothing(suggestion) ? "note trouble" : "note"}>{finding}</p>
        )}
        {decisionReason && condition !== "inactive" && (
          <p className="note whitespace-pre-wrap">{decisionReason}</p>
        )}
      </div>
      <p className="fine mt-4">
        Keep <a href={siteLink(`/suggest/${token}`)}>this private status link</a> to check back, or{" "}
        <a href="/suggest">suggest another</a>.
      </p>
      {shown && <SourceHealth shown={shown} condition={condition} />}
      {shown && <RequestForms shown={shown} token={token} ask={ask} />}
      <RequestHistory requests={requests} />
      {shown && <HeldPosts posts={shown} requests={requests} token={token} ask={ask} />}
    </div>
  );
}

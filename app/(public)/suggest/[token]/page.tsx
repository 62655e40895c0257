import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import type { Params } from "@/app/_lib/request";
import { Day } from "@/components/dates";
import { PageTitle } from "@/components/layout/page";
import { suggestionStatus, type SuggestionStatus } from "@/lib/curation/moderation/suggest";
import { siteLink } from "@/lib/platform/settings";

export const metadata = privatePage("Your suggestion");

function wording({ status, alreadyKnown }: SuggestionStatus): [title: string, explanation: string] {
  if (status === "pending")
    return ["Thank you", "Your suggestion is waiting for an admin. You will get an email with the decision."];
  if (!alreadyKnown)
    return status === "approved"
      ? ["Approved", "Thank you for making Cairn better."]
      : ["Declined", "Thank you all the same for suggesting it."];
  if (status === "approved")
    return ["Thank you", "That source has been approved already. The admins have your note."];
  return ["Thank you", "That source was declined earlier. The admins have your note, and can reopen it."];
}

export default async function Status({ params }: Params<"token">): Promise<ReactNode> {
  const { token } = await params;
  const suggestion = (await suggestionStatus(token)) ?? notFound();
  const [title, explanation] = wording(suggestion);
  return (
    <div className="max-w-xl space-y-4">
      <PageTitle eyebrow="Your suggestion" title={title}>
        {explanation}
      </PageTitle>
      <div className="card space-y-2">
        <p className="font-serif text-lg font-semibold">{suggestion.title}</p>
        <p className="fine">
          {suggestion.url}, suggested on <Day date={suggestion.createdAt} />
        </p>
        {suggestion.decisionReason && <p className="note whitespace-pre-wrap">{suggestion.decisionReason}</p>}
        {suggestion.sourceSlug && (
          <p>
            <a href={`/sources/${suggestion.sourceSlug}`}>See it in Cairn</a>
          </p>
        )}
      </div>
      <p className="fine">
        Keep <a href={siteLink(`/suggest/${token}`)}>this private status link</a> to check back, or{" "}
        <a href="/suggest">suggest another</a>.
      </p>
    </div>
  );
}

import type { ReactNode } from "react";
import { load } from "@/app/_lib/request";
import { FetchHistory } from "@/components/admin/fetch-history";
import { Row } from "@/components/admin/row";
import { Day } from "@/components/dates";
import { ActionButton } from "@/components/forms/action-button";
import { Section } from "@/components/layout/page";
import { recentFetches } from "@/lib/intake/fetching/history";
import { listLinkProblems, type LinkProblem } from "@/lib/intake/links/problems";
import { listSources } from "@/lib/intake/sources/inspect";
import { recheck, settle } from "../actions";
import { fetchNow, release } from "../sources/actions";

const MOST_FAILING = 5;

export async function FailingFeeds(): Promise<ReactNode> {
  const failing = await load(listSources, { state: "failing", limit: MOST_FAILING });
  const histories = await Promise.all(failing.map(({ id }) => recentFetches(id)));
  return (
    <Section
      title="Failing feeds"
      more={
        failing.length === MOST_FAILING ? ["/admin/sources?state=failing", "All failing feeds"] : undefined
      }
    >
      {failing.length === 0 && <p className="text-muted">No feed is failing.</p>}
      <ul className="rows empty:hidden">
        {failing.map(({ id, type, title, holdReason, lastError }, index) => (
          <Row
            key={id}
            actions={
              type === "feed" && (
                <ActionButton action={holdReason ? release : fetchNow} hidden={{ id }}>
                  {holdReason ? "Accept the change" : "Fetch now"}
                </ActionButton>
              )
            }
          >
            <a href={`/admin/sources/${id}`} className="headline">
              {title}
            </a>
            <p className="text-base text-rust">{holdReason ?? lastError}</p>
            <details className="text-base">
              <summary>Recent fetches</summary>
              <FetchHistory fetches={histories[index] ?? []} />
            </details>
          </Row>
        ))}
      </ul>
    </Section>
  );
}

export async function TroubledLinks(): Promise<ReactNode> {
  const { doubtful, blocked, failing, dead } = await load(listLinkProblems);
  const groups = {
    Doubtful: doubtful,
    "Turning Cairn away": blocked,
    "Failing, and tried again daily": failing,
    Dead: dead,
  };
  return (
    <Section title="Links">
      {Object.values(groups).flat().length === 0 && (
        <p className="text-muted">No link is dead or in doubt.</p>
      )}
      {Object.entries(groups).map(
        ([name, links]) =>
          links.length > 0 && (
            <details key={name} open={links === doubtful || links === blocked}>
              <summary>
                {name} ({links.length})
              </summary>
              <ul className="rows">
                {links.map((link) => (
                  <LinkRow key={link.id} link={link} isDead={links === dead} />
                ))}
              </ul>
            </details>
          ),
      )}
    </Section>
  );
}

function LinkRow({
  link: { id, title, url, sourceTitle, problem, since, mustRead, settled },
  isDead,
}: {
  link: LinkProblem;
  isDead: boolean;
}): ReactNode {
  const actions = (
    <>
      <ActionButton action={recheck} hidden={{ id }}>
        Check again
      </ActionButton>
      <ActionButton action={settle} hidden={{ id, verdict: "alive" }}>
        It works
      </ActionButton>
      {!isDead && (
        <ActionButton action={settle} hidden={{ id, verdict: "dead" }} tone="danger">
          It is dead
        </ActionButton>
      )}
    </>
  );
  return (
    <Row actions={actions}>
      <a href={`/admin/content/${id}`} className="headline">
        {title}
      </a>
      <p className="byline">
        {mustRead && "★ Must-read · "}
        {settled && "An admin has ruled on it · "}
        {sourceTitle} · since <Day date={since} /> · <a href={url}>Try the link</a>
      </p>
      <p className="text-base text-rust">{problem}</p>
    </Row>
  );
}

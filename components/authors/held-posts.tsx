import type { ReactNode } from "react";
import { Row } from "@/components/admin/row";
import { Title } from "@/components/content/title";
import { ActionButton } from "@/components/forms/action-button";
import type { FormAction } from "@/components/forms/state";
import { NextPage, Section } from "@/components/layout/page";
import type { SourceRequest } from "@/db/schema";
import { OVERRULABLE } from "@/lib/curation/authors/ask";
import { HELD_BACK_PER_PAGE, type HeldBack } from "@/lib/curation/authors/held-back";
import { counted } from "@/lib/platform/plurals";

interface Props {
  posts: HeldBack;
  requests: SourceRequest[];
  token: string;
  ask: FormAction;
}

export function HeldPosts({
  posts: { held, heldCount, unlistedCount },
  requests,
  token,
  ask,
}: Props): ReactNode {
  if (heldCount === 0) return null;
  const isAsked = (id: number): boolean =>
    requests.some(({ contentId, decidedAt }) => contentId === id && !decidedAt);
  const last = heldCount - unlistedCount > HELD_BACK_PER_PAGE ? held[HELD_BACK_PER_PAGE - 1] : undefined;
  return (
    <Section title="Posts held back" id="held">
      <ul className="rows empty:hidden">
        {held.map(({ id, title, url, cause, why }) => (
          <Row
            key={id}
            actions={
              isAsked(id) ? (
                <span className="badge gold">Waiting for an admin</span>
              ) : (
                OVERRULABLE.includes(cause) && (
                  <ActionButton action={ask} hidden={{ token, kind: "show_post", contentId: id }}>
                    Ask to show it
                  </ActionButton>
                )
              )
            }
          >
            <a href={url} rel="noreferrer" dir="auto" className="font-semibold">
              <Title text={title} />
            </a>
            <p className="fine">{why}</p>
          </Row>
        ))}
      </ul>
      {unlistedCount > 0 && (
        <p className="fine">
          Not listed here: {counted(unlistedCount, "post")} that an admin took off, or whose page Cairn may no
          longer read.
        </p>
      )}
      <NextPage href={last ? `/suggest/${token}?before=${last.id}#held` : null} label="More of them" />
    </Section>
  );
}

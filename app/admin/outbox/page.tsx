import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { Older } from "@/app/_lib/older";
import { currentQuery, load } from "@/app/_lib/request";
import { Moment } from "@/components/dates";
import { ActionButton } from "@/components/forms/action-button";
import { Empty, PageTitle } from "@/components/layout/page";
import { listOutbox, OUTBOX_PAGE } from "@/lib/people/mail/outbox";
import { counted } from "@/lib/platform/plurals";
import { settings } from "@/lib/platform/settings";
import { retryMail } from "../actions";

export const metadata = privatePage("Outbox");

export default async function Outbox(): Promise<ReactNode> {
  const mails = await load(listOutbox, await currentQuery());
  const sends = Boolean(settings().SMTP_URL);
  return (
    <div className="max-w-3xl">
      <PageTitle title="Outbox">
        <p>
          {sends
            ? "Mail that fails is tried again until it goes, unless the server refuses it for good."
            : "SMTP_URL is not set, so mail stays here, where you can read it and pass it on."}
        </p>
        {mails.some(({ lastError }) => lastError) && (
          <ActionButton action={retryMail}>Try unsent mail now</ActionButton>
        )}
      </PageTitle>
      {mails.length === 0 && <Empty title="No mail yet" />}
      <ul className="rows empty:hidden">
        {mails.map(
          ({ id, recipient, subject, body, secret, createdAt, sentAt, refusedAt, attempts, lastError }) => (
            <li key={id}>
              <details>
                <summary>{subject}</summary>
                <p className="card my-2 text-base whitespace-pre-wrap">
                  {secret && (sends || sentAt) ? "It holds a sign-in link, which is not shown." : body}
                </p>
              </details>
              <p className="fine">
                {refusedAt ? (
                  <span className="badge trouble">Refused</span>
                ) : (
                  <span className={sentAt ? "badge" : "badge gold"}>{sentAt ? "Sent" : "Waiting"}</span>
                )}{" "}
                To {recipient} · <Moment date={sentAt ?? createdAt} />
              </p>
              {lastError && (
                <p className="text-base text-rust">
                  Failed {counted(attempts, "time")}: {lastError}
                </p>
              )}
            </li>
          ),
        )}
      </ul>
      <Older rows={mails} pageSize={OUTBOX_PAGE} />
    </div>
  );
}

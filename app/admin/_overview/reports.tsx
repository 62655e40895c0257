import type { ReactNode } from "react";
import { load } from "@/app/_lib/request";
import { Row } from "@/components/admin/row";
import { Day } from "@/components/dates";
import { ActionButton } from "@/components/forms/action-button";
import { REPORT_LABELS } from "@/components/labels";
import { Section } from "@/components/layout/page";
import { listOpenReports } from "@/lib/curation/moderation/reports";
import { close } from "../actions";

export async function Reports(): Promise<ReactNode> {
  const reports = await load(listOpenReports);
  return (
    <Section title="Reports" id="reports">
      {reports.length === 0 && <p className="text-muted">No reports are open.</p>}
      <ul className="rows empty:hidden">
        {reports.map(({ report: { id, contentId, reason, details, contact, createdAt }, title, url }) => (
          <Row
            key={id}
            actions={
              <ActionButton action={close} hidden={{ id }}>
                Close report
              </ActionButton>
            }
          >
            <a href={`/admin/content/${contentId}`} className="headline">
              {title}
            </a>
            <p className="byline">
              <strong className="text-rust">{REPORT_LABELS[reason]}</strong> · <Day date={createdAt} /> ·{" "}
              {contact ?? "no contact"} · <a href={url}>The original</a>
            </p>
            <p className="text-base whitespace-pre-wrap">{details}</p>
          </Row>
        ))}
      </ul>
    </Section>
  );
}

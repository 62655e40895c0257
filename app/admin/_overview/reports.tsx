import type { ReactNode } from "react";
import { load } from "@/app/_lib/request";
import { AnswerField } from "@/components/admin/answer-field";
import { Day } from "@/components/dates";
import { Form } from "@/components/forms/form";
import { REPORT_LABELS } from "@/components/labels";
import { Section } from "@/components/layout/page";
import { listOpenReports } from "@/lib/curation/moderation/reports";
import { close } from "./actions";

export async function Reports(): Promise<ReactNode> {
  const reports = await load(listOpenReports);
  return (
    <Section title="Reports" id="reports">
      {reports.length === 0 && <p className="text-muted">No reports are open.</p>}
      <ul className="rows empty:hidden">
        {reports.map(
          ({ report: { id, contentId, reason, details, contact, createdAt }, title, url, source }) => (
            <li key={id}>
              <a href={`/admin/content/${contentId}`} className="headline">
                {title}
              </a>
              <p className="byline">
                <strong className="text-rust">{REPORT_LABELS[reason]}</strong> · {source} ·{" "}
                <Day date={createdAt} /> · {contact ?? "no contact"} · <a href={url}>The original</a>
              </p>
              <p dir="auto" className="text-base whitespace-pre-wrap">
                {details}
              </p>
              <Form action={close} hidden={{ id }} className="mt-2 space-y-1">
                <div className="row">
                  {(reason === "author" || reason === "conduct") && (
                    <>
                      <button name="remedy" value="hide" className="button small">
                        Take this post off
                      </button>
                      <button name="remedy" value="deactivate" className="button small danger">
                        Take the whole source off
                      </button>
                    </>
                  )}
                  <button className="button small quiet">
                    {reason === "author" ? "Decline" : "Close report"}
                  </button>
                </div>
                {reason === "author" && contact && <AnswerField />}
              </Form>
            </li>
          ),
        )}
      </ul>
    </Section>
  );
}

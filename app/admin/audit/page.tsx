import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { Older } from "@/app/_lib/older";
import { currentQuery, load } from "@/app/_lib/request";
import { Row } from "@/components/admin/row";
import { Moment } from "@/components/dates";
import { Empty, PageTitle } from "@/components/layout/page";
import { AUDIT_PAGE, listAudit } from "@/lib/people/audit-log";

export const metadata = privatePage("Audit log");

export default async function Audit(): Promise<ReactNode> {
  const entries = await load(listAudit, await currentQuery());
  return (
    <>
      <PageTitle title="Audit log">Who changed what, the latest first.</PageTitle>
      {entries.length === 0 && <Empty title="Nothing has been changed yet" />}
      <ol className="rows text-base empty:hidden">
        {entries.map(({ id, at, actorName, action, subject, path, detail }) => (
          <Row
            key={id}
            actions={
              <span className="fine">
                <Moment date={at} />
              </span>
            }
          >
            <strong>{actorName}</strong>{" "}
            <span className="badge">{action.replace(".", ": ").replaceAll("_", " ")}</span>{" "}
            {path ? <a href={path}>{subject}</a> : subject}
            {detail && <p className="fine">{detail}</p>}
          </Row>
        ))}
      </ol>
      <Older rows={entries} pageSize={AUDIT_PAGE} />
    </>
  );
}

import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { currentMember, load } from "@/app/_lib/request";
import { Row } from "@/components/admin/row";
import { ActionButton } from "@/components/forms/action-button";
import { Empty, PageTitle } from "@/components/layout/page";
import { listMissingSites } from "@/lib/intake/sources/cited-sites";
import { counted } from "@/lib/platform/plurals";
import { suggestCited } from "../actions";

export const metadata = privatePage("Cited sites");

export default async function CitedSites(): Promise<ReactNode> {
  const [sites, admin] = await Promise.all([load(listMissingSites), currentMember()]);
  return (
    <div className="max-w-3xl">
      <PageTitle title="Cited, but not in Cairn">
        The sites that indexed posts link to most. Code hosts, manuals and social networks are left out.
      </PageTitle>
      {sites.length === 0 && <Empty title="Nothing yet">This fills in as posts arrive.</Empty>}
      <ul className="rows empty:hidden">
        {sites.map(({ host, sources, posts }) => {
          const reason = `Cited by ${counted(sources, "source")}, in ${counted(posts, "post")}.`;
          return (
            <Row
              key={host}
              actions={
                <ActionButton
                  action={suggestCited}
                  hidden={{ url: host, title: host, contact: admin?.email, reason }}
                >
                  Suggest it
                </ActionButton>
              }
            >
              <a href={`https://${host}/`} className="headline">
                {host}
              </a>
              <p className="fine">{reason}</p>
            </Row>
          );
        })}
      </ul>
    </div>
  );
}

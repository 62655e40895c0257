import type { ReactNode } from "react";
import { publicPage } from "@/app/_lib/metadata";
import { currentView } from "@/app/_lib/request";
import { ReleaseFacts, releaseName } from "@/components/content/release-facts";
import { UpgradeForm } from "@/components/content/upgrade-form";
import { PageTitle } from "@/components/layout/page";
import type { Release } from "@/db/schema";
import { planned, supportStatus, type SupportStatus } from "@/lib/index/taxonomy/support-status";
import { usualUpgrade } from "@/lib/publishing/guide/upgrade";

export const metadata = publicPage({ title: "Django versions", path: "/django" });

export default async function Versions(): Promise<ReactNode> {
  const view = await currentView();
  const releases = view.taxonomy.django;
  const thatAre = (status: SupportStatus): Release[] =>
    releases.filter((release) => supportStatus(release, view.now) === status);
  // What a reader can use today comes first, and then what comes next.
  const inOrder = [...thatAre("supported"), ...thatAre("planned").reverse(), ...thatAre("unsupported")];
  return (
    <>
      <PageTitle title="Django versions">
        What is supported, and what has been written about each release.
      </PageTitle>
      <UpgradeForm
        versions={releases.map(({ version }) => version)}
        planned={planned(releases, view.now)}
        {...usualUpgrade(view)}
      />
      <ul className="rows mt-6">
        {inOrder.map((release) => (
          <li key={release.version} className="grid gap-x-6 gap-y-1 md:grid-cols-[10rem_1fr]">
            <a href={`/django/${release.version}`} className="headline">
              {releaseName(release)}
            </a>
            <ReleaseFacts release={release} status={supportStatus(release, view.now)} />
          </li>
        ))}
      </ul>
    </>
  );
}

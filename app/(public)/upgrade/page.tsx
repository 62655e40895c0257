import type { ReactNode } from "react";
import { publicPage } from "@/app/_lib/metadata";
import { currentQuery, currentView } from "@/app/_lib/request";
import { UpgradeForm } from "@/components/content/upgrade-form";
import { UpgradeStepSection } from "@/components/content/upgrade-step";
import { PageTitle } from "@/components/layout/page";
import { supportStatus } from "@/lib/index/taxonomy/support-status";
import { docsUrl } from "@/lib/operations/starter/docs-pages";
import { planUpgrade, usualUpgrade } from "@/lib/publishing/guide/upgrade";
import { truncate } from "@/lib/reading/text/plain-text";

export const metadata = publicPage({
  title: "Plan an upgrade",
  description:
    "The release notes, the removed APIs and the best posts on the way from one Django version to another.",
  path: "/upgrade",
  feedQuery: "?tag=upgrading",
});

export default async function Upgrade(): Promise<ReactNode> {
  const [query, view] = await Promise.all([currentQuery(), currentView()]);
  const usual = usualUpgrade(view);
  const from = truncate(query.from?.trim() || usual.from || "", 20);
  const to = truncate(query.to?.trim() || usual.to || "", 20);
  const plan = await planUpgrade(from, to, view);
  return (
    <>
      <PageTitle title={plan.ok ? `From Django ${from} to ${to}` : "Plan an upgrade"}>
        <p>
          Take one release at a time, and clear its deprecation warnings before the next, as{" "}
          <a href={docsUrl("howto/upgrade-version/")}>Django’s upgrade guide</a> advises. The APIs below are
          the widely used ones; the release notes list them all.
        </p>
      </PageTitle>
      <UpgradeForm versions={view.taxonomy.django.map(({ version }) => version)} from={from} to={to} />
      {plan.ok ? (
        plan.value.map((step) => (
          <UpgradeStepSection
            key={step.release.version}
            step={step}
            status={supportStatus(step.release, view.now)}
          />
        ))
      ) : (
        <p role="alert" className="note trouble mt-6">
          {plan.message}
        </p>
      )}
    </>
  );
}

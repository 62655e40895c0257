import type { ReactNode } from "react";
import { publicPage } from "@/app/_lib/metadata";
import { currentQuery, currentView } from "@/app/_lib/request";
import { ItemList } from "@/components/content/item-list";
import { UpgradeForm } from "@/components/content/upgrade-form";
import { UpgradeStepSection } from "@/components/content/upgrade-step";
import { UpgradeSummaryCard } from "@/components/content/upgrade-summary";
import { PageTitle, Section } from "@/components/layout/page";
import { docsUrl } from "@/lib/analysis/django-docs";
import { compareVersions } from "@/lib/analysis/version-order";
import { planned, released, supportStatus } from "@/lib/index/taxonomy/support-status";
import { planUpgrade, postsOnUpgrading, usualUpgrade } from "@/lib/publishing/guide/upgrade";
import { summaryOf } from "@/lib/publishing/guide/upgrade-summary";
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
  const reading = plan.ok ? await postsOnUpgrading(plan.value, view) : [];
  const summary = plan.ok ? summaryOf(plan.value) : undefined;
  const { django } = view.taxonomy;
  const out = released(django, view.now).map(({ version }) => version);
  const versions = django.map(({ version }) => version);
  const target = out.find((version) => compareVersions(version, to) <= 0);
  return (
    <>
      <PageTitle title={plan.ok ? `From Django ${from} to ${to}` : "Plan an upgrade"} />
      {plan.ok && summary && (
        <UpgradeSummaryCard
          summary={summary}
          status={supportStatus(summary.target, view.now)}
          releases={plan.value.map(({ release }) => release)}
        />
      )}
      <UpgradeForm versions={versions} planned={planned(django, view.now)} from={from} to={to} />
      <p className="mt-6 max-w-3xl text-muted">
        Take one release at a time, and clear its deprecation warnings before the next, as{" "}
        <a href={docsUrl("howto/upgrade-version/")}>Django’s upgrade guide</a> advises. The APIs here are the
        widely used ones; the release notes list them all. For your own packages and their advisories,{" "}
        <a href="/project">check your project</a>.
      </p>
      {plan.ok && target && compareVersions(target, "1.7") >= 0 && (
        <p className="note mt-4 max-w-3xl">
          <a href="/packages/django-upgrade">django-upgrade</a> rewrites much of the old code for you. Run it
          with each release that you reach, ending with{" "}
          <code>{`django-upgrade --target-version ${target} $(git ls-files '*.py')`}</code>
        </p>
      )}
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
      {reading.length > 0 && (
        <Section title="On upgrading" more={["/topics/upgrading", "More on upgrading"]}>
          <ItemList items={reading} brief />
        </Section>
      )}
    </>
  );
}

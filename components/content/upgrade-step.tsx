import type { ReactNode } from "react";
import { Section } from "@/components/layout/page";
import type { SupportStatus } from "@/lib/index/taxonomy/support-status";
import type { UpgradeStep } from "@/lib/publishing/guide/upgrade";
import { ItemList } from "./item-list";
import { MarkdownLine } from "./markdown";
import { ReleaseFacts, releaseName } from "./release-facts";

export function UpgradeStepSection({
  step,
  status,
}: {
  step: UpgradeStep;
  status: SupportStatus;
}): ReactNode {
  const { release, removed, deprecated, posts } = step;
  return (
    <Section
      title={releaseName(release)}
      more={[`/django/${release.version}`, `All about ${release.version}`]}
    >
      <ReleaseFacts release={release} status={status} />
      <div className="grid grid-cols-1 items-start gap-x-10 gap-y-4 lg:grid-cols-2">
        <div className="card space-y-2 text-base">
          <h3 className="eyebrow">{status === "planned" ? "Planned for removal" : "Removed"}</h3>
          {removed.length === 0 && <p className="text-muted">Nothing in wide use.</p>}
          <ul className="space-y-2">
            {removed.map(({ api, useInstead }) => (
              <li key={api}>
                <code className="font-semibold">{api}</code>
                <span className="block text-muted">
                  Use <MarkdownLine text={useInstead} />.
                </span>
              </li>
            ))}
          </ul>
          {deprecated.length > 0 && <h3 className="eyebrow pt-3">Deprecated</h3>}
          <ul className="space-y-1">
            {deprecated.map(({ api, removedIn }) => (
              <li key={api}>
                <code>{api}</code> <span className="text-muted">goes in {removedIn}</span>
              </li>
            ))}
          </ul>
        </div>
        {posts.length > 0 ? (
          <ItemList items={posts} brief />
        ) : (
          <p className="fine">
            No posts on this release are indexed yet. <a href="/suggest">Suggest one</a>.
          </p>
        )}
      </div>
    </Section>
  );
}

import type { ReactNode } from "react";
import { Section } from "@/components/layout/page";
import type { SupportStatus } from "@/lib/index/taxonomy/support-status";
import type { UpgradeStep } from "@/lib/publishing/guide/upgrade";
import { ItemList } from "./item-list";
import { MarkdownLine } from "./markdown";
import { ReleaseFacts, releaseName } from "./release-facts";

interface Props {
  step: UpgradeStep;
  status: SupportStatus;
}

export function UpgradeStepSection({ step, status }: Props): ReactNode {
  const { release, posts } = step;
  return (
    <Section
      id={release.version}
      title={releaseName(release) + (status === "planned" ? " (not out yet)" : "")}
      more={[`/django/${release.version}`, `All about ${release.version}`]}
    >
      <ReleaseFacts release={release} status={status} />
      <div className="grid grid-cols-1 items-start gap-x-10 gap-y-4 lg:grid-cols-2">
        <div className="space-y-4 text-base">
          <WhatChanges step={step} status={status} />
          <Part title="Reading">
            {posts.length > 0 ? (
              <ItemList items={posts} heading="h4" brief />
            ) : (
              <p className="fine">
                No posts on this release are indexed yet. <a href="/suggest">Suggest one</a>.
              </p>
            )}
          </Part>
        </div>
        <WhatGoes step={step} status={status} />
      </div>
    </Section>
  );
}

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="space-y-1.5">
      <h3 className="eyebrow">{title}</h3>
      {children}
    </div>
  );
}

function WhatChanges({ step: { highlights, added, minimums, changedDefaults }, status }: Props): ReactNode {
  return (
    <>
      {status === "planned" && <p className="note">This is what is planned so far, and it may change.</p>}
      {highlights && (
        <Part title="New">
          <p>{highlights}</p>
          <p className="row fine">
            {added.map((api) => (
              <code key={api}>{api}</code>
            ))}
          </p>
        </Part>
      )}
      {minimums.length > 0 && (
        <Part title="Needs at least">
          <p className="row">
            {minimums.map(({ name, version, raised }) => (
              <span key={name} className={raised ? "badge gold" : "badge"}>
                {`${name} ${version}${raised ? " (raised)" : ""}`}
              </span>
            ))}
          </p>
        </Part>
      )}
      {changedDefaults.length > 0 && (
        <Part title="Changed defaults">
          <ul className="list-disc space-y-1 pl-5">
            {changedDefaults.map((change) => (
              <li key={change}>
                <MarkdownLine text={change} />
              </li>
            ))}
          </ul>
        </Part>
      )}
    </>
  );
}

function WhatGoes({ step: { removed, deprecated }, status }: Props): ReactNode {
  return (
    <div className="card space-y-4 text-base">
      <Part title={status === "planned" ? "Planned for removal" : "Removed"}>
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
      </Part>
      {deprecated.length > 0 && (
        <Part title="Deprecated">
          <ul className="space-y-1">
            {deprecated.map(({ api, removedIn }) => (
              <li key={api}>
                <code>{api}</code> <span className="text-muted">goes in {removedIn}</span>
              </li>
            ))}
          </ul>
        </Part>
      )}
    </div>
  );
}

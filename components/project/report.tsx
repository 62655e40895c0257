import type { ReactNode } from "react";
import { ItemList } from "@/components/content/item-list";
import { releaseName } from "@/components/content/release-facts";
import { PageTitle, Section } from "@/components/layout/page";
import { pack } from "@/components/packed";
import { hashOf } from "@/lib/platform/hash";
import { counted } from "@/lib/platform/plurals";
import type { Report } from "@/lib/publishing/project/report";
import { OF_RANGES, supportLines, titleOf } from "@/lib/publishing/project/wording";
import type { UnusedLine } from "@/lib/reading/dependencies/types";
import { Checklist } from "./checklist";
import { FromTerminal } from "./from-terminal";
import { RememberProject } from "./memory";
import { PackagesSection } from "./packages";
import { SecuritySection } from "./security";
import { VersionsForm, type VersionsProps } from "./versions-form";

interface Props extends VersionsProps {
  trouble: string | null;
  /** It may be more than the report lists. */
  unusedCount: number;
  endpoint: string;
}

export function ProjectReport({ trouble, unusedCount, endpoint, ...versions }: Props): ReactNode {
  const { report } = versions;
  const { project, django, feed, url } = report;
  return (
    <div className="max-w-3xl">
      <link rel="alternate" type="application/atom+xml" title="This project’s news" href={feed} />
      <PageTitle eyebrow={project.django && "Your project"} title={titleOf(report)}>
        <p>Bookmark or share this page. Its address holds only names and versions.</p>
      </PageTitle>
      <p className="row">
        <a href={feed} rel="nofollow" className="button small">
          Follow its feed
        </a>
        <a href="/project" className="button quiet small">
          Check another file
        </a>
        <RememberProject query={new URL(url).search.slice(1)} />
      </p>
      {trouble && (
        <p role="alert" className="note trouble mt-6">
          {trouble}
        </p>
      )}
      {!django && (
        <div className="note mt-6 space-y-2">
          <p>
            <strong>Which version of Django does it run on?</strong> The upgrade plan needs to know.
          </p>
          <VersionsForm {...versions} />
        </div>
      )}
      {unusedCount > 0 && <Unused lines={report.unused} count={unusedCount} />}
      <SecuritySection report={report} />
      <Section title="Support" id="support">
        {supportLines(report).map(({ text, urgent }) => (
          <p key={text} className={urgent ? "note trouble" : undefined}>
            {text}
          </p>
        ))}
        {django && <VersionsForm {...versions} />}
        <p className="fine">{OF_RANGES}</p>
      </Section>
      <PackagesSection report={report} />
      <Changes report={report} />
      <WhatToRead report={report} />
      <FromTerminal endpoint={endpoint} />
    </div>
  );
}

function Unused({ lines, count }: { lines: UnusedLine[]; count: number }): ReactNode {
  return (
    <details open={count <= 3} className="mt-6 text-base">
      <summary>{`${counted(count, "line")} of the file could not be used`}</summary>
      <ul className="space-y-1">
        {lines.map(({ line, text, reason }, at) => (
          <li key={at}>
            {line && `Line ${line}: `}
            <code>{text}</code> <span className="text-muted">{reason}</span>
          </li>
        ))}
      </ul>
      {count > lines.length && (
        <p className="fine">{`And ${count - lines.length} more, which the Markdown lists.`}</p>
      )}
    </details>
  );
}

function Changes({ report: { checklist, project, django, to } }: { report: Report }): ReactNode {
  if (!django || !to) return null;
  const steps = checklist.map(({ release, planned, groups }) => ({
    name: releaseName(release) + (planned ? " (not out yet)" : ""),
    groups,
  }));
  // Without the versions, so that ticks outlast the upgrade of a package.
  const names = project.packages.map(({ name }) => name).join();
  return (
    <Section
      title="What changes in Django"
      id="changes"
      more={[`/upgrade?from=${django.release.version}&to=${to.release.version}`, "What is new on the way"]}
    >
      <p>
        Take one release at a time. These are the widely used APIs, and each heading leads to the full list in
        the release notes. <a href="/packages/django-upgrade">django-upgrade</a> rewrites much of the old code
        for you.
      </p>
      <Checklist steps={pack(steps)} project={hashOf(names).toString(36)} />
    </Section>
  );
}

function WhatToRead({ report: { reading } }: { report: Report }): ReactNode {
  const lists = Object.entries({
    "On these releases": reading.releases,
    "On your packages": reading.packages,
  });
  const filled = lists.filter(([, items]) => items.length > 0);
  return (
    <Section title="What to read" id="reading">
      {filled.length === 0 && (
        <p className="text-muted">Nothing on these releases or packages is indexed yet.</p>
      )}
      {filled.map(([title, items]) => (
        <div key={title} className="space-y-1.5 pt-2">
          <h3 className="eyebrow">{title}</h3>
          <ItemList items={items} heading="h4" brief />
        </div>
      ))}
    </Section>
  );
}

import type { ReactNode } from "react";
import type { Release } from "@/db/schema";
import type { SupportStatus } from "@/lib/index/taxonomy/support-status";
import { counted } from "@/lib/platform/plurals";
import { writtenDay } from "@/lib/platform/time";
import { breaksInWords, type UpgradeSummary } from "@/lib/publishing/guide/upgrade-summary";
import { SupportBadge } from "./release-facts";

interface Props {
  summary: UpgradeSummary;
  /** The target's. */
  status: SupportStatus;
  releases: Release[];
}

const LIST = new Intl.ListFormat("en-GB");

export function UpgradeSummaryCard({ summary, status, releases }: Props): ReactNode {
  const { target, raised, removed, changedDefaults, deprecated } = summary;
  const { version, endOfSupport } = target;
  const facts: [string, ReactNode][] = [
    [
      counted(releases.length, "step"),
      <span key="steps" className="flex flex-wrap gap-x-3">
        {releases.map((release) => (
          <a key={release.version} href={`#${release.version}`}>
            {release.version}
          </a>
        ))}
      </span>,
    ],
    [
      "To change",
      `${breaksInWords(removed, changedDefaults) ?? "Nothing in wide use"}.` +
        (deprecated > 0
          ? ` ${counted(deprecated, "API is", "APIs are")} only deprecated, and can wait.`
          : ""),
    ],
    [
      "Needs at least",
      raised.length > 0
        ? `${LIST.format(raised.map(({ name, version }) => `${name} ${version}`))}.`
        : "No newer Python or database, as far as is known.",
    ],
    [
      `Django ${version}`,
      <>
        <span className="mr-1">
          <SupportBadge status={status} />
        </span>
        {endOfSupport &&
          ` ${status === "unsupported" ? "Security fixes ended" : "Security fixes until"} ${writtenDay(endOfSupport)}.`}
      </>,
    ],
  ];
  return (
    <section aria-label="Summary" className="card mb-6 max-w-3xl">
      <dl className="grid gap-x-6 text-base sm:grid-cols-[auto_1fr] sm:gap-y-2">
        {facts.map(([name, value]) => (
          <div key={name} className="contents">
            <dt className="font-semibold">{name}</dt>
            <dd className="max-sm:mb-2">{value}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

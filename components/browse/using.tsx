"use client";

import { useId, type ReactNode } from "react";
import { QueryForm } from "@/components/forms/query-form";
import { withVersion } from "@/lib/publishing/guide/with-version";
import { useReaderVersion, versionFor } from "./reader-version";

interface Props {
  action: string;
  /** The version that this page is for. */
  using?: string;
  /** The query string of the other filters. */
  keep?: string;
}

export function UsingPicker({ action, using, keep }: Props): ReactNode {
  const id = useId();
  const choice = useReaderVersion();
  const chosen = using ?? versionFor(action, choice);
  // An address may name a release that is only planned.
  const versions =
    chosen && !choice.versions.includes(chosen) ? [chosen, ...choice.versions] : choice.versions;
  return (
    <QueryForm action={action} keep={keep} setsVersion className="row">
      <label htmlFor={id} className="font-semibold">
        I use Django
      </label>
      <select
        key={chosen}
        id={id}
        name="using"
        defaultValue={chosen}
        className="input min-h-8 w-auto px-2 py-1"
      >
        <option value="">any</option>
        {versions.map((version) => (
          <option key={version}>{version}</option>
        ))}
      </select>
      <button className="button quiet small">Apply</button>
    </QueryForm>
  );
}

/** A list that was reached from outside shows what its address says, and offers the reader's version. */
export function OfferUsing({ href }: { href: string }): ReactNode {
  const { version } = useReaderVersion();
  if (!version) return null;
  return (
    <p className="fine mb-2">
      <a href={withVersion(href, version)}>Show only what suits Django {version}</a>
    </p>
  );
}

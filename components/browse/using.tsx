"use client";

import { useEffect, useId, type ReactNode } from "react";
import { recall, remember, useRemembered } from "@/components/browser-memory";
import { HiddenParams } from "@/components/forms/hidden-params";

const KEY = "using";

interface Props {
  action: string;
  versions: string[];
  /** The version in this page's address. */
  using?: string;
  /** The query string of the other filters. */
  keep?: string;
}

export function UsingPicker({ action, versions, using, keep = "" }: Props): ReactNode {
  const id = useId();
  const remembered = useRemembered(KEY);
  const chosen = using ?? remembered ?? "";
  return (
    <form action={action} className="row">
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
      <HiddenParams query={keep} />
      <button className="button quiet small">Apply</button>
    </form>
  );
}

/**
 * Keeps the reader's version and the address in step, so that the server needs no cookie and its
 * pages stay cacheable. An empty `using=` forgets the version. It is not added where it does not
 * apply, as on a list about one version.
 */
export function RememberUsing({ using = "", applies }: { using?: string; applies: boolean }): null {
  useEffect(() => {
    const address = new URL(location.href);
    if (address.searchParams.has(KEY)) return remember(KEY, using);
    if (!applies || !recall(KEY) || address.searchParams.has("cursor")) return;
    address.searchParams.set(KEY, recall(KEY));
    location.replace(address);
  }, [using, applies]);
  return null;
}

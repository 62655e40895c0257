"use client";

import { useEffect, useId, type ReactNode } from "react";
import { recall, remember, useRemembered } from "@/components/browser-memory";
import { HiddenParams } from "@/components/forms/hidden-params";
import { atVersion } from "@/lib/analysis/django-docs";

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

/** A list that was reached from outside shows what its address says, and offers the reader's version. */
export function OfferUsing({ href }: { href: string }): ReactNode {
  const version = useRemembered(KEY);
  if (!version) return null;
  return (
    <p className="fine mb-2">
      <a href={`${href}${href.includes("?") ? "&" : "?"}${KEY}=${version}`}>
        Show only what suits Django {version}
      </a>
    </p>
  );
}

const VERSION = /^(\d{1,2}\.\d{1,2}|\d{4})?$/;
const LISTS = /^\/(browse|docs|(topics|sources|levels)\/[^/]+)$/;

/**
 * Remembers the version in a page's address, and puts it into every link and search that leads to a
 * list or to Django's documentation. So the server needs no cookie, its pages stay cacheable, and
 * none is loaded twice. An empty `using=` forgets the version.
 */
export function CarryUsing(): null {
  useEffect(() => {
    const chosen = new URLSearchParams(location.search).get(KEY);
    if (chosen !== null && VERSION.test(chosen)) remember(KEY, chosen);
    const version = recall(KEY);
    if (!version) return;

    // On a list that was opened without the version, its own filters and pages stay without it.
    const isStaying = (to: URL): boolean => chosen === null && to.pathname === location.pathname;
    const wants = (to: URL): boolean =>
      to.origin === location.origin && LISTS.test(to.pathname) && !isStaying(to);
    for (const link of document.querySelectorAll<HTMLAnchorElement>("a[href]:not([href^='#'])")) {
      const to = new URL(link.href);
      if (to.origin !== location.origin) link.href = atVersion(link.href, version, link.dataset.since);
      else if (wants(to) && !to.searchParams.has(KEY) && !to.searchParams.has("django")) {
        to.searchParams.set(KEY, version);
        link.href = to.pathname + to.search + to.hash;
      }
    }
    const addToSearch = ({ target, formData }: FormDataEvent): void => {
      const isSearch = target instanceof HTMLFormElement && target.matches("[role=search]");
      if (isSearch && wants(new URL(target.action)) && !formData.has(KEY)) formData.set(KEY, version);
    };
    document.addEventListener("formdata", addToSearch);
    return () => document.removeEventListener("formdata", addToSearch);
  }, []);
  return null;
}

"use client";

import { createContext, use, useEffect, type ReactNode } from "react";
import { remember, useRemembered } from "@/components/browser-memory";
import { withVersion } from "@/lib/publishing/guide/with-version";

const KEY = "using";

interface Props {
  /** Django's releases, newest first. */
  versions: string[];
  path: string;
  /** The one of them that this page's address names. An empty one asks the browser to forget. */
  inAddress?: string;
}

interface Choice extends Props {
  /** From the address, or else from the browser's memory. Empty for any version. */
  version: string;
}

const ChoiceContext = createContext<Choice>({ versions: [], path: "", version: "" });

export function useReaderVersion(): Choice {
  return use(ChoiceContext);
}

/** A list that was opened without the version shows what its address says, and so do its own links and searches. */
export function versionFor(destination: string, { path, inAddress, version }: Choice): string {
  return inAddress === undefined && destination.split(/[?#]/)[0] === path ? "" : version;
}

/**
 * Remembers the version in a page's address, and brings it to the pages whose address has none. So the
 * server needs no cookie, its pages stay cacheable, and none is loaded twice.
 */
export function ReaderVersion({ children, ...page }: Props & { children: ReactNode }): ReactNode {
  const { versions, path, inAddress } = page;
  const remembered = useRemembered(KEY);
  const version = inAddress ?? versions.find((known) => known === remembered) ?? "";

  useEffect(() => {
    if (inAddress === undefined) return;
    const keep = (): void => remember(KEY, inAddress);
    keep();
    // Going back to a page goes back to its version.
    addEventListener("pageshow", keep);
    return () => removeEventListener("pageshow", keep);
  }, [inAddress]);

  useEffect(() => {
    if (!version) return;
    const undoings = [...document.querySelectorAll("a")].map((link) => {
      const href = link.getAttribute("href") ?? "";
      if (versionFor(href, { versions, path, inAddress, version }))
        link.href = withVersion(href, version, link.dataset.since);
      return () => link.setAttribute("href", href);
    });
    return () => undoings.forEach((undo) => undo());
  }, [versions, path, inAddress, version]);

  return <ChoiceContext value={{ ...page, version }}>{children}</ChoiceContext>;
}

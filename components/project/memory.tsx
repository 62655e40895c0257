"use client";

import { useEffect, type ReactNode } from "react";
import { recall, remember, useRemembered } from "@/components/browser-memory";

/** Holds the query string of the reader's report. */
export const PROJECT_KEY = "project";
const SENT_KEY = "project-sent";

/** The next report is of the reader's own file. */
export function noteFileSent(): void {
  remember(SENT_KEY, "yes");
}

const packagesIn = (query: string): string | null => new URLSearchParams(query).get("p");

/** A report that someone has shared does not take the place of the reader's own. */
export function RememberProject({ query }: { query: string }): ReactNode {
  const remembered = useRemembered(PROJECT_KEY);
  useEffect(() => {
    const known = recall(PROJECT_KEY);
    const isOwn = recall(SENT_KEY) !== "";
    remember(SENT_KEY, "");
    if (isOwn || !known || packagesIn(known) === packagesIn(query)) remember(PROJECT_KEY, query);
  }, [query]);
  if (remembered === null) return null;
  const isThis = remembered === query;
  return (
    <button className="button quiet small" onClick={() => remember(PROJECT_KEY, isThis ? "" : query)}>
      {isThis ? "Forget it in this browser" : "Remember it in this browser"}
    </button>
  );
}

export function RememberedProject(): ReactNode {
  const query = useRemembered(PROJECT_KEY);
  if (!query) return null;
  return (
    <p className="note mb-6">
      This browser remembers a project. <a href={`/project?${query}`}>Open its report</a>, or send a newer
      file.
    </p>
  );
}

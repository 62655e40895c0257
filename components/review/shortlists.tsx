import type { ReactNode } from "react";
import type { Queue } from "@/lib/curation/reviews/queue";
import type { Shortlist } from "@/lib/curation/reviews/shortlists";
import { queryString } from "@/lib/search/filters";

export const SHORTLIST_WORDING: Record<Shortlist, { name: string; about: string }> = {
  cited: {
    name: "Most cited",
    about: "Community posts with no review, by how many other sources link to them.",
  },
  new: { name: "New this week", about: "Community posts of the last seven days that have no review." },
  gaps: {
    name: "No must-read yet",
    about: "The strongest candidates in each topic and level that has no must-read.",
  },
  nominated: { name: "Nominated", about: "What readers have asked a reviewer to look at." },
  skipped: { name: "Skipped", about: "What you passed over. Other reviewers still see it." },
};

/** The query string of a page of the desk. Never empty, which is how an item's page knows that it came from there. */
export function deskQuery({ list, filters }: Pick<Queue, "list" | "filters">): string {
  const params = new URLSearchParams(queryString(filters));
  if (list) params.set("list", list);
  return `?${params}`;
}

export function ShortlistChips({ list: current, filters }: Pick<Queue, "list" | "filters">): ReactNode {
  const kept = { ...filters, q: undefined, cursor: undefined };
  return (
    <nav aria-label="Shortlists" className="row">
      {Object.entries(SHORTLIST_WORDING).map(([list, { name }]) => (
        <a
          key={list}
          href={`/review${deskQuery({ list: list as Shortlist, filters: kept })}`}
          aria-current={list === current || undefined}
          className="chip"
        >
          {name}
        </a>
      ))}
    </nav>
  );
}

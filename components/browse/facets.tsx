import type { ReactNode } from "react";
import { KIND_PLURALS, LEVEL_LABELS } from "@/components/labels";
import { compareVersions } from "@/lib/analysis/version-order";
import type { Filters } from "@/lib/index/search/filters";
import type { Counts, Facet } from "@/lib/index/search/types";
import { KINDS, LEVELS } from "@/lib/platform/vocabulary";
import { hrefWith, type Place } from "./place";

interface Props {
  place: Place;
  /** With what the page itself fixes, such as a topic page's topic. */
  applied: Filters;
  counts: Counts;
}

const NUMBER = new Intl.NumberFormat("en");

export function tally(count: number, capped: boolean): string {
  return NUMBER.format(count) + (capped ? "+" : "");
}

/** The filters that most readers want, always in sight. One that is on is among the active filters instead. */
export function QuickFilters({ place, applied, counts }: Props): ReactNode {
  const offers: [Facet, string, string, Partial<Filters>][] = [
    ["must_read", "1", "★ Must-reads", { must_read: true }],
  ];
  for (const level of LEVELS.filter((level) => level !== "all"))
    offers.push(["level", level, LEVEL_LABELS[level], { level }]);
  for (const kind of KINDS) offers.push(["kind", kind, KIND_PLURALS[kind], { kind }]);
  offers.push(["reviewed", "1", "Reviewed", { reviewed: true }]);

  const chips = offers.flatMap(([facet, value, label, change]) => {
    const count = counts.facets[facet].find((option) => option.value === value)?.count ?? 0;
    // Capped counts cannot show that there are none, and an empty level is still worth subscribing to.
    if (applied[facet] || (count === 0 && !counts.capped && facet !== "level")) return [];
    return (
      <a key={label} href={hrefWith(place, change)} rel="nofollow" className="chip">
        {label} {(count > 0 || !counts.capped) && <small>{tally(count, counts.capped)}</small>}
      </a>
    );
  });
  return (
    chips.length > 0 && (
      <nav aria-label="Narrow by level or kind" className="row">
        {chips}
      </nav>
    )
  );
}

const GROUPS = [
  { facet: "tag", title: "Topic", most: 10 },
  { facet: "django", title: "About Django", most: 6 },
  { facet: "python", title: "About Python", most: 4 },
  { facet: "source", title: "Source", most: 6 },
] as const;

export function FacetGroups({ place, applied, counts }: Props): ReactNode {
  return GROUPS.map(({ facet, title, most }) => {
    const offered = counts.facets[facet].filter(({ value }) =>
      facet === "tag" ? !applied.tag.includes(value) : !applied[facet],
    );
    const isVersion = facet === "django" || facet === "python";
    if (isVersion) offered.sort((a, b) => compareVersions(b.value, a.value));
    if (offered.length === 0) return null;
    const links = (isVersion ? offered : offered.slice(0, most)).map(({ value, label, count }) => (
      <a
        key={value}
        href={hrefWith(place, { [facet]: facet === "tag" ? [...place.filters.tag, value] : value })}
        rel="nofollow"
        className="facet"
      >
        <span className="truncate">{isVersion ? value : label}</span>{" "}
        <small>{tally(count, counts.capped)}</small>
      </a>
    ));
    return (
      <nav key={facet} aria-label={title}>
        <h2 className="eyebrow mb-1 px-2">{title}</h2>
        {links.slice(0, most)}
        {links.length > most && (
          <details>
            <summary className="px-2 text-[0.9375rem] font-normal">Older</summary>
            {links.slice(most)}
          </details>
        )}
      </nav>
    );
  });
}

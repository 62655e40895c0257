import type { ReactNode } from "react";
import { KIND_PLURALS, languageName, LEVEL_LABELS } from "@/components/labels";
import { pack } from "@/components/packed";
import { compareVersions } from "@/lib/analysis/version-order";
import type { Filters } from "@/lib/search/filters";
import type { Counts, Facet } from "@/lib/search/types";
import { KINDS, LEVELS } from "@/lib/platform/vocabulary";
import { FacetLinks, type FacetGroup } from "./facet-links";
import { hrefWith, type Place } from "./place";

interface Props {
  place: Place;
  /** With what the page itself fixes, such as a topic page's topic. */
  applied: Filters;
  counts: Counts;
}

const NUMBER = new Intl.NumberFormat("en");

/**
 * How many results a filter would leave, where that is known. It is not when counting stopped early, nor
 * in a search, where fewer full matches make room for more near ones.
 */
function tallyOf(count: number, { applied, counts }: Omit<Props, "place">): string | undefined {
  return counts.capped || applied.q ? undefined : NUMBER.format(count);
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
    const tally = tallyOf(count, { applied, counts });
    return (
      <a key={label} href={hrefWith(place, change)} rel="nofollow" className="chip">
        {label} {tally && <small>{tally}</small>}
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
  { facet: "tag", title: "Topic" },
  { facet: "package", title: "Package" },
  { facet: "django", title: "About Django" },
  { facet: "python", title: "About Python" },
  { facet: "lang", title: "Language" },
  { facet: "source", title: "Source" },
] as const;

const MOST_IN_A_GROUP = 8;
const YEARS_BACK = [1, 3, 5];

export function FacetGroups({ place, applied, counts, year }: Props & { year: number }): ReactNode {
  const groups = GROUPS.flatMap(({ facet, title }): FacetGroup[] => {
    const offered = counts.facets[facet].filter(({ value }) =>
      facet === "tag" ? !applied.tag.includes(value) : !applied[facet],
    );
    // One language is no choice.
    if (offered.length < (facet === "lang" ? 2 : 1)) return [];
    const isVersion = facet === "django" || facet === "python";
    const shown = isVersion
      ? offered.sort((a, b) => compareVersions(b.value, a.value))
      : offered.slice(0, MOST_IN_A_GROUP);
    const links = shown.map(({ value, label, count }) => ({
      href: hrefWith(place, { [facet]: facet === "tag" ? [...place.filters.tag, value] : value }),
      label: facet === "lang" ? languageName(value) : label,
      tally: tallyOf(count, { applied, counts }),
    }));
    return [{ title, links }];
  });
  if (!applied.since) {
    const years = YEARS_BACK.map((back) => String(year - back));
    const links = years.map((since) => ({ href: hrefWith(place, { since }), label: since }));
    groups.push({ title: "Posted since", links });
  }
  return <FacetLinks groups={pack(groups)} />;
}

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
  { facet: "tag", title: "Topic", most: 10 },
  { facet: "package", title: "Package", most: 6 },
  { facet: "django", title: "About Django", most: 6 },
  { facet: "python", title: "About Python", most: 4 },
  { facet: "lang", title: "Language", most: 5 },
  { facet: "source", title: "Source", most: 6 },
] as const;

export function FacetGroups({ place, applied, counts }: Props): ReactNode {
  const groups = GROUPS.flatMap(({ facet, title, most }): FacetGroup[] => {
    const offered = counts.facets[facet].filter(({ value }) =>
      facet === "tag" ? !applied.tag.includes(value) : !applied[facet],
    );
    const isVersion = facet === "django" || facet === "python";
    if (isVersion) offered.sort((a, b) => compareVersions(b.value, a.value));
    // One language is no choice.
    if (offered.length < (facet === "lang" ? 2 : 1)) return [];
    const links = (isVersion ? offered : offered.slice(0, most)).map(({ value, label, count }) => ({
      href: hrefWith(place, { [facet]: facet === "tag" ? [...place.filters.tag, value] : value }),
      label: facet === "lang" ? languageName(value) : label,
      tally: tallyOf(count, { applied, counts }),
    }));
    return [{ title, links, most }];
  });
  return <FacetLinks groups={pack(groups)} />;
}

const YEARS_BACK = [1, 3, 5];

export function SinceLinks({ place, year }: { place: Place; year: number }): ReactNode {
  if (place.filters.since) return null;
  return (
    <nav aria-label="Posted since">
      <h2 className="eyebrow mb-1 px-2">Posted since</h2>
      <p className="row px-2">
        {YEARS_BACK.map((back) => String(year - back)).map((since) => (
          <a key={since} href={hrefWith(place, { since })} rel="nofollow" className="chip">
            {since}
          </a>
        ))}
      </p>
    </nav>
  );
}

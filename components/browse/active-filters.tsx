import type { ReactNode } from "react";
import { KIND_PLURALS, languageName, LEVEL_LABELS } from "@/components/labels";
import { queryString, type Filters } from "@/lib/search/filters";
import { hrefWith, withoutUsing, type Place } from "./place";

/** The display names of the topics, the source and the author that may be filtered on, by slug. */
export interface Names {
  topics: Map<string, string>;
  source?: string;
  author?: string;
}

/** Each filter that is on, other than the query, in words, with the change that takes it off. */
export function describeFilters(filters: Filters, names: Names): { label: string; off: Partial<Filters> }[] {
  const { tag, source, kind, level, must_read, reviewed, django, python, lang, since, using } = filters;
  const labels = {
    level: level && LEVEL_LABELS[level],
    must_read: must_read && "Must-reads",
    reviewed: reviewed && "Reviewed",
    kind: kind && KIND_PLURALS[kind],
    source: source && (names.source ?? source),
    author: filters.author && `By ${names.author ?? filters.author}`,
    django: django && `Django ${django}`,
    python: python && `Python ${python}`,
    package: filters.package,
    lang: lang && `In ${languageName(lang)}`,
    since: since && `Since ${since}`,
    until: filters.until && `Until ${filters.until}`,
    using: using && `Suits Django ${using}`,
    cites: filters.cites && `Links to ${filters.cites.replace(/^https?:\/\/(?:www\.)?|en\/[\w.]+\//g, "")}`,
  };
  return [
    ...Object.entries(labels).flatMap(([name, label]) =>
      label ? { label, off: { [name]: undefined } } : [],
    ),
    ...tag.map((slug) => ({
      label: names.topics.get(slug) ?? slug,
      off: { tag: tag.filter((other) => other !== slug) },
    })),
  ];
}

export function ActiveFilters({ place, names }: { place: Place; names: Names }): ReactNode {
  const active = describeFilters(place.filters, names);
  if (active.length === 0) return null;
  const unfiltered = place.path + queryString({ q: place.filters.q });
  return (
    <nav aria-label="Active filters" className="row">
      {active.map(({ label, off }) => (
        <a
          key={label}
          href={"using" in off ? withoutUsing(hrefWith(place, off)) : hrefWith(place, off)}
          className="chip active"
        >
          <span className="sr-only">Remove filter: </span>
          <span className="truncate">{label}</span>
          <span aria-hidden>×</span>
        </a>
      ))}
      {active.length > 1 && (
        <a
          href={place.filters.using ? withoutUsing(unfiltered) : unfiltered}
          className="px-1 text-[0.9375rem]"
        >
          Clear all
        </a>
      )}
    </nav>
  );
}

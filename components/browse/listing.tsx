import type { ReactNode } from "react";
import { ItemList } from "@/components/content/item-list";
import { FirstSections } from "@/components/docs/sections";
import { Empty, NextPage } from "@/components/layout/page";
import { queryString, type Filters } from "@/lib/search/filters";
import type { Counts, Results } from "@/lib/search/types";
import { counted } from "@/lib/platform/plurals";
import { ActiveFilters, describeFilters, type Names } from "./active-filters";
import { FacetGroups, QuickFilters, SinceLinks } from "./facets";
import { hrefWith, type Place } from "./place";
import { SearchBox } from "./search-box";
import { SearchNotes } from "./search-notes";
import { OfferUsing, UsingPicker } from "./using";

interface Props {
  place: Place;
  applied: Filters;
  results: Results & { counts: Counts };
  names: Names;
  placeholder: string;
  /** The query string of this list's feeds. */
  feedQuery: string;
  year: number;
  /** Whether `children` say just what to do, so that nothing below need answer. */
  hasFix: boolean;
  /** Stands above the results. */
  children?: ReactNode;
}

export function Listing({
  place,
  applied,
  results,
  names,
  placeholder,
  feedQuery,
  year,
  hasFix,
  children,
}: Props): ReactNode {
  const { path, filters } = place;
  const { counts } = results;
  const without = (change: Partial<Filters>): string =>
    queryString({ ...filters, cursor: undefined, ...change });
  return (
    <div className="grid grid-cols-1 gap-x-12 gap-y-3 lg:grid-cols-[minmax(0,1fr)_16rem] lg:grid-rows-[auto_1fr]">
      <div className="space-y-3">
        <SearchBox
          action={path}
          q={filters.q}
          keep={without({ q: undefined, sort: undefined })}
          placeholder={placeholder}
        />
        <ActiveFilters place={place} names={names} />
        <QuickFilters place={place} applied={applied} counts={counts} />
      </div>
      <details className="open-when-wide lg:row-span-2">
        <summary>More filters</summary>
        <div className="space-y-6 py-2">
          <div className="px-2">
            <UsingPicker action={path} using={filters.using} keep={without({ using: undefined })} />
          </div>
          <SinceLinks place={place} year={year} />
          <FacetGroups place={place} applied={applied} counts={counts} />
        </div>
      </details>
      <div>
        {!filters.using && !applied.django && <OfferUsing href={hrefWith(place, {})} />}
        {children}
        {filters.q && <SearchNotes results={results} q={filters.q} hasFix={hasFix} />}
        <FirstSections results={results} filters={applied} />
        <Toolbar
          place={place}
          applied={applied}
          counts={counts}
          feedQuery={feedQuery}
          weak={results.match === "weak"}
        />
        {results.items.length > 0 ? (
          <ItemList items={results.items} heading="h2" />
        ) : (
          !results.stoppedShort && (
            <NoResults
              filtered={describeFilters(filters, names).length > 0}
              hasDocs={Boolean(results.docs?.length)}
            />
          )
        )}
        <NextPage href={results.next && hrefWith(place, { cursor: results.next })} />
      </div>
    </div>
  );
}

function Toolbar({
  place,
  applied,
  counts,
  feedQuery,
  weak,
}: Pick<Props, "place" | "applied" | "feedQuery"> & { counts: Counts; weak: boolean }): ReactNode {
  const current = applied.sort ?? (applied.q ? "best" : "newest");
  const sorts = { best: "Best", newest: "Newest", cited: "Most cited" };
  return (
    <div className="fine flex flex-wrap items-center gap-x-4">
      <p className="mr-auto">
        {!counts.capped && counted(counts.total, weak && counts.total > 0 ? "nearest result" : "result")}
      </p>
      <nav aria-label="Sort" className="flex gap-x-3.5">
        {(["best", "newest", "cited"] as const).map((sort) => (
          <a
            key={sort}
            href={hrefWith(place, { sort })}
            rel="nofollow"
            aria-current={sort === current || undefined}
            className="tab"
          >
            {sorts[sort]}
          </a>
        ))}
      </nav>
      <a href={`/feed.xml${feedQuery}`} rel="nofollow" title="Subscribe to this list" className="py-1.5">
        Feed
      </a>
    </div>
  );
}

function NoResults({ filtered, hasDocs }: { filtered: boolean; hasDocs: boolean }): ReactNode {
  return (
    <Empty title={hasDocs ? "No post or talk has this" : filtered ? "Nothing matches" : "Nothing here yet"}>
      {filtered && !hasDocs && "Try fewer words, or take a filter off. "}
      If you know of something that belongs here, <a href="/suggest">suggest it</a>.
    </Empty>
  );
}

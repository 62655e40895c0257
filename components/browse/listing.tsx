import type { ReactNode } from "react";
import { ItemList } from "@/components/content/item-list";
import { FirstSections } from "@/components/docs/sections";
import { Empty, NextPage } from "@/components/layout/page";
import { queryString, type Filters } from "@/lib/search/filters";
import type { Counts, Results } from "@/lib/search/types";
import { counted } from "@/lib/platform/plurals";
import { describeFilters, type Names } from "./active-filters";
import { FilterPanel } from "./filter-panel";
import { hrefWith, type Place } from "./place";
import { SearchBox } from "./search-box";
import { SearchNotes } from "./search-notes";
import { OfferUsing } from "./using";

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
  return (
    <div className="grid grid-cols-1 gap-x-12 gap-y-1 lg:grid-cols-[minmax(0,1fr)_17rem] lg:grid-rows-[auto_1fr] lg:gap-y-3">
      <div>
        <SearchBox
          action={path}
          q={filters.q}
          keep={queryString({ ...filters, q: undefined, sort: undefined, cursor: undefined })}
          placeholder={placeholder}
        />
        {/* For the keyboard and for screen readers, the filters come after the results. */}
        <a href="#filters" className="sr-only focus:not-sr-only focus:mt-2 focus:inline-block">
          Skip to filters
        </a>
      </div>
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
              filtered={Boolean(filters.q) || describeFilters(filters, names).length > 0}
              hasDocs={Boolean(results.docs?.length)}
            />
          )
        )}
        <NextPage href={results.next && hrefWith(place, { cursor: results.next })} />
      </div>
      <FilterPanel place={place} applied={applied} counts={counts} names={names} year={year} />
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
    <div className="fine flex items-center gap-x-3 whitespace-nowrap max-sm:text-sm sm:gap-x-4">
      <p className="mr-auto truncate">
        {!counts.capped && counted(counts.total, weak && counts.total > 0 ? "nearest result" : "result")}
      </p>
      <nav aria-label="Sort" className="flex gap-x-3 sm:gap-x-3.5">
        {(["best", "newest", "cited"] as const).map((sort) =>
          sort === current ? (
            <span key={sort} aria-current className="tab">
              {sorts[sort]}
            </span>
          ) : (
            <a key={sort} href={hrefWith(place, { sort })} rel="nofollow" className="tab">
              {sorts[sort]}
            </a>
          ),
        )}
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

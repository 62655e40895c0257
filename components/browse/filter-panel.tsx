import type { ReactNode } from "react";
import { Sheet, SheetButton } from "@/components/layout/sheet";
import { queryString, type Filters } from "@/lib/search/filters";
import type { Counts } from "@/lib/search/types";
import { ActiveFilters, type Names } from "./active-filters";
import { FacetGroups, QuickFilters } from "./facets";
import type { Place } from "./place";
import { UsingPicker } from "./using";

interface Props {
  place: Place;
  applied: Filters;
  counts: Counts;
  names: Names;
  year: number;
}

/** A column beside the list or, on a narrow screen, one line above it that scrolls sideways. */
export function FilterPanel({ names, year, ...list }: Props): ReactNode {
  const { path, filters } = list.place;
  const isVersionsOwnPage = list.applied.django !== filters.django;
  return (
    <aside
      id="filters"
      aria-label="Filters"
      className="max-lg:row-start-2 lg:col-start-2 lg:row-span-2 lg:row-start-1 lg:pt-2"
    >
      <div className="strip lg:mb-5">
        <SheetButton sheet="more-filters" className="chip border-edge font-semibold">
          Filters
        </SheetButton>
        <ActiveFilters place={list.place} names={names} />
        <QuickFilters {...list} />
      </div>
      <Sheet id="more-filters" title="Filters">
        {!isVersionsOwnPage && (
          <div className="mb-5">
            <UsingPicker
              action={path}
              using={filters.using}
              keep={queryString({
                ...filters,
                q: filters.pasted ?? filters.q,
                cursor: undefined,
                using: undefined,
              })}
            />
          </div>
        )}
        <FacetGroups {...list} year={year} />
      </Sheet>
    </aside>
  );
}

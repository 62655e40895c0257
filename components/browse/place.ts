import { queryString, type Filters } from "@/lib/search/filters";

/** A list page, and the filters that the reader has put on it. */
export interface Place {
  path: string;
  filters: Filters;
}

/** The same page, from its start, with some filters changed. */
export function hrefWith({ path, filters }: Place, change: Partial<Filters>): string {
  return path + queryString({ ...filters, cursor: undefined, ...change });
}

/** The empty `using=` tells the browser to forget the reader's version too. */
export function withoutUsing(href: string): string {
  return `${href}${href.includes("?") ? "&" : "?"}using=`;
}

import type { PageCitations } from "@/lib/index/citations/pages";
import type { Item } from "@/lib/index/content/item";

/** A run of plain text, marked where it matches the query. */
export type Snippet = { text: string; marked: boolean }[];

export interface Found extends Item {
  snippet?: Snippet;
  /** The heading that the snippet stands under, where it has an address of its own. */
  section?: { heading: string; url: string };
}

/** A section of a manual, as readers see it. */
export interface FoundSection extends PageCitations {
  /** With its anchor. */
  url: string;
  title: string;
  /** From the page's title down to its own. */
  headings: string[];
  snippet: Snippet;
  package: string;
  release: string | null;
  /** The release that brought it, where that is later than the reader's. */
  newIn: string | null;
  /** The address of its page, which is what posts cite. */
  page: string;
}

export interface SectionResults extends Pick<Results, "next" | "unquoted" | "nearestRelease"> {
  items: FoundSection[];
}

export interface Results {
  items: Found[];
  /** The cursor of the next page. */
  next: string | null;
  /** Whether the page is not full only because too many posts had to be checked for phrases and exclusions. */
  stoppedShort: boolean;
  /** The query that was searched for instead, when the typed one had a typo. */
  correctedTo: string | null;
  /** The words that were searched for, when the query was an error message. */
  searchedFor: string | null;
  /** Whether its quoted phrases matched nothing, and were searched for as plain words. */
  unquoted: boolean;
  /** On the first page of a search, when asked for. */
  docs?: FoundSection[];
  /** The release of Django that they are from, where Cairn lacks the reader's manual. */
  nearestRelease?: string;
  /** Given with a query. It is `weak` when nothing seems to answer it, and the items are only the nearest. */
  match?: "good" | "weak";
  /** Given when asked for. */
  counts?: Counts;
}

export type Facet =
  "tag" | "kind" | "level" | "django" | "python" | "package" | "lang" | "source" | "must_read" | "reviewed";

/** How many results each filter value would leave. `must_read` and `reviewed` have the one value "1". */
export interface Counts {
  total: number;
  /** Set when counting stopped early, so that every figure is only a lower bound, and none is shown. */
  capped: boolean;
  /** The largest first. */
  facets: Record<Facet, { value: string; label: string; count: number }[]>;
}

export interface Completion {
  text: string;
  /** Where choosing it leads. */
  href: string;
}

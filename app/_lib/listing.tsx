import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AuthorOffers } from "@/components/authors/author-offers";
import { describeFilters, type Names } from "@/components/browse/active-filters";
import { Listing } from "@/components/browse/listing";
import { Refusal } from "@/components/browse/refusal";
import { UnknownVersionNote } from "@/components/browse/search-notes";
import { SignpostNotes } from "@/components/guide/signposts";
import { authorsNamedIn, shownAuthor } from "@/lib/index/authors/shown";
import type { View } from "@/lib/index/content/item";
import { NO_FILTERS, queryString, type Filters } from "@/lib/search/filters";
import { findContent } from "@/lib/search/find";
import { shownSource } from "@/lib/intake/sources/shown";
import type { Result } from "@/lib/platform/result";
import { hasFix, signpostsFor } from "@/lib/publishing/guide/signposts";
import { currentFilters, unknownVersion } from "./choices";
import { publicPage } from "./metadata";
import { currentAddress, currentView } from "./request";

/** A page that lists content, and what it fixes: its topic, its source, the order it starts in. */
export interface ListPage {
  title: string;
  description?: string;
  path: string;
  fixed?: Partial<Filters>;
}

/** A version's own page is about that version, whichever the reader is on. */
function chosenOn(fixed: ListPage["fixed"], parsed: Result<Filters>): Filters {
  if (!parsed.ok) return NO_FILTERS;
  return fixed?.django ? { ...parsed.value, using: undefined } : parsed.value;
}

function apply(filters: Filters, { sort, tag = [], ...fixed }: Partial<Filters> = {}): Filters {
  return {
    sort,
    ...Object.fromEntries(Object.entries(filters).filter(([, value]) => value)),
    ...fixed,
    tag: [...new Set([...tag, ...filters.tag])],
  };
}

/** A subscriber wants what is new, whatever order the page is in. */
function feedQueryOf(applied: Filters): string {
  return queryString({
    ...applied,
    sort: applied.q ? "newest" : undefined,
    cursor: undefined,
    limit: undefined,
  });
}

export async function namesFor({ source, author }: Filters, { taxonomy, now }: View): Promise<Names> {
  return {
    topics: new Map(taxonomy.topics.map(({ slug, name }) => [slug, name])),
    source: source && (await shownSource(source, now))?.title,
    author: author && (await shownAuthor(author, now))?.name,
  };
}

export async function listMetadata({ title, description, path, fixed }: ListPage): Promise<Metadata> {
  const filters = chosenOn(fixed, await currentFilters());
  const labels = describeFilters(filters, await namesFor(filters, await currentView())).map(
    ({ label }) => label,
  );
  if (filters.q) labels.unshift(`“${filters.q}”`);
  const feedQuery = feedQueryOf(apply(filters, fixed));
  return publicPage({
    title: labels.length > 0 ? `${title}: ${labels.join(", ")}` : title,
    description,
    path,
    feedQuery,
  });
}

export async function ContentListing({
  page: { path, fixed },
  placeholder,
}: {
  page: ListPage;
  placeholder: string;
}): Promise<ReactNode> {
  const [{ searchParams }, view] = await Promise.all([currentAddress(), currentView()]);
  const parsed = await currentFilters();
  const filters = chosenOn(fixed, parsed);
  const applied = apply(filters, fixed);
  const [found, names, signposts, authors] = await Promise.all([
    parsed.ok ? findContent(applied, view, { counts: true, docs: true }) : parsed,
    namesFor(filters, view),
    signpostsFor(applied, view),
    filters.q && !filters.cursor ? authorsNamedIn(filters.q, view.now) : [],
  ]);

  if (!found.ok) {
    return (
      <Refusal path={path} q={searchParams.get("q")} message={found.message} placeholder={placeholder} />
    );
  }
  const { counts } = found.value;
  if (!counts) throw new Error("Counts were asked for and not given.");
  return (
    <Listing
      place={{ path, filters }}
      applied={applied}
      results={{ ...found.value, counts }}
      names={names}
      placeholder={placeholder}
      feedQuery={feedQueryOf(applied)}
      hasFix={hasFix(signposts)}
      year={view.now.getUTCFullYear()}
    >
      <UnknownVersionNote version={await unknownVersion()} />
      <SignpostNotes {...signposts} />
      <AuthorOffers authors={authors} />
    </Listing>
  );
}

import type { Metadata } from "next";
import type { ReactNode } from "react";
import { currentFilters, unknownVersion } from "@/app/_lib/choices";
import { publicPage } from "@/app/_lib/metadata";
import { currentAddress, currentQuery, currentView } from "@/app/_lib/request";
import { hrefWith } from "@/components/browse/place";
import { Refusal } from "@/components/browse/refusal";
import { SearchBox } from "@/components/browse/search-box";
import { UnknownVersionNote, UnquotedNote } from "@/components/browse/search-notes";
import { UsingPicker } from "@/components/browse/using";
import { ManualList } from "@/components/docs/manual-list";
import { NearestRelease, SectionRow } from "@/components/docs/sections";
import { Empty, NextPage } from "@/components/layout/page";
import { queryString, releaseOf } from "@/lib/search/filters";
import { findSections } from "@/lib/search/find-sections";

const PATH = "/docs";
const PLACEHOLDER = "Search the manuals";

export async function generateMetadata(): Promise<Metadata> {
  const { q } = await currentQuery();
  return publicPage({
    title: q ? `Documentation: “${q.slice(0, 100)}”` : "Documentation",
    description: "Search the manuals of Django and its packages by section, for your release.",
    path: PATH,
  });
}

export default function Docs(): ReactNode {
  return (
    <>
      <h1 className="sr-only">Documentation</h1>
      <Sections />
    </>
  );
}

async function Sections(): Promise<ReactNode> {
  const [{ searchParams }, view] = await Promise.all([currentAddress(), currentView()]);
  const refusal = (message: string): ReactNode => (
    <Refusal path={PATH} q={searchParams.get("q")} message={message} placeholder={PLACEHOLDER} />
  );
  const parsed = await currentFilters();
  if (!parsed.ok) return refusal(parsed.message);
  const found = await findSections(parsed.value, view);
  if (!found.ok) return refusal(found.message);

  const place = { path: PATH, filters: parsed.value };
  const { q, package: only } = parsed.value;
  const using = releaseOf(parsed.value);
  const { items, next, unquoted, nearestRelease } = found.value;
  return (
    <div className="grid grid-cols-1 gap-x-12 gap-y-2 lg:grid-cols-[minmax(0,1fr)_17rem] lg:grid-rows-[auto_1fr] lg:gap-y-3">
      <SearchBox action={PATH} q={q} keep={queryString({ using, package: only })} placeholder={PLACEHOLDER} />
      <div className="self-center">
        <UsingPicker action={PATH} using={using} keep={queryString({ q, package: only })} />
      </div>
      <div className="space-y-3">
        <UnknownVersionNote version={await unknownVersion()} />
        {unquoted && <UnquotedNote />}
        <NearestRelease using={using} nearest={nearestRelease} sections={items} />
        {items.length > 0 && (
          <ol className="rows">
            {items.map((section) => (
              <li key={section.url}>
                <SectionRow section={section} heading="h2" />
              </li>
            ))}
          </ol>
        )}
        {q && items.length === 0 && (
          <Empty title="No section seems to answer this">Try other words, or all manuals.</Empty>
        )}
        <NextPage href={next && hrefWith(place, { cursor: next })} />
        <p className="fine">
          {q ? (
            <a href={`/browse${queryString({ q, using, package: only })}`}>Search posts and talks for this</a>
          ) : (
            "Ask in your own words, or type the name of a setting, class, method, tag, command or check. Each answer links to its section."
          )}
        </p>
      </div>
      <aside aria-label="Which manuals" className="max-lg:mt-4">
        <ManualList manuals={view.taxonomy.manuals} place={place} />
      </aside>
    </div>
  );
}

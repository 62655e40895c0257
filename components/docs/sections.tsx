import type { ReactNode } from "react";
import { KindIcon } from "@/components/content/kind-icon";
import { Marked } from "@/components/content/snippet";
import { Title } from "@/components/content/title";
import { MOST_CITING } from "@/lib/index/citations/pages";
import { counted } from "@/lib/platform/plurals";
import { queryString, releaseOf, type Filters } from "@/lib/search/filters";
import type { FoundSection, Results } from "@/lib/search/types";

export function manualName(manual: { package: string; release: string | null }): string {
  return [manual.package === "django" ? "Django" : manual.package, manual.release].filter(Boolean).join(" ");
}

/** What a search opens with. It is kept low, so that the community's writing starts on the first screen. */
export function FirstSections({ results, filters }: { results: Results; filters: Filters }): ReactNode {
  const { docs = [], nearestRelease, correctedTo } = results;
  if (docs.length === 0) return null;
  const using = releaseOf(filters);
  const more = queryString({ q: correctedTo ?? filters.q, package: filters.package, using });
  return (
    <section
      aria-labelledby="first-sections"
      className="-mx-4 max-sm:mt-1.5 sm:mb-2 border-y border-line bg-card px-4 py-1.5 sm:mx-0 sm:rounded-lg sm:border sm:py-2"
    >
      <div className="flex flex-wrap items-baseline justify-between gap-x-4">
        <h2 id="first-sections" className="eyebrow">
          Documentation
        </h2>
        <a href={`/docs${more}`} rel="nofollow" className="text-sm">
          More sections
        </a>
      </div>
      <NearestRelease using={using} nearest={nearestRelease} sections={docs} />
      <ol className="divide-y divide-line">
        {docs.map((section) => (
          <li key={section.url} className="py-1.5">
            <SectionRow section={section} heading="h3" compact />
          </li>
        ))}
      </ol>
    </section>
  );
}

interface NearestProps {
  using?: string;
  nearest?: string;
  sections: FoundSection[];
}

export function NearestRelease({ using, nearest, sections }: NearestProps): ReactNode {
  if (!nearest || !sections.some((section) => section.package === "django")) return null;
  return (
    <p className="fine">{`Cairn has no manual for Django ${using}, so it uses the nearest, ${nearest}.`}</p>
  );
}

interface RowProps {
  section: FoundSection;
  heading: "h2" | "h3";
  compact?: boolean;
}

export function SectionRow({ section, heading: Heading, compact }: RowProps): ReactNode {
  const { url, title, headings, snippet, newIn } = section;
  const trail = [manualName(section), ...headings.slice(0, -1)].join(" › ");
  return (
    <div className="entry">
      <KindIcon kind="docs" />
      <div className="flex flex-wrap items-baseline gap-x-2.5">
        <Heading dir="auto" className="max-w-full shrink-0 font-sans text-base leading-snug wrap-anywhere">
          <a href={url}>
            <Title text={title} />
          </a>
          {newIn && <span className="badge gold ml-2">{`New in ${newIn}`}</span>}
        </Heading>
        <p title={trail} className="min-w-0 grow basis-full truncate sm:basis-48 text-sm text-muted">
          {trail}
        </p>
      </div>
      <div className={compact ? "gap-x-4 sm:flex sm:items-baseline" : "space-y-1"}>
        <p
          dir="auto"
          className={`min-w-0 flex-1 wrap-anywhere ${compact ? "line-clamp-1 text-[0.9375rem]" : "line-clamp-3 text-base"}`}
        >
          <Marked snippet={snippet} />
        </p>
        <Citing section={section} />
      </div>
    </div>
  );
}

function Citing({ section: { page, citedBy, mustRead } }: { section: FoundSection }): ReactNode {
  if (citedBy === 0) return null;
  return (
    <p className="flex min-w-0 gap-x-3 text-sm whitespace-nowrap sm:max-w-3/5">
      <a href={`/browse${queryString({ cites: page, sort: "best" })}`} rel="nofollow" className="text-muted">
        {`Cited by ${citedBy < MOST_CITING ? counted(citedBy, "post") : "many posts"}`}
      </a>
      {mustRead && (
        <a href={mustRead.url} className="truncate text-gold">
          {`Must-read: ${mustRead.title}`}
        </a>
      )}
    </p>
  );
}

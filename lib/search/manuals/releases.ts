import { releaseOfNotes } from "@/lib/analysis/django-docs";
import { termOf } from "@/lib/analysis/text/terms";
import { compareVersions } from "@/lib/analysis/version-order";
import { nameKey, type LoadedManual } from "@/lib/index/manuals/load";
import type { Taxonomy } from "@/lib/index/taxonomy/read";
import type { RankedSection } from "./rank";

/** A later release is offered when its section is this much likelier, in log-odds, than the best of the reader's. */
const LEAD_OF_A_LATER_RELEASE = 0.25;

export interface Answer extends RankedSection {
  /** Set when it is not in the reader's release yet. */
  newIn?: string;
}

/** The sections for a reader's release. What came after it is marked, and kept only where it is clearly the best. */
export function forRelease(
  ranked: RankedSection[],
  using: string,
  own: LoadedManual,
  taxonomy: Taxonomy,
): Answer[] {
  const marked = ranked.flatMap((one): Answer | [] => {
    if (one.manual.package !== "django") return one;
    const arrivedIn = arrivalOf(one, own, taxonomy) ?? "0";
    if (compareVersions(arrivedIn, using) > 0) return { ...one, newIn: arrivedIn };
    // The nearest manual may be from before something that the reader has.
    return one.manual === own || compareVersions(arrivedIn, own.release ?? using) > 0 ? one : [];
  });
  const [theirs, later] = [marked.find((one) => !one.newIn), marked.find((one) => one.newIn)];
  const isBest = (one: Answer): boolean =>
    !theirs || (!theirs.isLookUp && (one.isLookUp || one.score >= theirs.score + LEAD_OF_A_LATER_RELEASE));
  return marked.filter((one) => !one.newIn || (one === later && isBest(one)));
}

/** The release that brought what a section of Django's manual describes, where the manuals tell. */
function arrivalOf(
  { manual, section, name }: RankedSection,
  own: LoadedManual,
  { arrivals }: Taxonomy,
): string | undefined {
  const documented = (name ?? section.names[0])?.name;
  const isNewName = documented !== undefined && manual !== own && !hasName(own, documented);
  return (
    releaseOfNotes(section.path) ??
    section.newIn ??
    arrivals.get(section.path) ??
    (isNewName ? firstNotesOn(documented, manual, own.release ?? "0") : undefined)
  );
}

function hasName({ named, sections }: LoadedManual, name: string): boolean {
  return (named.get(nameKey(name)) ?? []).some((place) =>
    sections[place]?.names.some((one) => one.name === name),
  );
}

/** The manual says "New in" for only two releases. A name that no notes have may only have been documented late. */
function firstNotesOn(name: string, { postings, sections }: LoadedManual, after: string): string | undefined {
  const releases = postings
    .usesOf(termOf(nameKey(name).replaceAll("_", "")))
    .flatMap(({ place }) => releaseOfNotes(sections[place]?.path ?? "") ?? []);
  return releases.filter((release) => compareVersions(release, after) > 0).sort(compareVersions)[0];
}

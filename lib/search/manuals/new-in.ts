import { releaseOfNotes } from "@/lib/analysis/django-docs";
import { termOf } from "@/lib/analysis/text/terms";
import { compareVersions } from "@/lib/analysis/version-order";
import { nameKey, type LoadedManual } from "@/lib/index/manuals/load";
import type { Taxonomy } from "@/lib/index/taxonomy/read";
import type { RankedSection } from "./rank";

/** The release after the reader's that brought what a section of Django's manual describes, if one did. */
export function newIn(
  { manual, section, name }: RankedSection,
  using: string,
  own: LoadedManual,
  { arrivals }: Taxonomy,
): string | undefined {
  const documented = (name ?? section.names[0])?.name;
  const isNewName = documented !== undefined && manual !== own && !hasName(own, documented);
  const release =
    releaseOfNotes(section.path) ??
    section.newIn ??
    arrivals.get(section.path) ??
    (isNewName ? firstNotesOn(documented, manual, own.release ?? using) : undefined);
  return release && compareVersions(release, using) > 0 ? release : undefined;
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

import { compareVersions, versionRank } from "@/lib/analysis/version-order";
import type { ReadManual, Taxonomy } from "@/lib/index/taxonomy/read";

/** The manuals that a search reads. */
export interface Chosen {
  /** Django's, for the reader's release or the nearest. */
  own?: ReadManual;
  /** Django's for the releases after the reader's, the earliest first. */
  later: ReadManual[];
  /** Each package's current one, or else its newest. */
  packages: ReadManual[];
}

export function chooseManuals(
  { manuals, django }: Taxonomy,
  using: string | undefined,
  only?: string,
): Chosen {
  const inOrder = manuals
    .filter((manual) => !only || manual.package === only)
    .sort((a, b) => Number(!a.release) - Number(!b.release) || compareReleases(a, b));
  const djangos = inOrder.filter((manual) => manual.package === "django");
  const packages = new Map(inOrder.map((manual) => [manual.package, manual]));
  packages.delete("django");
  if (!using) return { own: djangos.at(-1), later: [], packages: [...packages.values()] };

  const releasesBefore = (version: string): number =>
    django.filter((release) => compareVersions(release.version, version) < 0).length;
  const distance = ({ release }: ReadManual): number =>
    release === using ? -1 : Math.abs(releasesBefore(release ?? "") - releasesBefore(using));
  // Of two that are as near, the earlier offers nothing that the reader lacks.
  const [own] = djangos.toSorted((a, b) => distance(a) - distance(b));
  const later = djangos.filter(
    (manual) => manual !== own && versionRank(manual.release ?? "") > versionRank(using),
  );
  return { own, later, packages: [...packages.values()] };
}

function compareReleases(a: ReadManual, b: ReadManual): number {
  return (a.release ?? "").localeCompare(b.release ?? "", "en", { numeric: true });
}

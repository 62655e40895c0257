import type { ReactNode } from "react";
import { hrefWith, type Place } from "@/components/browse/place";
import type { ReadManual } from "@/lib/index/taxonomy/read";
import { manualName } from "./sections";

/** The manuals that Cairn has, each as a link that searches it alone. */
export function ManualList({ manuals, place }: { manuals: ReadManual[]; place: Place }): ReactNode {
  if (manuals.length === 0) return <p className="fine">Cairn has not read any manual yet.</p>;
  const others = manuals.map((manual) => manual.package).filter((name) => name !== "django");
  const names = [...(others.length < manuals.length ? ["django"] : []), ...new Set(others.sort())];
  const releasesOf = (name: string): string =>
    manuals
      .flatMap((manual) => (manual.package === name && manual.release) || [])
      .sort((a, b) => b.localeCompare(a, "en", { numeric: true }))
      .join(", ");
  return (
    <nav aria-labelledby="manuals">
      <h2 id="manuals" className="eyebrow mb-1">
        Manuals
      </h2>
      <ul className="space-y-1">
        {[undefined, ...names].map((name) => {
          const label = name ? manualName({ package: name, release: releasesOf(name) }) : "All manuals";
          return (
            <li key={name ?? ""}>
              {name === place.filters.package ? (
                <strong aria-current="true">{label}</strong>
              ) : (
                <a href={hrefWith(place, { package: name })} rel="nofollow">
                  {label}
                </a>
              )}
            </li>
          );
        })}
      </ul>
    </nav>
  );
}

import { normalisePackageName } from "@/lib/reading/package-name";
import type { Package } from "@/lib/analysis/types";
import type { Taxonomy } from "./read";

const spelled = (name: string): string => normalisePackageName(name.trim().replace(/\s+/g, "-"));

/** The package with this name, in any spelling, or with this as another of its names. */
export function findPackage(name: string, { packages }: Taxonomy): Package | undefined {
  const wanted = spelled(name);
  if (!wanted) return undefined;
  return (
    packages.get(wanted) ??
    [...packages.values()].find(({ aliases }) => aliases.some((alias) => spelled(alias) === wanted))
  );
}

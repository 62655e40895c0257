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

/** The same or, failing that, the one package that people call so for short: "ninja", or its module. */
export function guessPackage(name: string, taxonomy: Taxonomy): Package | undefined {
  const wanted = spelled(name);
  const importing = [...taxonomy.packages.values()].filter(
    ({ imports, useInstead }) => !useInstead && imports.map(spelled).includes(wanted),
  );
  const spellings = [wanted, `django-${wanted}`, `${wanted}-django`, wanted.replace(/^django-/, "")];
  const [found] = spellings.flatMap((spelling) => findPackage(spelling, taxonomy) ?? []);
  return found ?? (importing.length === 1 ? importing[0] : undefined);
}

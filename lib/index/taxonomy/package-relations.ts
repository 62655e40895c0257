import { ADD_ONS, RIVALS } from "@/lib/analysis/facts/package-relations";
import { PACKAGES } from "@/lib/analysis/facts/packages";
import type { Package } from "@/lib/analysis/types";
import type { Taxonomy } from "./read";

/** No package is in two of these lists, and the retired come last in each. */
export type Relations = {
  /** Others that do the same job. */
  alternatives: Package[];
  /** Those that add to it. */
  addOns: Package[];
  /** Those that it adds to. */
  addsTo: Package[];
  /** The rest of those with its purpose. */
  related: Package[];
};

const SHIPPED = new Set(PACKAGES.map(({ name }) => name));

export function relationsOf(known: Package, { packages }: Taxonomy): Relations {
  const relations: Relations = { alternatives: [], addOns: [], addsTo: [], related: [] };
  for (const other of packages.values()) {
    const relation = other.name !== known.name && relationTo(known, other);
    if (relation) relations[relation].push(other);
  }
  const listed = [
    ...RIVALS.filter((rivals) => rivals.includes(known.name)).flat(),
    ...(ADD_ONS.get(known.name) ?? []),
  ];
  const placeOf = ({ name }: Package): number =>
    listed.includes(name) ? listed.indexOf(name) : listed.length;
  const isRetired = ({ useInstead }: Package): number => Number(useInstead !== null);
  for (const list of Object.values(relations))
    list.sort((a, b) => isRetired(a) - isRetired(b) || placeOf(a) - placeOf(b));
  return relations;
}

function relationTo(known: Package, other: Package): keyof Relations | undefined {
  if (addsTo(other, known)) return "addOns";
  if (addsTo(known, other)) return "addsTo";
  if (areRivals(known, other)) return "alternatives";
  return other.purpose === known.purpose ? "related" : undefined;
}

/** A package that an admin has added is known by its name, as `wagtail-seo` is. */
function addsTo({ name }: Package, base: Package): boolean {
  if (SHIPPED.has(name)) return ADD_ONS.get(base.name)?.includes(name) ?? false;
  return [base.name, ...base.aliases].some((one) => `-${name}-`.includes(`-${one.toLowerCase()}-`));
}

export function areRivals(one: Package, other: Package): boolean {
  const succeeds = ({ name }: Package, { useInstead }: Package): boolean =>
    useInstead?.includes(`\`${name}\``) ?? false;
  const areListed = RIVALS.some((rivals) => rivals.includes(one.name) && rivals.includes(other.name));
  const isSuccession = one.purpose === other.purpose && (succeeds(one, other) || succeeds(other, one));
  return one !== other && (areListed || isSuccession);
}

import type { Package } from "@/lib/analysis/types";
import type { View } from "@/lib/index/content/item";
import { newestReleases } from "@/lib/index/taxonomy/package-releases";
import type { PackageRelease } from "@/lib/reading/read-package-release";
import { relationsOf } from "@/lib/index/taxonomy/package-relations";
import { packagesWeighedIn } from "@/lib/search/query/weighed-packages";
import { countByPackage } from "./packages";

export interface Compared {
  known: Package;
  posts: number;
  release?: PackageRelease;
}

export interface Comparison {
  /** The packages that a search names, in its order. */
  named: (Compared & { addOns: Package[] })[];
  /** Living packages that do the same job as all of them. */
  alternatives: Compared[];
}

export async function comparisonFor(q: string, view: View): Promise<Comparison | undefined> {
  const named = packagesWeighedIn(q, view.taxonomy);
  if (named.length === 0) return undefined;
  const isLiving = ({ useInstead }: Package): boolean => useInstead === null;
  const relations = named.map((known) => relationsOf(known, view.taxonomy));
  const others = (relations[0]?.alternatives ?? []).filter(
    (other) => isLiving(other) && relations.every(({ alternatives }) => alternatives.includes(other)),
  );
  const names = [...named, ...others].map(({ name }) => name);
  const [counts, releases] = await Promise.all([countByPackage(view, names), newestReleases(names)]);
  const compared = (known: Package): Compared => ({
    known,
    posts: counts.get(known.name) ?? 0,
    release: releases.get(known.name),
  });
  return {
    named: named.map((known, at) => ({
      ...compared(known),
      addOns: relations[at]?.addOns.filter(isLiving) ?? [],
    })),
    alternatives: others.map(compared),
  };
}

import { eq, isNull, sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { exclusively } from "@/db/locks";
import { packages, releases, topics } from "@/db/schema";
import { PACKAGES } from "@/lib/analysis/facts/packages";
import { DJANGO_RELEASES, PYTHON_RELEASES } from "@/lib/analysis/facts/releases";
import { TOPICS } from "@/lib/analysis/facts/topics";

const incoming = (column: string) => sql.raw(`excluded.${column}`);

/** Brings in this release's topics, packages and versions, except where an admin has changed one. */
export function seedTaxonomy(): Promise<void> {
  return exclusively("taxonomy", async (tx) => {
    await tx
      .insert(topics)
      .values(TOPICS)
      .onConflictDoUpdate({
        target: topics.slug,
        set: { name: incoming("name"), description: incoming("description"), aliases: incoming("aliases") },
        setWhere: eq(topics.edited, false),
      });
    await tx
      .insert(packages)
      .values(PACKAGES)
      .onConflictDoUpdate({
        target: packages.name,
        set: {
          summary: incoming("summary"),
          purpose: incoming("purpose"),
          docs: incoming("docs"),
          imports: incoming("imports"),
          aliases: incoming("aliases"),
          ambiguousNames: incoming("ambiguous_names"),
          useInstead: incoming("use_instead"),
        },
        setWhere: eq(packages.edited, false),
      });
    await completePackages(tx);
    await tx
      .insert(releases)
      .values([
        ...DJANGO_RELEASES.map((release) => ({ ...release, project: "django" as const })),
        ...PYTHON_RELEASES.map((release) => ({ ...release, project: "python" as const })),
      ])
      .onConflictDoUpdate({
        target: [releases.project, releases.version],
        set: {
          released: incoming("released"),
          endOfSupport: incoming("end_of_support"),
          lts: incoming("lts"),
          python: incoming("python"),
        },
        setWhere: eq(releases.edited, false),
      });
  });
}

/** Adds the packages that an older release's rows lack, and their ambiguous names, even where an admin changed the rest. */
export async function completePackages(tx: Transaction): Promise<void> {
  await tx
    .insert(packages)
    .values(PACKAGES)
    .onConflictDoUpdate({
      target: packages.name,
      set: { ambiguousNames: incoming("ambiguous_names") },
      setWhere: isNull(packages.ambiguousNames),
    });
}

import { eq, sql } from "drizzle-orm";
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
          ...{ summary: incoming("summary"), purpose: incoming("purpose"), docs: incoming("docs") },
          ...{
            imports: incoming("imports"),
            aliases: incoming("aliases"),
            useInstead: incoming("use_instead"),
          },
        },
        setWhere: eq(packages.edited, false),
      });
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

import { eq, inArray, or } from "drizzle-orm";
import type { Queryable, Transaction } from "@/db/connection";
import { exclusively } from "@/db/locks";
import { sourceAliases, sources, type Source } from "@/db/schema";
import { freeSlug, slugify } from "@/lib/index/slug";
import { addressKey } from "@/lib/reading/addresses";

export type NewSource = Pick<Source, "url" | "title" | "type" | "origin" | "status"> &
  Partial<Pick<Source, "siteUrl" | "kind" | "scope" | "aggregator" | "contact">>;

/** Writers of sources take turns, so that neither an address nor a slug is given out twice. */
export function writingSources<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
  return exclusively("sources", work);
}

/** The source that has this address, in any spelling, or had it once. */
export async function findSource(tx: Queryable, url: string): Promise<Source | undefined> {
  const key = addressKey(url);
  const formerly = tx
    .select({ id: sourceAliases.sourceId })
    .from(sourceAliases)
    .where(eq(sourceAliases.urlKey, key));
  const [source] = await tx
    .select()
    .from(sources)
    .where(or(eq(sources.urlKey, key), inArray(sources.id, formerly)));
  return source;
}

/** The columns that hold a source's addresses. */
export function addressColumns(
  url: string,
  siteUrl: string | null,
): Pick<Source, "url" | "urlKey" | "siteUrl" | "siteKey"> {
  return { url, urlKey: addressKey(url), siteUrl, siteKey: siteUrl && addressKey(siteUrl) };
}

/** Call it when a source takes a new address, so that the old one still leads to it. */
export async function rememberSourceAddress(tx: Transaction, source: Source, newUrl: string): Promise<void> {
  const newKey = addressKey(newUrl);
  if (newKey === source.urlKey) return;
  await tx.delete(sourceAliases).where(eq(sourceAliases.urlKey, newKey));
  await tx.insert(sourceAliases).values({ urlKey: source.urlKey, sourceId: source.id }).onConflictDoNothing();
}

/** Within `writingSources`. A source that exists is returned as it is. */
export async function findOrCreateSource(
  tx: Transaction,
  wanted: NewSource,
  now: Date,
): Promise<{ source: Source; created: boolean }> {
  const existing = await findSource(tx, wanted.url);
  if (existing) return { source: existing, created: false };
  const host = new URL(wanted.siteUrl ?? wanted.url).hostname.replace(/^www\./, "");
  const title = wanted.title || host;
  const [source] = await tx
    .insert(sources)
    .values({
      ...wanted,
      ...addressColumns(wanted.url, wanted.siteUrl ?? null),
      title,
      slug: await freeSlug(tx, sources.slug, slugify(title) || slugify(host) || "source"),
      scope: wanted.scope ?? (wanted.type === "manual" ? "everything" : "filter"),
      active: wanted.status === "approved",
      createdAt: now,
    })
    .returning();
  if (!source) throw new Error("Postgres returned no row for an insert.");
  return { source, created: true };
}

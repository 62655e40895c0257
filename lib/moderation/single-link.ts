import { eq } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { sources, type Source } from "@/db/schema";
import { insertLink, type Link } from "@/lib/content/insert-link";
import { STANDING } from "@/lib/content/standing";
import { freeSlug, slugify } from "@/lib/slug";
import { addressColumns } from "@/lib/sources/create";
import { siteName } from "@/lib/sources/describe";
import { locate } from "@/lib/sources/locate";

/** The one page that a suggested source stands for, if it is such a source. */
export async function singleLinkOf({ origin, type, url, siteUrl }: Source): Promise<Link | undefined> {
  // One that could not be reached when it was suggested was only assumed to be a feed.
  if (origin !== "suggestion" || (type === "feed" && siteUrl)) return undefined;
  const found = await locate(url);
  if (found.ok && found.value.type === "manual") return found.value;
  return type === "manual" ? { url } : undefined;
}

/** Stores the link. The source was named after it, but is shown as the site that it is from. */
export async function storeSingleLink(
  tx: Transaction,
  suggested: Source,
  link: Link,
  now: Date,
): Promise<Source> {
  const title = siteName(link);
  const change = {
    ...addressColumns(suggested.url, new URL("/", link.url).href),
    title,
    slug: await freeSlug(tx, sources.slug, slugify(title) || "source"),
    type: "manual",
    scope: "everything",
  } as const;
  await tx.update(sources).set(change).where(eq(sources.id, suggested.id));
  const source = { ...suggested, ...change };
  await insertLink(
    tx,
    source,
    { ...link, title: link.page?.title ?? suggested.title, standing: STANDING.listed },
    {},
    now,
  );
  return source;
}

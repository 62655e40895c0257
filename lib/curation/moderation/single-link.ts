import { eq } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { sources, type Source } from "@/db/schema";
import { PRECEDENCE } from "@/lib/index/content/source-precedence";
import { freeSlug, slugify } from "@/lib/index/slug";
import { insertLink, type Link } from "@/lib/intake/imports/insert-link";
import { addressColumns } from "@/lib/intake/sources/create";
import { siteName } from "@/lib/intake/sources/describe";
import { locate } from "@/lib/intake/sources/locate";

/** `isBlog` is for one that has turned out to be the home page of a blog with no feed. */
type SuggestedLink = Link & { isBlog?: boolean };

/** The one page that a suggested source stands for, if it is such a source. */
export async function singleLinkOf({
  origin,
  type,
  url,
  siteUrl,
}: Source): Promise<SuggestedLink | undefined> {
  // One that could not be reached when it was suggested was only assumed to be a feed.
  if (origin !== "suggestion" || (type !== "manual" && siteUrl)) return undefined;
  const found = await locate(url, { startOnly: true });
  if (found.ok && found.value.type === "manual") return found.value;
  if (found.ok && found.value.type === "site") return { url, isBlog: true };
  return type === "manual" ? { url } : undefined;
}

/** Stores the link. The source was named after it, but is shown as the site that it is from. */
export async function storeSingleLink(
  tx: Transaction,
  suggested: Source,
  link: SuggestedLink,
  now: Date,
): Promise<Source> {
  if (link.isBlog) {
    const asBlog = {
      ...addressColumns(suggested.url, suggested.url),
      type: "site",
      scope: "filter",
    } as const;
    await tx.update(sources).set(asBlog).where(eq(sources.id, suggested.id));
    return { ...suggested, ...asBlog };
  }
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
    { ...link, title: link.page?.title ?? suggested.title, precedence: PRECEDENCE.listed },
    {},
    now,
  );
  return source;
}

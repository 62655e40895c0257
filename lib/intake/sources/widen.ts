// The first release took the home page of a blog with no feed for a single article.
import { and, eq, isNotNull, isNull, notExists } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { content, reviews, sources, suggestions, type Source } from "@/db/schema";
import { recountCitedBy } from "@/lib/index/citations/record";
import { lockContent } from "@/lib/index/content/lock";
import { writingSources } from "./create";

const HOME_PATH = /^\/(?:(?:~[^/]+|(?:we)?blog)\/?)?(?:index\.html)?$/i;
const IS_HOME_PAGE = "It is a blog's home page, not a post.";

const isUnreviewed = () => notExists(db().select().from(reviews).where(eq(reviews.contentId, content.id)));

/** Within `writingSources`. Makes a single link's source a whole blog, whose home page is then no article. */
export async function widenToSite(tx: Transaction, source: Source, now: Date): Promise<Source> {
  await lockContent(tx);
  const widening = { type: "site", scope: "filter" } as const;
  await tx.update(sources).set(widening).where(eq(sources.id, source.id));
  const isHome = and(eq(content.sourceId, source.id), eq(content.urlKey, source.urlKey));
  await tx
    .update(content)
    .set({ hiddenReason: IS_HOME_PAGE })
    .where(and(isHome, isNull(content.hiddenReason), isUnreviewed()));
  await recountCitedBy(tx, eq(content.sourceId, source.id), now);
  return { ...source, ...widening };
}

/** Widens each approved suggestion that is a home page. One that was reviewed or dated is meant as an article. */
export async function widenHomePages(now: Date): Promise<void> {
  const toldItIsOnePage = db()
    .select()
    .from(suggestions)
    .where(and(eq(suggestions.sourceId, sources.id), isNotNull(suggestions.finding)));
  const rows = await db()
    .select({ source: sources })
    .from(sources)
    .innerJoin(content, and(eq(content.sourceId, sources.id), eq(content.urlKey, sources.urlKey)))
    .where(
      and(
        eq(sources.type, "manual"),
        eq(sources.origin, "suggestion"),
        eq(sources.status, "approved"),
        eq(content.kind, "article"),
        content.undated,
        content.listed,
        isUnreviewed(),
        notExists(toldItIsOnePage),
      ),
    );
  for (const { source } of rows) {
    const { pathname, search } = new URL(source.url);
    if (!search && HOME_PATH.test(pathname)) await writingSources((tx) => widenToSite(tx, source, now));
  }
}

// An admin's word against a blog holds for its other feeds, and for its posts, however they arrive.
import { and, eq, max, ne, not, notExists, or, sql, type SQL } from "drizzle-orm";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { among } from "@/db/operators";
import { auditLog, content, sources, type Source } from "@/db/schema";
import { recountCitedBy } from "@/lib/index/citations/record";
import { writingContent } from "@/lib/index/content/lock";
import { aboutSource } from "@/lib/people/audit-log";
import { addressKey } from "@/lib/reading/addresses";
import { isPlatform } from "../archive/scope";
import { stemOf } from "../archive/section-feeds";

const isBlog = and(ne(sources.type, "manual"), not(sources.aggregator));

/** The address key of the part of the web that is a blog's. */
function territoryOf({ url, siteUrl }: Pick<Source, "url" | "siteUrl">): string {
  const home = new URL(siteUrl ?? url);
  const stem = stemOf(home).replace(/\/index\.(?:html?|php)$/i, "");
  if (!isPlatform(home.origin)) return addressKey(home.origin + stem);
  // Only its query tells one playlist from another.
  return addressKey(stem === "" ? url : home.origin + stem + home.search);
}

const isWithin = (key: string, territory: string): boolean =>
  key === territory || key.startsWith(`${territory}/`) || key.startsWith(`${territory}?`);

/** Those that were declined, or taken off. */
export function ruledOutBlogs(tx: Queryable): Promise<Source[]> {
  return tx
    .select()
    .from(sources)
    .where(and(isBlog, not(sources.active), ne(sources.status, "pending")));
}

/** Why a source that is waiting should not be approved without a thought, if there is a reason. */
export function objectionTo(
  source: Pick<Source, "url" | "siteUrl" | "type" | "status">,
  ruledOut: Source[],
): string | undefined {
  if (source.status !== "pending") return undefined;
  const keys = [addressKey(source.url), ...(source.type === "manual" ? [] : [territoryOf(source)])];
  const blog = ruledOut.find((other) => {
    const theirs = territoryOf(other);
    return keys.some((key) => isWithin(key, theirs) || (source.type !== "manual" && isWithin(theirs, key)));
  });
  const verb = blog?.status === "declined" ? "declined" : "taken off";
  return blog && `It is on the same site as “${blog.title}”, which was ${verb}.`;
}

const takenOffWith = ({ id }: Source): string => `Its blog was taken off (source ${id}).`;

/**
 * Within `writingContent`. Hides the posts of a blog that came in singly or through an aggregator. What an admin has
 * restored stays, and so does what one added after `takenOff`, and all of a site that has another active source.
 */
export async function hideStrays(tx: Transaction, blog: Source, takenOff: Date, now: Date): Promise<void> {
  if (blog.type === "manual" || blog.aggregator) return;
  const territory = territoryOf(blog);
  const active = await tx
    .select()
    .from(sources)
    .where(and(isBlog, sources.active, ne(sources.id, blog.id)));
  const others = active.map(territoryOf).filter((theirs) => isWithin(theirs, territory));
  const restorations = tx
    .select()
    .from(auditLog)
    .where(
      and(eq(auditLog.action, "content.restore"), eq(auditLog.path, sql`'/admin/content/' || ${content.id}`)),
    );
  const wasAddedBefore = sql`${sources.type} = 'manual' and ${content.firstSeen} <= ${takenOff.toISOString()}`;
  const strays = await tx
    .select({ id: content.id, key: content.urlKey })
    .from(content)
    .innerJoin(sources, eq(sources.id, content.sourceId))
    .where(
      and(
        sql`starts_with(${content.urlKey}, ${territory}) and ${content.hiddenReason} is null`,
        or(sources.aggregator, wasAddedBefore),
        notExists(restorations),
      ),
    );
  const ids = strays
    .filter(({ key }) => isWithin(key, territory) && !others.some((theirs) => isWithin(key, theirs)))
    .map(({ id }) => id);
  if (ids.length > 0) await setHidden(tx, among(content.id, ids), takenOffWith(blog), now);
}

export function showStrays(tx: Transaction, blog: Source, now: Date): Promise<void> {
  return setHidden(tx, eq(content.hiddenReason, takenOffWith(blog)), null, now);
}

async function setHidden(tx: Transaction, which: SQL, hiddenReason: string | null, now: Date): Promise<void> {
  const changed = await tx.update(content).set({ hiddenReason }).where(which).returning({ id: content.id });
  await recountCitedBy(
    tx,
    among(
      content.id,
      changed.map(({ id }) => id),
    ),
    now,
  );
}

/** For copies that an aggregator has brought since, and for blogs that an earlier release took off. */
export async function hideNewStrays(now: Date): Promise<void> {
  for (const blog of await ruledOutBlogs(db())) {
    if (blog.status === "declined") continue;
    const isRemoval = among(auditLog.action, ["source.deactivate", "request.grant"]);
    const [removal] = await db()
      .select({ at: max(auditLog.at) })
      .from(auditLog)
      .where(and(isRemoval, eq(auditLog.path, aboutSource(blog).path ?? "")));
    await writingContent(async (tx) => {
      const isStillOff = (await tx.$count(sources, and(eq(sources.id, blog.id), not(sources.active)))) > 0;
      if (isStillOff) await hideStrays(tx, blog, removal?.at ?? now, now);
    });
  }
}

import { and, desc, eq, gt, isNotNull, not, or, sql } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/connection";
import { among, mentions } from "@/db/operators";
import { content, sources, suggestions } from "@/db/schema";
import { sourceIsShown } from "@/lib/index/content/visible";
import { privileged } from "@/lib/people/permissions";
import { fail, ok } from "@/lib/platform/result";
import { field } from "@/lib/reading/typed-input";
import { recentFetches } from "../fetching/history";
import { objectionTo, ruledOutBlogs } from "./ruled-out";

const STATES = {
  all: undefined,
  active: sourceIsShown,
  failing: and(
    sourceIsShown,
    not(sources.paused),
    or(gt(sources.failures, 0), isNotNull(sources.holdReason)),
  ),
  pending: eq(sources.status, "pending"),
  inactive: and(eq(sources.status, "approved"), or(not(sources.active), sources.paused)),
  declined: eq(sources.status, "declined"),
};

export const SOURCE_STATES = Object.keys(STATES) as (keyof typeof STATES)[];

const listInput = z.object({
  state: z.enum(SOURCE_STATES).catch("all"),
  q: field.line(200),
  offset: z.coerce.number().int().min(0).catch(0),
  limit: field.optional(field.id),
});

/** With contacts and health, and so for admins only. Suggested sources come first, then by title. */
export const listSources = privileged("admin", listInput, async ({ state, q, offset, limit = 2 ** 31 }) => {
  const matches = q ? or(mentions(sources.title, q), mentions(sources.url, q)) : undefined;
  const isWaiting = sql`${sources.status} = 'pending' and ${sources.origin} <> 'starter'`;
  const rows = await db()
    .select()
    .from(sources)
    .where(and(STATES[state], matches))
    .orderBy(desc(isWaiting), sql`lower(${sources.title})`, sources.id)
    .offset(offset)
    .limit(limit);
  const ids = rows.map(({ id }) => id);
  const suggested = await db()
    .select()
    .from(suggestions)
    .where(among(suggestions.sourceId, ids))
    .orderBy(suggestions.id);
  const ruledOut = await ruledOutBlogs(db());
  return ok(
    rows.map((source) => ({
      ...source,
      objection: objectionTo(source, ruledOut),
      suggestions: suggested.filter(({ sourceId }) => sourceId === source.id),
    })),
  );
});

export const inspectSource = privileged("admin", z.object({ id: field.id }), async ({ id }) => {
  const [[source], suggested, posts, fetches] = await Promise.all([
    db().select().from(sources).where(eq(sources.id, id)),
    db().select().from(suggestions).where(eq(suggestions.sourceId, id)).orderBy(suggestions.id),
    db().$count(content, eq(content.sourceId, id)),
    recentFetches(id),
  ]);
  if (!source) return fail("not_found", "No such source.");
  const objection = objectionTo(source, await ruledOutBlogs(db()));
  return ok({ ...source, suggestions: suggested, objection, posts, fetches });
});

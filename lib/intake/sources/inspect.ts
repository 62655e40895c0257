import { and, desc, eq, gt, isNotNull, not, or, sql } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/connection";
import { among, mentions } from "@/db/operators";
import { content, sources, suggestions } from "@/db/schema";
import { readPost } from "@/lib/analysis/post";
import { analyserFor } from "@/lib/index/content/findings";
import { sourceIsShown } from "@/lib/index/content/visible";
import { readTaxonomy } from "@/lib/index/taxonomy/read";
import { privileged } from "@/lib/people/permissions";
import { fail, ok } from "@/lib/platform/result";
import { field } from "@/lib/reading/typed-input";
import { recentFetches } from "../fetching/history";
import { isPyVideo } from "../imports/pyvideo-archive";
import { locate } from "./locate";

const PREVIEW_ENTRIES = 8;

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
  return ok(
    rows.map((source) => ({
      ...source,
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
  return source
    ? ok({ ...source, suggestions: suggested, posts, fetches })
    : fail("not_found", "No such source.");
});

export interface Preview {
  total: number;
  onTopic: number;
  entries: { url: string; title: string; published: Date | null; onTopic: boolean }[];
}

/** What a source would bring if it were fetched now. Nothing is stored. */
export const previewSource = privileged("admin", z.object({ id: field.id }), async ({ id }, { now }) => {
  const [source] = await db().select().from(sources).where(eq(sources.id, id));
  if (!source) return fail("not_found", "No such source.");
  if (isPyVideo(source))
    return fail(
      "no_feed",
      "Once it is approved, Cairn downloads PyVideo's data each month, and keeps the talks on Django.",
    );
  const found = await locate(source.url);
  if (!found.ok) return found;
  if (found.value.type === "site") {
    return fail(
      "no_feed",
      "This is a blog with no feed. Once it is approved, Cairn finds its posts through its sitemap and its pages.",
    );
  }
  if (found.value.type === "manual") {
    const { url, page } = found.value;
    const entry = { url, title: page.title ?? source.title, published: page.published, onTopic: true };
    return ok<Preview>({ total: 1, onTopic: 1, entries: [entry] });
  }
  const { analyse } = analyserFor(await readTaxonomy());
  const entries = found.value.feed.entries.map(({ url, title, summary, tags, published, body }) => {
    const details = { url, title, tags, description: summary, kind: source.kind, posted: published ?? now };
    const post = readPost(details, body);
    return { url, title, published, onTopic: source.scope === "everything" || analyse(post).onTopic.value };
  });
  const onTopic = entries.filter((entry) => entry.onTopic).length;
  return ok<Preview>({ total: entries.length, onTopic, entries: entries.slice(0, PREVIEW_ENTRIES) });
});

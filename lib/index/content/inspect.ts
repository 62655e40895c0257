import { and, desc, eq, isNotNull, lt, not, or } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/connection";
import { mentions } from "@/db/operators";
import { content, contentTexts, sources } from "@/db/schema";
import { privileged } from "@/lib/people/permissions";
import { fail, ok } from "@/lib/platform/result";
import { field } from "@/lib/reading/typed-input";

export const CONTENT_PAGE = 50;

const STATES = {
  all: undefined,
  hidden: isNotNull(content.hiddenReason),
  dead: not(content.active),
  filtered: not(content.onTopic),
};

export const CONTENT_STATES = Object.keys(STATES) as (keyof typeof STATES)[];

const listInput = z.object({
  state: z.enum(CONTENT_STATES).catch("all"),
  q: field.line(200),
  source: field.optional(field.id),
  before: field.optional(field.id),
});

/** Everything stored, visible or not, the latest to arrive first. */
export const listStoredContent = privileged("admin", listInput, async ({ state, q, source, before }) =>
  ok(
    await db()
      .select({ row: content, source: sources.title })
      .from(content)
      .innerJoin(sources, eq(sources.id, content.sourceId))
      .where(
        and(
          STATES[state],
          q ? or(mentions(content.title, q), mentions(content.url, q)) : undefined,
          source ? eq(content.sourceId, source) : undefined,
          before ? lt(content.id, before) : undefined,
        ),
      )
      .orderBy(desc(content.id))
      .limit(CONTENT_PAGE),
  ),
);

/** One stored item, with what the machine made of it before any correction. */
export const inspectContent = privileged("reviewer", z.object({ id: field.id }), async ({ id }) => {
  const [found] = await db()
    .select({ row: content, analysis: contentTexts.analysis, source: sources.title })
    .from(content)
    .innerJoin(contentTexts, eq(contentTexts.contentId, content.id))
    .innerJoin(sources, eq(sources.id, content.sourceId))
    .where(eq(content.id, id));
  return found ? ok(found) : fail("not_found", "That item is not in the index.");
});

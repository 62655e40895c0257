import { and, desc, eq, lt, not } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/connection";
import { mentions } from "@/db/operators";
import { content, reviews, sources, users } from "@/db/schema";
import { sourceIsShown } from "@/lib/index/content/visible";
import { privileged } from "@/lib/people/permissions";
import { ok } from "@/lib/platform/result";
import { field } from "@/lib/reading/typed-input";

export const DESK_PAGE = 50;

const paging = z.object({ before: field.optional(field.id) });

/** Drafts included: the caller's own, or everyone's for an admin. */
export const listEditableReviews = privileged(
  "reviewer",
  paging.extend({ contentId: field.optional(field.id) }),
  async ({ before, contentId }, { actor }) =>
    ok(
      await db()
        .select({ review: reviews, reviewer: users.name, title: content.title })
        .from(reviews)
        .innerJoin(users, eq(users.id, reviews.userId))
        .innerJoin(content, eq(content.id, reviews.contentId))
        .where(
          and(
            actor.role !== "admin" && actor.id ? eq(reviews.userId, actor.id) : undefined,
            contentId ? eq(reviews.contentId, contentId) : undefined,
            before ? lt(reviews.id, before) : undefined,
          ),
        )
        .orderBy(desc(reviews.id))
        .limit(DESK_PAGE),
    ),
);

/** Posts held back as off topic, the latest to arrive first. */
export const listFiltered = privileged(
  "reviewer",
  paging.extend({ q: field.line(200) }),
  async ({ before, q }) => {
    const { id, url, title, description, posted, undated } = content;
    return ok(
      await db()
        .select({ id, url, title, description, posted, undated, source: sources.title })
        .from(content)
        .innerJoin(sources, eq(sources.id, content.sourceId))
        .where(
          and(
            sourceIsShown,
            not(content.onTopic),
            q ? mentions(title, q) : undefined,
            before ? lt(id, before) : undefined,
          ),
        )
        .orderBy(desc(id))
        .limit(DESK_PAGE),
    );
  },
);

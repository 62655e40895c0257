import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/connection";
import { content, reviewSkips } from "@/db/schema";
import { privileged } from "@/lib/people/permissions";
import { fail, ok } from "@/lib/platform/result";
import { field } from "@/lib/reading/typed-input";

/** A skip is the reviewer's own business: no one else's lists change, and it is not audited. */
export const setSkipped = privileged(
  "reviewer",
  z.object({ contentId: field.id, skipped: field.flag }),
  async ({ contentId, skipped }, { actor: { id: userId }, now }) => {
    if (!userId) return fail("forbidden", "Only an account has skips.");
    if ((await db().$count(content, eq(content.id, contentId))) === 0)
      return fail("not_found", "That item is no longer in the index.");
    const isThis = and(eq(reviewSkips.userId, userId), eq(reviewSkips.contentId, contentId));
    await (skipped
      ? db().insert(reviewSkips).values({ userId, contentId, skippedAt: now }).onConflictDoNothing()
      : db().delete(reviewSkips).where(isThis));
    return ok();
  },
);

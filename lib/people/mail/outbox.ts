import { desc, isNull, lt } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/connection";
import { outbox } from "@/db/schema";
import { ok } from "@/lib/platform/result";
import { field } from "@/lib/reading/typed-input";
import { privileged } from "../permissions";

export const OUTBOX_PAGE = 50;

export const listOutbox = privileged(
  "admin",
  z.object({ before: field.optional(field.id) }),
  async ({ before }) => {
    const older = before ? lt(outbox.id, before) : undefined;
    return ok(await db().select().from(outbox).where(older).orderBy(desc(outbox.id)).limit(OUTBOX_PAGE));
  },
);

/** Makes every unsent mail due, refused ones too, without waiting out its backoff. */
export const retryUnsentMail = privileged("admin", z.object({}), async (_, { now }) => {
  await db().update(outbox).set({ nextAttempt: now, refusedAt: null }).where(isNull(outbox.sentAt));
  return ok();
});

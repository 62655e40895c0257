import { eq } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/connection";
import { users } from "@/db/schema";
import { fail, ok } from "@/lib/platform/result";
import { field } from "@/lib/reading/typed-input";
import { recordAudit } from "../audit-log";
import { privileged } from "../permissions";

export const displayName = field
  .requiredLine(80, "Choose the name that readers will see.")
  .refine((name) => !/\S@\S/.test(name), "A display name is public, so it cannot be an email address.");

export const setDisplayName = privileged(
  "reviewer",
  z.object({ name: displayName }),
  async ({ name }, caller) => {
    const { id } = caller.actor;
    if (!id) return fail("forbidden", "Only an account has a display name.");
    await db().transaction(async (tx) => {
      await tx.update(users).set({ name }).where(eq(users.id, id));
      await recordAudit(tx, caller, "user.rename", { subject: name }, `Was ${caller.actor.name}`);
    });
    return ok();
  },
);

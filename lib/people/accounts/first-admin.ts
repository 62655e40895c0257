import { eq } from "drizzle-orm";
import { z } from "zod";
import { db, type Queryable } from "@/db/connection";
import { exclusively } from "@/db/locks";
import { signInTokens, users } from "@/db/schema";
import { fail, ok, type Result } from "@/lib/platform/result";
import { siteLink } from "@/lib/platform/settings";
import { DAY, later } from "@/lib/platform/time";
import { field, parseInput } from "@/lib/reading/typed-input";
import { recordAudit } from "../audit-log";
import { displayName } from "./profile";
import { SIGN_IN_LINK_MS } from "./sign-in";
import { issueToken, signInPath, tokenOwner } from "./tokens";

const FIRST_ADMIN = "first admin";

async function hasAdmin(tx: Queryable): Promise<boolean> {
  return (await tx.$count(users, eq(users.role, "admin"))) > 0;
}

/** A link that creates the first admin, or null once there is one. */
export async function firstAdminLink(now: Date): Promise<string | null> {
  if (await hasAdmin(db())) return null;
  return siteLink(`/setup?token=${await issueToken(db(), FIRST_ADMIN, later(now, DAY))}`);
}

export async function opensSetup(token: string, now: Date, tx: Queryable = db()): Promise<boolean> {
  return (await tokenOwner(tx, token, now)) === FIRST_ADMIN && !(await hasAdmin(tx));
}

const setupInput = z.object({ token: field.line(100), email: field.email, name: displayName });

/** Gives the path at which the new admin signs in. */
export async function createFirstAdmin(input: unknown, now: Date): Promise<Result<string>> {
  const parsed = parseInput(setupInput, input);
  if (!parsed.ok) return parsed;
  const { token, email, name } = parsed.value;
  return exclusively("accounts", async (tx) => {
    if (!(await opensSetup(token, now, tx)))
      return fail("expired", "This link has been used, or has expired.");
    await tx.delete(signInTokens).where(eq(signInTokens.identifier, FIRST_ADMIN));
    await tx
      .insert(users)
      .values({ email, name, role: "admin", createdAt: now })
      .onConflictDoUpdate({ target: users.email, set: { name, role: "admin" } });
    await recordAudit(tx, { actor: { id: null, name }, now }, "user.first_admin", { subject: name });
    return ok(signInPath(await issueToken(tx, email, later(now, SIGN_IN_LINK_MS))));
  });
}

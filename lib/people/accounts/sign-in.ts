import { and, eq, isNotNull } from "drizzle-orm";
import { z } from "zod";
import { db, type Queryable } from "@/db/connection";
import { users, type User } from "@/db/schema";
import { ok, type Result } from "@/lib/platform/result";
import { HOUR, later } from "@/lib/platform/time";
import { field, parseInput } from "@/lib/reading/typed-input";
import { queueMail } from "../mail/queue";
import { limitRate, type Visitor } from "../rate-limit";
import { issueSignInLink, tokenOwner } from "./tokens";

export const SIGN_IN_LINK_MS = HOUR;

const signInInput = z.object({
  email: field.email,
  /** The page to go on to. Strict, because anyone can ask for this mail. */
  next: z
    .string()
    .regex(/^\/(admin|review)(\/[a-z]{1,10})?(\/\d{1,10})?$/)
    .optional()
    .catch(undefined),
});

/** The account with this address, unless it has been removed. */
export async function findMember(email: string, from: Queryable = db()): Promise<User | undefined> {
  const [user] = await from
    .select()
    .from(users)
    .where(and(eq(users.email, email.toLowerCase()), isNotNull(users.role)));
  return user;
}

/** Answers the same for any address, so that it does not tell who has an account. */
export async function requestSignIn({ client, now }: Visitor, input: unknown): Promise<Result> {
  const parsed = parseInput(signInInput, input);
  if (!parsed.ok) return parsed;
  const { email, next } = parsed.value;
  const allowed = await limitRate("sign-in", { client, contact: email }, now);
  if (!allowed.ok) return allowed;

  await db().transaction(async (tx) => {
    if (!(await findMember(email, tx))) return;
    const link = await issueSignInLink(tx, email, later(now, SIGN_IN_LINK_MS), next);
    const body = `Sign in with this link. It works once, for an hour.\n\n${link}\n\nIf you did not ask for it, you can ignore this message.\n`;
    await queueMail(tx, email, { subject: "Sign in to Django Cairn", body, secret: true }, now);
  });
  return ok();
}

/** The member whom this sign-in link would let in. */
export async function memberForToken(token: string, now: Date): Promise<User | undefined> {
  const email = await tokenOwner(db(), token, now);
  return email ? findMember(email) : undefined;
}

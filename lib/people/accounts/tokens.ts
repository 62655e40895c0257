import { createHash } from "node:crypto";
import { and, eq, gt } from "drizzle-orm";
import type { Queryable } from "@/db/connection";
import { signInTokens } from "@/db/schema";
import { siteLink } from "@/lib/platform/settings";
import { authSecret, randomToken } from "./secret";

/** The way Auth.js hashes a token, since it is Auth.js that redeems a sign-in link. */
async function hashed(tx: Queryable, token: string): Promise<string> {
  return createHash("sha256")
    .update(token + (await authSecret(tx)))
    .digest("hex");
}

export async function issueToken(tx: Queryable, identifier: string, expires: Date): Promise<string> {
  const token = randomToken();
  await tx.insert(signInTokens).values({ token: await hashed(tx, token), identifier, expires });
  return token;
}

/** Who a live token is for. Looking does not use it up. */
export async function tokenOwner(tx: Queryable, token: string, now: Date): Promise<string | null> {
  const [found] = await tx
    .select()
    .from(signInTokens)
    .where(and(eq(signInTokens.token, await hashed(tx, token)), gt(signInTokens.expires, now)));
  return found?.identifier ?? null;
}

/** It leads to a page with a button, so a mail scanner that fetches it uses nothing up. */
export function signInPath(token: string, next?: string): string {
  return `/sign-in/confirm?${new URLSearchParams({ token, ...(next && { next }) })}`;
}

export async function issueSignInLink(
  tx: Queryable,
  email: string,
  expires: Date,
  next?: string,
): Promise<string> {
  return siteLink(signInPath(await issueToken(tx, email, expires), next));
}

import { randomBytes } from "node:crypto";
import { eq } from "drizzle-orm";
import { db, type Queryable } from "@/db/connection";
import { installation } from "@/db/schema";
import { settings } from "@/lib/platform/settings";

const KEY = "auth_secret";

export function randomToken(): string {
  return randomBytes(32).toString("base64url");
}

/** `AUTH_SECRET`, or else one made on first use and kept in Postgres, where every instance finds it. */
export async function authSecret(from: Queryable = db()): Promise<string> {
  const configured = settings().AUTH_SECRET;
  if (configured) return configured;
  const [stored] = await from.select().from(installation).where(eq(installation.key, KEY));
  if (stored) return stored.value;
  await from.insert(installation).values({ key: KEY, value: randomToken() }).onConflictDoNothing();
  return authSecret(from);
}

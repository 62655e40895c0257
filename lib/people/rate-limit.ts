import { createHmac } from "node:crypto";
import { lte, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { rateLimits } from "@/db/schema";
import { counted } from "@/lib/platform/plurals";
import { fail, ok, type Result } from "@/lib/platform/result";
import { HOUR, later, MINUTE } from "@/lib/platform/time";
import { authSecret } from "./accounts/secret";

/** Someone without an account. `client` is the network that they came from. */
export interface Visitor {
  client: string;
  now: Date;
}

/** Times an hour. `contact` keeps one inbox from being flooded, and `everyone` the admins'. */
const LIMITS = {
  suggest: { client: 20, contact: 20, everyone: 300 },
  report: { client: 20, contact: 20, everyone: 300 },
  request: { client: 20, contact: 20, everyone: 300 },
  "sign-in": { client: 20, contact: 10, everyone: Infinity },
};

export async function limitRate(
  form: keyof typeof LIMITS,
  who: { client: string; contact?: string },
  now: Date,
): Promise<Result> {
  const secret = await authSecret();
  const scopes = { ...who, everyone: "everyone" };
  for (const scope of ["client", "contact", "everyone"] as const) {
    if (!scopes[scope]) continue;
    // Keyed by a hash, so that the table holds nobody's address.
    const key = createHmac("sha256", secret).update(`${form} ${scope} ${scopes[scope]}`).digest("base64url");
    const { count, resetsAt } = await countUse(key, now);
    if (count > LIMITS[form][scope]) {
      const wait = counted(Math.ceil((resetsAt.getTime() - now.getTime()) / MINUTE), "minute");
      return fail("rate_limited", `That is too many in a short time. Please try again in ${wait}.`);
    }
  }
  return ok();
}

async function countUse(key: string, now: Date): Promise<{ count: number; resetsAt: Date }> {
  const fresh = { key, count: 1, resetsAt: later(now, HOUR) };
  const isOver = lte(rateLimits.resetsAt, now);
  const [use = fresh] = await db()
    .insert(rateLimits)
    .values(fresh)
    .onConflictDoUpdate({
      target: rateLimits.key,
      set: {
        count: sql`case when ${isOver} then 1 else ${rateLimits.count} + 1 end`,
        resetsAt: sql`case when ${isOver} then excluded.resets_at else ${rateLimits.resetsAt} end`,
      },
    })
    .returning();
  return use;
}

import { eq } from "drizzle-orm";
import type { Queryable } from "@/db/connection";
import { outbox, users } from "@/db/schema";
import { settings } from "@/lib/platform/settings";
import { cleanText } from "@/lib/reading/text/plain-text";

/** Plain text. See the `outbox` table for `secret` and `sourceId`. */
export interface Mail {
  subject: string;
  body: string;
  secret?: boolean;
  sourceId?: number;
}

/** Call it in the transaction of the change that the mail tells of. */
export async function queueMail(tx: Queryable, recipient: string, mail: Mail, now: Date): Promise<void> {
  await tx.insert(outbox).values({
    ...mail,
    recipient,
    subject: cleanText(mail.subject),
    messageId: `<${crypto.randomUUID()}@${new URL(settings().CAIRN_URL).hostname}>`,
    createdAt: now,
    nextAttempt: now,
  });
}

export async function mailAdmins(tx: Queryable, mail: Mail, now: Date): Promise<void> {
  const admins = await tx.select({ email: users.email }).from(users).where(eq(users.role, "admin"));
  for (const { email } of admins) await queueMail(tx, email, mail, now);
}

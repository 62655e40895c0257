import { and, desc, isNotNull, isNull, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { outbox } from "@/db/schema";
import { settings } from "@/lib/platform/settings";
import { earlier, MINUTE } from "@/lib/platform/time";

const LONGEST_WAIT_MS = 15 * MINUTE;
/** A refusal that is about the sender, so that the next mail will get it too. */
const REFUSES_SENDER = /\b5\.7\.\d|\brelay/i;

export interface MailStatus {
  waiting: number;
  refused: number;
  /** Why mail cannot leave. Null when it can, and without `SMTP_URL`, when it is not meant to. */
  trouble: string | null;
}

export async function mailStatus(now: Date): Promise<MailStatus> {
  const isWaiting = and(isNull(outbox.sentAt), isNull(outbox.refusedAt));
  const { lastError, createdAt, sentAt, refusedAt } = outbox;
  const [waiting, refused, [stuck], [latest]] = await Promise.all([
    db().$count(outbox, isWaiting),
    db().$count(outbox, isNotNull(refusedAt)),
    db()
      .select({ lastError, createdAt })
      .from(outbox)
      .where(isWaiting)
      .orderBy(isNull(lastError), createdAt)
      .limit(1),
    db()
      .select({ lastError })
      .from(outbox)
      .where(sql`not ${isWaiting}`)
      .orderBy(desc(sql`coalesce(${sentAt}, ${refusedAt})`), desc(outbox.id))
      .limit(1),
  ]);
  const causes = [
    stuck?.lastError,
    stuck && stuck.createdAt < earlier(now, LONGEST_WAIT_MS) && "Mail has been waiting for over 15 minutes.",
    latest?.lastError && REFUSES_SENDER.test(latest.lastError) && latest.lastError,
  ];
  return { waiting, refused, trouble: (settings().SMTP_URL && causes.find(Boolean)) || null };
}

import { and, desc, isNotNull, isNull, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { outbox } from "@/db/schema";
import { settings } from "@/lib/platform/settings";
import { earlier, MINUTE } from "@/lib/platform/time";

const LONGEST_WAIT_MS = 15 * MINUTE;
/** A refusal that is plainly about one address. Any other may well meet the next mail too. */
const NO_SUCH_RECIPIENT =
  /\b5\.(?:1\.[0-36]|2\.[12])\b|no such (?:user|mailbox|recipient)|unknown (?:user|recipient)|(?:user|recipient) unknown|does not exist/i;
/** This many refusals in a row are trouble, whatever they say. */
const REFUSALS_IN_AN_OUTAGE = 3;

export interface MailStatus {
  waiting: number;
  refused: number;
  /** Why mail cannot leave. Null when it can, and without `SMTP_URL`, when it is not meant to. */
  trouble: string | null;
}

export async function mailStatus(now: Date): Promise<MailStatus> {
  const isWaiting = and(isNull(outbox.sentAt), isNull(outbox.refusedAt));
  const { lastError, createdAt, sentAt, refusedAt } = outbox;
  const [waiting, refused, [stuck], latest] = await Promise.all([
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
      .limit(REFUSALS_IN_AN_OUTAGE),
  ]);
  const errors = latest.map((mail) => mail.lastError);
  const refusals = errors.includes(null) ? errors.slice(0, errors.indexOf(null)) : errors;
  const causes = [
    stuck?.lastError,
    stuck && stuck.createdAt < earlier(now, LONGEST_WAIT_MS) && "Mail has been waiting for over 15 minutes.",
    refusals.find(
      (error) => refusals.length === REFUSALS_IN_AN_OUTAGE || !NO_SUCH_RECIPIENT.test(error ?? ""),
    ),
  ];
  return { waiting, refused, trouble: (settings().SMTP_URL && causes.find(Boolean)) || null };
}

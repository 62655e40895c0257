import { and, eq, isNull, lte, sql, type SQL } from "drizzle-orm";
import { createTransport } from "nodemailer";
import mime from "nodemailer/lib/mime-funcs/index.js";
import { db } from "@/db/connection";
import { outbox } from "@/db/schema";
import { causeOf, log } from "@/lib/platform/log";
import { settings } from "@/lib/platform/settings";
import { clockFrom, HOUR, later, MINUTE, SECOND } from "@/lib/platform/time";
import {
  concernsOneMail,
  isRefusedForGood,
  LONGEST_REPLY_MS,
  withSmtpDefaults,
  type SmtpError,
} from "./smtp";

const LEASE_MS = LONGEST_REPLY_MS + 2 * MINUTE;
const FIRST_RETRY_MS = 15 * SECOND;
const LONGEST_RETRY_MS = HOUR;
const MAILS_PER_RUN = 200;
const ENCODED_WORD_CHARS = 52;

type Queued = typeof outbox.$inferSelect;

export interface Delivery {
  sent: number;
  failed: number;
}

/** Sends what is due. A mail that fails is tried again later, unless the server refuses it for good. */
export async function deliverMail(now: Date): Promise<Delivery> {
  const { SMTP_URL, MAIL_FROM } = settings();
  const delivery = { sent: 0, failed: 0 };
  if (!SMTP_URL) return delivery;
  const transport = createTransport(withSmtpDefaults(SMTP_URL), { from: MAIL_FROM });
  const clock = clockFrom(now);

  while (delivery.sent + delivery.failed < MAILS_PER_RUN) {
    const mail = await claimNext(now, later(clock(), LEASE_MS));
    if (!mail) break;
    const { messageId, recipient, subject, body, createdAt } = mail;
    try {
      await transport.sendMail({
        messageId,
        to: { name: "", address: recipient },
        subject: asHeader(subject),
        text: body,
        date: createdAt,
      });
    } catch (error) {
      await recordFailure(mail, error as SmtpError, now);
      delivery.failed += 1;
      // The other mails would each wait as long to learn the same.
      if (!concernsOneMail(error as SmtpError)) break;
      continue;
    }
    const sent = { sentAt: now, lastError: null, body: mail.secret ? "" : body };
    await db().update(outbox).set(sent).where(eq(outbox.id, mail.id));
    delivery.sent += 1;
  }
  transport.close();
  return delivery;
}

/** A mail program would decode what looks like an encoded word, so such a subject is itself encoded. */
function asHeader(subject: string): string {
  return subject.includes("=?") ? mime.encodeWord(subject, "B", ENCODED_WORD_CHARS) : subject;
}

function isDue(now: Date): SQL | undefined {
  return and(isNull(outbox.sentAt), isNull(outbox.refusedAt), lte(outbox.nextAttempt, now));
}

export async function isMailDue(now: Date): Promise<boolean> {
  return Boolean(settings().SMTP_URL) && (await db().$count(outbox, isDue(now))) > 0;
}

async function claimNext(now: Date, leaseEnd: Date): Promise<Queued | undefined> {
  const next = db()
    .select({ id: outbox.id })
    .from(outbox)
    .where(isDue(now))
    .orderBy(outbox.nextAttempt, outbox.id)
    .limit(1)
    .for("update", { skipLocked: true });
  const [mail] = await db()
    .update(outbox)
    .set({ nextAttempt: leaseEnd, attempts: sql`${outbox.attempts} + 1` })
    .where(eq(outbox.id, sql`(${next})`))
    .returning();
  return mail;
}

async function recordFailure(mail: Queued, error: SmtpError, now: Date): Promise<void> {
  log.error("mail.failed", error, { mail: mail.id, attempts: mail.attempts });
  const lastError =
    error.command === "STARTTLS"
      ? `The server did not start TLS, so the password in SMTP_URL was not sent. ${causeOf(error)}`
      : causeOf(error);
  const wait = Math.min(FIRST_RETRY_MS * 2 ** (mail.attempts - 1), LONGEST_RETRY_MS);
  await db()
    .update(outbox)
    .set({ nextAttempt: later(now, wait), lastError, refusedAt: isRefusedForGood(error) ? now : null })
    .where(eq(outbox.id, mail.id));
}

import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { db } from "@/db/connection";
import { deliverMail } from "@/lib/people/mail/deliver";
import { queueMail } from "@/lib/people/mail/queue";
import { HOUR, later } from "@/lib/platform/time";
import { freePort } from "@/tests/support/cairn";
import { useDatabase } from "@/tests/support/database";
import { NOW } from "@/tests/support/factories";
import { queuedMail } from "@/tests/support/reading";
import { startSmtpServer } from "@/tests/support/smtp";

useDatabase();
afterEach(() => vi.unstubAllEnvs());

const queue = (to: string, mail = {}) =>
  queueMail(db(), to, { subject: "Hello", body: "Text", ...mail }, NOW);

async function useSmtp(port?: number) {
  const smtp = await startSmtpServer(port);
  onTestFinished(smtp.close);
  vi.stubEnv("SMTP_URL", smtp.url);
  return smtp.mails;
}

test("mail waits while SMTP is down, then goes under its own Message-ID", async () => {
  const port = await freePort();
  vi.stubEnv("SMTP_URL", `smtp://127.0.0.1:${port}`);
  await queue("a@example.org");
  expect(await deliverMail(NOW)).toEqual({ sent: 0, failed: 1 });

  const received = await useSmtp(port);
  expect(await deliverMail(NOW)).toEqual({ sent: 0, failed: 0 });
  expect(await deliverMail(later(NOW, HOUR))).toEqual({ sent: 1, failed: 0 });
  expect(received[0].headers).toContain((await queuedMail())[0].messageId);
});

test("one refused recipient holds up nobody, and two senders send nothing twice", async () => {
  const received = await useSmtp();
  for (const name of ["nobody", "a", "b", "c"]) await queue(`${name}@example.org`);
  await Promise.all([deliverMail(NOW), deliverMail(NOW)]);
  expect(received.flatMap(({ to }) => to).sort()).toEqual([
    "a@example.org",
    "b@example.org",
    "c@example.org",
  ]);
  expect((await queuedMail())[0]).toMatchObject({
    sentAt: null,
    lastError: expect.stringContaining("No such user"),
  });
});

test("a subject cannot add a header, and a sign-in link is not kept once sent", async () => {
  const received = await useSmtp();
  await queue("a@example.org", { subject: "Hi\r\nBcc: b@example.org", secret: true });
  await deliverMail(NOW);
  expect(received).toMatchObject([{ to: ["a@example.org"], headers: expect.not.stringMatching(/^Bcc/m) }]);
  expect((await queuedMail())[0].body).toBe("");
});

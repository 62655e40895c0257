import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { db } from "@/db/connection";
import { deleteSource } from "@/lib/intake/sources/manage";
import { deliverMail } from "@/lib/people/mail/deliver";
import { retryUnsentMail } from "@/lib/people/mail/outbox";
import { queueMail } from "@/lib/people/mail/queue";
import { withSmtpDefaults } from "@/lib/people/mail/smtp";
import { mailStatus } from "@/lib/people/mail/status";
import { DAY, HOUR, later, MINUTE } from "@/lib/platform/time";
import { freePort } from "@/tests/support/cairn";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makeSource, NOW, unwrap } from "@/tests/support/factories";
import { queuedMail } from "@/tests/support/reading";
import { startSmtpServer } from "@/tests/support/smtp";

useDatabase();
afterEach(() => vi.unstubAllEnvs());

const queue = (to: string, mail = {}) =>
  queueMail(db(), to, { subject: "Hello", body: "Text", ...mail }, NOW);

async function useSmtp(port?: number, options = {}) {
  const smtp = await startSmtpServer(port, options);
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

const refusing = (responseCode: number, message: string) => ({
  onRcptTo: (_address, _session, done) => done(Object.assign(new Error(message), { responseCode })),
});

test("a mail that is refused for good is tried once, until an admin asks again", async () => {
  await useSmtp();
  await queue("nobody@example.org");
  expect(await deliverMail(NOW)).toEqual({ sent: 0, failed: 1 });
  expect(await deliverMail(later(NOW, DAY))).toEqual({ sent: 0, failed: 0 });
  expect(await mailStatus(later(NOW, DAY))).toEqual({ waiting: 0, refused: 1, trouble: null });

  await retryUnsentMail(await makeCaller("admin"));
  expect(await deliverMail(NOW)).toEqual({ sent: 0, failed: 1 });
});

test.each([
  [451, "Try later", 1],
  [530, "Authentication required", 1],
  [550, "Requested action not taken: mailbox unavailable", 0],
  [554, "Transaction failed", 0],
  [554, "5.7.1 Relay access denied", 0],
])("%i %s is trouble for Cairn", async (code, message, waiting) => {
  await useSmtp(0, refusing(code, message));
  await queue("a@example.org");
  await deliverMail(NOW);
  expect(await mailStatus(NOW)).toMatchObject({ waiting, trouble: expect.stringContaining(message) });
});

test("a server that is slow to accept a message gets it once", async () => {
  const accepting = { done: () => {} };
  let copies = 0;
  await useSmtp(0, {
    onData: (stream, _session, done) =>
      stream.resume().on("end", () => ((copies += 1), (accepting.done = done))),
  });
  const waitMs = Number(new URL(withSmtpDefaults(process.env.SMTP_URL!)).searchParams.get("socketTimeout"));
  expect(waitMs).toBe(10 * MINUTE);

  await queue("a@example.org");
  const first = deliverMail(NOW);
  await expect.poll(() => copies).toBe(1);
  expect(await deliverMail(later(NOW, waitMs))).toEqual({ sent: 0, failed: 0 });
  accepting.done();
  expect(await first).toEqual({ sent: 1, failed: 0 });
});

test("a password is not sent without TLS, unless the address allows it", async () => {
  const passwords: string[] = [];
  const onAuth = ({ password }, _session, done) => done(null, { user: passwords.push(password) });
  await useSmtp(0, { allowInsecureAuth: true, onAuth });
  const url = process.env.SMTP_URL!.replace("//", "//cairn:hunter2@");
  await queue("a@example.org");

  vi.stubEnv("SMTP_URL", url);
  expect(await deliverMail(NOW)).toEqual({ sent: 0, failed: 1 });
  expect(passwords).toEqual([]);
  expect((await mailStatus(NOW)).trouble).toContain("did not start TLS");

  vi.stubEnv("SMTP_URL", `${url}?requireTLS=false`);
  expect(await deliverMail(later(NOW, HOUR))).toEqual({ sent: 1, failed: 0 });
});

test("unknown recipients are trouble once nothing else gets through, and until something does", async () => {
  await useSmtp();
  for (const host of "abc") await queue(`nobody@${host}.example`);
  await deliverMail(NOW);
  expect((await mailStatus(NOW)).trouble).toContain("No such user");
  await queue("a@example.org");
  await deliverMail(NOW);
  expect((await mailStatus(NOW)).trouble).toBeNull();
});

test("a subject that looks like an encoded word arrives as it was written", async () => {
  const received = await useSmtp();
  const subject = "Suggested: =?utf-8?Q?a=0Ab?= and more words than fit on one line of a header";
  await queue("a@example.org", { subject });
  await deliverMail(NOW);
  const words = [...received[0].headers.matchAll(/=\?UTF-8\?B\?(.*?)\?=/g)];
  expect(words.map(([, word]) => atob(word)).join("")).toBe(subject);
});

test("deleting a source leaves its unsent mail to go", async () => {
  const received = await useSmtp();
  const { id } = await makeSource();
  await queue("a@example.org", { sourceId: id });
  unwrap(await deleteSource(await makeCaller("admin"), { id, confirm: true }));
  await deliverMail(NOW);
  expect(received).toHaveLength(1);
});

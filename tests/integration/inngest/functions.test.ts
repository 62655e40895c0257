import { InngestTestEngine } from "@inngest/test";
import { sql } from "drizzle-orm";
import { expect, onTestFinished, test, vi } from "vitest";
import { db } from "@/db/connection";
import { inngest } from "@/inngest/client";
import { fetchOneSource } from "@/inngest/fetch";
import { functions } from "@/inngest/functions";
import { checkHostLinks } from "@/inngest/recheck";
import { sweep } from "@/inngest/sweep";
import { jobStatuses } from "@/lib/operations/jobs/status";
import { queueMail } from "@/lib/people/mail/queue";
import { postRow, startBlog } from "@/tests/support/blogs";
import { useDatabase } from "@/tests/support/database";
import { makePost } from "@/tests/support/factories";
import { answer, serve } from "@/tests/support/servers";
import { startSmtpServer } from "@/tests/support/smtp";

useDatabase();

const LONG_AGO = new Date("2020-01-01");

type Options = ConstructorParameters<typeof InngestTestEngine>[0];

/** Runs a function, with what it sends caught rather than sent. */
async function execute(fn: Options["function"], event?: { name: string; data: Record<string, unknown> }) {
  const sends: NonNullable<typeof event>[][] = [];
  const send = vi
    .spyOn(inngest, "send")
    .mockImplementation(async (events) => ({ ids: [String(sends.push([events].flat() as never))] }));
  const outcome = await new InngestTestEngine({ function: fn, events: event && [event] }).execute();
  send.mockRestore();
  return { ...outcome, sends };
}

test("the sweep hands each due source to a run, which a repeated event does not repeat", async () => {
  const blog = await startBlog();
  const [event] = (await execute(sweep)).sends.flat();
  expect(event!.data).toEqual({ id: blog.id, host: new URL(blog.origin).host });
  expect((await execute(fetchOneSource, event)).result).toMatchObject({ added: 2 });
  expect((await execute(fetchOneSource, event)).result).toHaveProperty("skipped");
  expect(blog.requests).toHaveLength(1);
});

test("the sweep hands each host its links, and a repeated run gives no second strike", async () => {
  const server = await serve({ "*": answer(404) });
  const post = await makePost({ url: `${server.origin}/post/` }, undefined, LONG_AGO);
  const event = (await execute(sweep)).sends.flat().find(({ name }) => name === "cairn/links.due");
  expect(event!.data).toEqual({ ids: [post.id], host: new URL(server.origin).host });
  expect((await execute(checkHostLinks, event)).result).toMatchObject({ invalid: 1 });
  expect((await execute(checkHostLinks, event)).result).toMatchObject({ checked: 0 });
  expect((await postRow(post.id)).stalenessCount).toBe(1);
});

test("fan-out stays inside Inngest's limits however much is due", async () => {
  await db().execute(sql`
    insert into sources (slug, title, url, url_key, type, scope, origin, created_at, status, active)
    select n, n, 'https://' || host, host, 'feed', 'filter', 'admin', '2020-01-01', 'approved', true
    from generate_series(1, 10000) n, concat(repeat(repeat('a', 59) || '.', 4), n, '.example') host`);
  await db().execute(sql`
    insert into content (source_id, url, url_key, title, description, kind, posted, first_seen, last_checked,
      supplied_by, fingerprint, standing, text_length, analysis_stamp, on_topic)
    select id, url, url_key, '', '', 'article', created_at, created_at, created_at, 'feed', '', 1, 0, '', true
    from sources limit 3000`);

  const { sends } = await execute(sweep);
  const named = (name: string) => sends.flat().filter((event) => event.name === `cairn/${name}.due`);
  expect([named("source").length, named("links").length]).toEqual([10_000, 2_000]);
  for (const send of sends) expect(JSON.stringify(send).length).toBeLessThan(256 * 1024);
});

test("an idle sweep is one execution, and leaves no job looking stalled", async () => {
  const { sends, state } = await execute(sweep);
  expect([sends, state]).toEqual([[], {}]);
  await execute(functions.at(-1)!);
  expect((await jobStatuses(new Date())).filter(({ lastRun }) => !lastRun)).toEqual([]);
});

test("waiting mail is sent by an event", async () => {
  const smtp = await startSmtpServer();
  onTestFinished(smtp.close);
  vi.stubEnv("SMTP_URL", smtp.url);
  onTestFinished(() => void vi.unstubAllEnvs());
  await queueMail(db(), "a@example.org", { subject: "Hello", body: "" }, new Date());

  const [event] = (await execute(sweep)).sends.flat();
  expect(event!.name).toBe("cairn/mail.due");
  await execute(
    functions.find((fn) => fn.id() === "mail")!,
    event,
  );
  expect(smtp.mails).toHaveLength(1);
});

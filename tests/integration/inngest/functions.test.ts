import { InngestTestEngine } from "@inngest/test";
import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { fetchOneSource, findDueSources } from "@/inngest/fetch";
import { functions } from "@/inngest/functions";
import { checkHostLinks, findDueLinks } from "@/inngest/recheck";
import { jobStatuses } from "@/lib/operations/jobs/status";
import { postRow, startBlog } from "@/tests/support/blogs";
import { useDatabase } from "@/tests/support/database";
import { makePost } from "@/tests/support/factories";
import { answer, serve } from "@/tests/support/servers";

useDatabase();

const LONG_AGO = new Date("2020-01-01");

type Options = ConstructorParameters<typeof InngestTestEngine>[0];

/** Runs a function, with what it sends caught rather than sent. */
async function execute(fn: Options["function"], event?: { name: string; data: Record<string, unknown> }) {
  const sends = new Map<string, { name: string; data: Record<string, unknown> }[]>();
  const sendEvent = async (id: string, events: never) => void sends.set(id, events);
  const transformCtx: Options["transformCtx"] = (ctx) =>
    ({ ...ctx, step: { ...ctx.step, sendEvent } }) as typeof ctx;
  const outcome = await new InngestTestEngine({
    function: fn,
    events: event && [event],
    transformCtx,
  }).execute();
  return { ...outcome, sends: [...sends.values()] };
}

test("the fetch cron hands each due source to a run, which a repeated event does not repeat", async () => {
  const blog = await startBlog();
  const [event] = (await execute(findDueSources)).sends.flat();
  expect(event!.data).toEqual({ id: blog.id, host: new URL(blog.origin).host });
  expect((await execute(fetchOneSource, event)).result).toMatchObject({ added: 2 });
  expect((await execute(fetchOneSource, event)).result).toHaveProperty("skipped");
  expect(blog.requests).toHaveLength(1);
});

test("the link cron hands each host its links, and a repeated run gives no second strike", async () => {
  const server = await serve({ "*": answer(404) });
  const post = await makePost({ url: `${server.origin}/post/` }, undefined, LONG_AGO);
  const [event] = (await execute(findDueLinks)).sends.flat();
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

  for (const [fn, events] of [
    [findDueSources, 10_000],
    [findDueLinks, 2_000],
  ] as const) {
    const { sends, state } = await execute(fn);
    expect(sends.flat()).toHaveLength(events);
    expect(sends.length).toBeLessThan(1_000);
    for (const send of sends) expect(JSON.stringify(send).length).toBeLessThan(256 * 1024);
    for (const output of Object.values(state))
      expect(JSON.stringify(await output).length).toBeLessThan(4_000_000);
  }
});

test("mail, reanalysis and upkeep run and are recorded", async () => {
  for (const fn of functions.slice(-3)) expect((await execute(fn)).result).toEqual(expect.any(String));
  const ran = (await jobStatuses(new Date())).filter(({ lastRun }) => lastRun).map(({ name }) => name);
  expect(ran).toEqual(["mail", "reanalyse", "upkeep"]);
});

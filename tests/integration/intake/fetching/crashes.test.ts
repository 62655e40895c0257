import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { isNotNull, sql } from "drizzle-orm";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { connect, db, disconnect } from "@/db/connection";
import { Cluster } from "@/db/embedded/cluster";
import { migrate } from "@/db/migrate";
import { content, sources } from "@/db/schema";
import { seedTaxonomy } from "@/lib/index/taxonomy/seed";
import { fetchDueSources } from "@/lib/intake/fetching/fetch-due";
import { itemsAt } from "@/tests/support/blogs";
import { makeSource, NOW } from "@/tests/support/factories";
import { temporaryFolder } from "@/tests/support/postgres";
import { rss, startWebServer } from "@/tests/support/web";

const FEEDS = 6;
const PATIENTLY = { timeout: 45_000, interval: 20 };

// A Postgres of its own, since it is restarted.
const folder = temporaryFolder();
const cluster = new Cluster(folder, () => {});
const web = await startWebServer();
let databaseUrl: string;
let undisturbed: unknown;
/** The last feed's older page waits for this, so that a disturbance always lands in mid-fetch. */
let gate = Promise.resolve();

function closeGate() {
  let open = () => {};
  gate = new Promise((resolve) => (open = resolve));
  onTestFinished(open);
  return open;
}

async function startAfresh() {
  await db().delete(sources);
  web.requests.length = 0;
  for (let feed = 0; feed < FEEDS; feed++)
    await makeSource({ url: `${web.origin}/${feed}.xml`, title: `Feed ${feed}` });
}

function startProcess(argument = NOW.toISOString()) {
  const child = spawn(process.execPath, ["--import", "tsx", "tests/support/fetch-process.ts", argument], {
    env: {
      ...process.env,
      DATABASE_URL: databaseUrl,
      CAIRN_FETCH_HOURS: argument === "timer" ? "0.0005" : "1",
    },
    stdio: "inherit",
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  return { child, exit: once(child, "exit") };
}

const reachedGate = () =>
  expect.poll(() => web.requests.some(({ url }) => url === "/older.xml"), PATIENTLY).toBe(true);

async function rows() {
  return [
    ...(await db().execute(sql`
      select c.url, c.title, c.description, c.posted::text, c.topics, c.cited_by, s.title as source, t.sections,
        (select count(*) from content_links where content_id = c.id) as links
      from content c join sources s on s.id = c.source_id left join content_texts t on t.content_id = c.id
      order by c.url`)),
    ...(await db().execute(sql`select url, failures, digest, backfills_left from sources order by url`)),
  ];
}

beforeAll(async () => {
  const posts = (feed: number | string, count: number) =>
    itemsAt(
      web.origin,
      Array.from({ length: count }, (_, index) => `${feed}-${index}`),
    ).map((item) => ({
      ...item,
      html: `<p>${item.title}, after <a href="${web.origin}/0-0/">the first post</a>.</p>`,
    }));
  const older = '<link xmlns="http://www.w3.org/2005/Atom" rel="next" href="/older.xml"/>';
  for (let feed = 0; feed < FEEDS; feed++) {
    web.routes[`/${feed}.xml`] = feed === 1 ? rss(posts(feed, 5), { extra: older }) : rss(posts(feed, 20));
  }
  web.routes["/older.xml"] = (_request, response) =>
    void gate.then(() => response.end(rss(posts("older", 5))));

  databaseUrl = await cluster.ensureRunning();
  await migrate(databaseUrl);
  connect(databaseUrl);
  await seedTaxonomy();
  await startAfresh();
  await fetchDueSources(NOW);
  expect(await db().$count(content)).toBe(110);
  undisturbed = await rows();
});

afterAll(async () => {
  await disconnect();
  await web.close();
  await cluster.stop();
  fs.rmSync(folder, { recursive: true, force: true });
});

test("after kill -9, the next fetch ends with the rows of an undisturbed run", async () => {
  await startAfresh();
  const open = closeGate();
  const { child, exit } = startProcess();
  await reachedGate();
  child.kill("SIGKILL");
  await exit;
  open();
  expect(await db().$count(sources, isNotNull(sources.leasedUntil))).toBeGreaterThan(0);

  expect((await fetchDueSources(NOW, { all: true })).failures).toEqual([]);
  expect(await rows()).toEqual(undisturbed);
});

test("two processes at once request each feed once, and end with the same rows", async () => {
  await startAfresh();
  const open = closeGate();
  const exits = [startProcess().exit, startProcess().exit];
  // One waits at the gate with its lease, so the other has to finish around it.
  await Promise.race(exits);
  open();
  expect(await Promise.all(exits)).toEqual([
    [0, null],
    [0, null],
  ]);
  expect(web.requests).toHaveLength(FEEDS + 1);
  expect(await rows()).toEqual(undisturbed);
});

test("the timer outlives a database restart, and ends with the same rows", async () => {
  await startAfresh();
  const open = closeGate();
  const { child, exit } = startProcess("timer");
  await reachedGate();
  await cluster.stop();
  open();
  await cluster.ensureRunning();

  await expect.poll(rows, { ...PATIENTLY, interval: 250 }).toEqual(undisturbed);
  child.kill("SIGTERM");
  expect(await exit).toEqual([0, null]);
});

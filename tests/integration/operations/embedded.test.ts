import { execFileSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { isRunning } from "@/db/embedded/processes";
import { cairn } from "@/tests/support/cairn";
import { temporaryFolder } from "@/tests/support/postgres";
import { rss } from "@/tests/support/web";
import { submitForm } from "./forms";
import { databaseForTest, json, PATIENTLY, query, siteForTest, statusOf } from "./support";

// One data folder for the file, because making one is the slow part. The first test needs it new.
const folder = temporaryFolder("cairn test ");
const env = { CAIRN_DATA_DIR: folder };
afterAll(() => fs.rmSync(folder, { recursive: true }));

const stored = (name: string) => fs.readFileSync(path.join(folder, "postgres", name), "utf8");
const postgresPid = () => parseInt(stored("data/postmaster.pid"));
const postgresIsStopped = () => !fs.existsSync(path.join(folder, "postgres/data/postmaster.pid"));

test("a first start contacts nobody and offers the first admin's link, and Ctrl-C stops it all", async () => {
  const recorder = new URL("record-connections.js", import.meta.url).href;
  const site = await siteForTest({ ...env, NODE_OPTIONS: `--import ${recorder}` });
  const jobs = async (): Promise<{ lastRun: string | null }[]> =>
    (await (await fetch(`${site.url}/api/health`)).json()).scheduler.jobs;
  await expect.poll(async () => (await jobs()).every(({ lastRun }) => lastRun), PATIENTLY).toBe(true);

  expect((await fetch(site.url)).status).toBe(200);
  expect(await (await fetch(`${site.url}/browse`)).text()).toContain("docs.djangoproject.com");
  expect(new Set(site.output().match(/(?<=contacted ).*/g))).toEqual(
    new Set([`127.0.0.1:${stored("port")}`]),
  );
  // CAIRN_OUTBOUND would have stopped a request before it connected, so look for attempts too.
  const database = `postgres://cairn:${stored("password")}@127.0.0.1:${stored("port")}/postgres`;
  expect(await query(database, "select from fetch_history")).toEqual([]);
  expect(
    await query(database, "select from content where last_checked > first_seen or next_check is not null"),
  ).toEqual([]);

  const link = site.output().match(/http\S+\/setup\?token=\S+/)![0];
  expect((await submitForm(link, { email: "admin@example.org", name: "Test admin" })).status).toBe(303);

  const postgres = postgresPid();
  expect(await site.stop("SIGINT")).toBe(0);
  await expect.poll(() => isRunning(postgres), PATIENTLY).toBe(false);
  await expect(fetch(site.url)).rejects.toThrow();
  expect(site.output()).not.toContain('"level":"error"');
});

test("after kill -9, of the site or of Postgres too, the next start works", async () => {
  const first = await siteForTest(env);
  await first.stop("SIGKILL");

  const second = await siteForTest({ ...env, PORT: first.env.PORT });
  expect(await statusOf(second.url)).toBe(200);
  await second.stop("SIGKILL");
  process.kill(postgresPid(), "SIGKILL");

  const third = await siteForTest(env);
  expect(await statusOf(third.url)).toBe(200);
  expect(await third.stop("SIGTERM")).toBe(0);
  expect(postgresIsStopped()).toBe(true);
});

test("a command that started the database leaves it to a site, which restarts it if it dies", async () => {
  // The command waits at a named pipe, with the database open.
  const pipe = path.join(folder, "feed.xml");
  execFileSync("mkfifo", [pipe]);
  const command = cairn(["import", pipe, "--base", "http://127.0.0.1:1/feed.xml"], env);
  const feed = await fs.promises.open(pipe, "w");
  const postgres = postgresPid();

  const site = await siteForTest({ ...env, CAIRN_SCHEDULER: "off" });
  await feed.writeFile(rss([{ title: "Django by pipe", link: "https://pony.example/pipe/" }]));
  await feed.close();
  expect(await command).toMatchObject({ code: 0 });

  expect(postgresPid()).toBe(postgres);
  expect(await statusOf(`${site.url}/api/health`)).toBe(200);

  process.kill(postgres, "SIGKILL");
  await expect.poll(postgresPid, PATIENTLY).not.toBe(postgres);
  await expect.poll(() => statusOf(`${site.url}/api/health`), PATIENTLY).toBe(200);
});

test("the site and its timer follow a database that comes back on another port", async () => {
  const site = await siteForTest({ ...env, CAIRN_FETCH_HOURS: "0.0001" });
  const [port, postgres] = [stored("port"), postgresPid()];
  // Stopped, so that it cannot restart Postgres before the port is taken.
  process.kill(site.pid, "SIGSTOP");
  process.kill(postgres, "SIGINT");
  await expect.poll(() => isRunning(postgres), PATIENTLY).toBe(false);
  const squatter = net.createServer((socket) => socket.destroy()).listen(Number(port), "127.0.0.1");
  onTestFinished(() => void squatter.close());
  await once(squatter, "listening");
  const since = new Date().toISOString();
  process.kill(site.pid, "SIGCONT");

  const lastFetch = async () =>
    (await (await fetch(`${site.url}/api/health`)).json()).scheduler?.jobs[0].lastRun ?? "";
  await expect.poll(async () => (await lastFetch()) > since, PATIENTLY).toBe(true);
  expect(stored("port")).not.toBe(port);
});

test("commands work without the site, and a backup moves the index to another Postgres", async () => {
  const file = path.join(folder, "a backup");
  await json(["user", "add", "reviewer@example.org", "--role", "reviewer"], env);
  const sources = await json(["source", "list"], env);
  const exported = await json(["export", file], env);
  expect(postgresIsStopped()).toBe(true);

  const external = { DATABASE_URL: await databaseForTest() };
  expect(await json(["restore", file], external)).toEqual(exported);
  expect(await json(["source", "list"], external)).toEqual(sources);
  expect(await cairn(["restore", file], external)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^This database is not empty.*\n$/),
  });
});

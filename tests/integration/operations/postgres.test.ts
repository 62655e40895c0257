import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { sql } from "drizzle-orm";
import { describe, expect, onTestFinished, test } from "vitest";
import { openPool } from "@/db/connection";
import { takeTurn } from "@/db/locks";
import { allowingForPooler } from "@/db/pooler";
import { cairn, freePort, spawnCairn, type Env } from "@/tests/support/cairn";
import { temporaryFolder } from "@/tests/support/postgres";
import { serve } from "@/tests/support/servers";
import { rss } from "@/tests/support/web";
import { databaseForTest, json, PATIENTLY, query, siteForTest, statusOf } from "./support";

const PATH = `${process.env.PATH}:/usr/sbin`;
const hasPgBouncer = spawnSync("pgbouncer", ["--version"], { env: { PATH } }).status === 0;

function folderForTest() {
  const folder = temporaryFolder();
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return folder;
}

async function throughPgBouncer(direct: string, settings: string) {
  const { hostname, port, username, password } = new URL(direct);
  const url = new URL(direct);
  url.host = `127.0.0.1:${await freePort()}`;
  const folder = folderForTest();
  fs.chmodSync(folder, 0o755);
  const config = path.join(folder, "pgbouncer.ini");
  fs.writeFileSync(
    config,
    `[databases]\n* = host=${hostname} port=${port || 5432} user=${username} password=${password}\n` +
      `[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = ${url.port}\nunix_socket_dir =\nauth_type = any\n${settings}\n`,
  );
  const notAsRoot = process.getuid?.() === 0 ? ["--user=nobody"] : [];
  const pooler = spawn("pgbouncer", [...notAsRoot, config], { env: { PATH }, stdio: "ignore" });
  onTestFinished(() => void pooler.kill("SIGKILL"));
  await expect.poll(() => query(url.href, "select").then(Boolean, () => false), PATIENTLY).toBe(true);
  return url.href;
}

describe.skipIf(!hasPgBouncer)("behind PgBouncer (needs pgbouncer installed)", () => {
  test.each([
    "pool_mode = session",
    "pool_mode = session\nignore_startup_parameters = jit",
    "pool_mode = transaction\nignore_startup_parameters = jit, statement_timeout",
  ])("commands and the site work with %j", async (settings) => {
    const direct = await databaseForTest();
    const env = {
      DATABASE_URL: await throughPgBouncer(direct, settings),
      CAIRN_STARTER: "off",
      CAIRN_SCHEDULER: "off",
    };
    const blog = await serve();
    blog.routes["/feed.xml"] = rss([{ link: `${blog.origin}/pools/`, title: "Django connection pools" }]);

    await json(["source", "add", `${blog.origin}/feed.xml`, "--approve"], env);
    expect(await json(["fetch", "--all"], env)).toMatchObject({ fetched: 1 });
    expect(await json(["export", path.join(folderForTest(), "backup.gz")], env)).toMatchObject({
      rows: { content: 1 },
    });
    const site = await siteForTest(env);
    const searches = Array.from({ length: 20 }, (_, n) =>
      fetch(`${site.url}/api/v1/content?q=pools&limit=${n + 1}`),
    );
    for (const found of await Promise.all(searches)) expect((await found.json()).items).toHaveLength(1);
    expect(await statusOf(`${site.url}/browse`)).toBe(200);
    expect(
      await query(
        direct,
        "select from pg_locks l join pg_database d on d.oid = l.database where locktype = 'advisory' and datname = current_database()",
      ),
    ).toEqual([]);
    expect(await query(direct, "show jit")).toEqual([{ jit: "off" }]);
  });

  test("a query that overruns is still stopped", async () => {
    const direct = await databaseForTest();
    // As after an earlier start: the role's defaults reach only connections that the pooler opens later.
    await allowingForPooler(`${direct}?pgbouncer=true`);
    expect(await query(direct, "show client_connection_check_interval")).toEqual([
      { client_connection_check_interval: "1s" },
    ]);
    const pool = openPool(await allowingForPooler(await throughPgBouncer(direct, "")), {
      statementTimeoutMs: 300,
    });
    await expect(pool.execute(sql`select pg_sleep(600)`)).rejects.toThrow();
    const sleeping =
      "select from pg_stat_activity where wait_event = 'PgSleep' and datname = current_database()";
    await expect.poll(() => query(direct, sleeping), PATIENTLY).toEqual([]);
    await pool.$client.end({ timeout: 0 });
  });
});

test("addresses work as hosts hand them out", async () => {
  const direct = await databaseForTest();
  const { hostname, port, username, password, pathname } = new URL(direct);
  for (const DATABASE_URL of [
    `${direct}?pgbouncer=true&schema=public&keepalives=1&keepalives_idle=30&gssencmode=disable&connection_limit=1`,
    `postgresql://${username}:${password}@${pathname}?host=${hostname}&port=${port || 5432}`,
  ]) {
    expect(await json(["source", "list"], { DATABASE_URL, CAIRN_STARTER: "off" })).toEqual([]);
  }
  expect((await cairn(["source", "list"], { DATABASE_URL: `${direct}?schema=blog` })).stderr).toContain(
    'the schema "blog"',
  );
});

test("a user who may not create tables is told what to grant", async () => {
  const direct = await databaseForTest();
  const url = new URL(direct);
  [url.username, url.password] = [`${url.pathname.slice(1)}_guest`, "guest"];
  await query(direct, `create role ${url.username} login password 'guest'`);
  const { stderr } = await cairn(["fetch"], { DATABASE_URL: url.href });
  await query(direct, `drop role ${url.username}`);
  expect(stderr).toContain("needs CREATE on the database");
});

test.each([["start"], ["fetch"]])("cairn %s ends on SIGTERM while it waits to migrate", async (...args) => {
  const DATABASE_URL = await databaseForTest();
  const pool = openPool(DATABASE_URL);
  await pool.transaction(async (tx) => {
    await takeTurn(tx, "migrations");
    const command = spawnCairn(args, { DATABASE_URL, PORT: String(await freePort()) });
    const waiting =
      "select from pg_stat_activity where wait_event = 'advisory' and datname = current_database()";
    await expect.poll(() => query(DATABASE_URL, waiting), PATIENTLY).toHaveLength(1);
    command.kill();
    await expect.poll(() => command.exitCode, PATIENTLY).toBe(130);
  });
  await pool.$client.end();
});

test("a data folder from another Postgres is named, with the way out", async () => {
  const CAIRN_DATA_DIR = folderForTest();
  fs.mkdirSync(path.join(CAIRN_DATA_DIR, "postgres/data"), { recursive: true });
  fs.writeFileSync(path.join(CAIRN_DATA_DIR, "postgres/data/PG_VERSION"), "16\n");
  const { code, stderr } = await cairn(["source", "list"], { CAIRN_DATA_DIR });
  expect(code).toBe(1);
  expect(stderr).toMatch(/Postgres 16.*Postgres 18.*cairn export.*cairn restore/);
});

test("a command that only reads makes no database, and replaces no backup with an empty one", async () => {
  const folder = folderForTest();
  const backup = path.join(folder, "nightly.jsonl.gz");
  fs.writeFileSync(backup, "last night's");
  const DATABASE_URL = await databaseForTest();
  for (const env of [{ CAIRN_DATA_DIR: path.join(folder, "mistyped") }, { DATABASE_URL }] as Env[]) {
    const stderr = expect.stringContaining(Object.keys(env)[0]);
    expect(await cairn(["export", backup], env)).toMatchObject({ code: 1, stderr });
    for (const what of ["source", "docs"])
      expect(await cairn([what, "list", "--json"], env)).toEqual({ code: 0, stdout: "[]\n", stderr });
  }
  expect(fs.readdirSync(folder)).toEqual(["nightly.jsonl.gz"]);
  expect(fs.readFileSync(backup, "utf8")).toBe("last night's");
  expect(await query(DATABASE_URL, "select from pg_tables where schemaname = 'public'")).toEqual([]);
});

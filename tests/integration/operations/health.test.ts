import { sql } from "drizzle-orm";
import { afterEach, expect, test, vi } from "vitest";
import { db } from "@/db/connection";
import { prepareModel } from "@/lib/index/meaning/model/site-model";
import { checkHealth } from "@/lib/operations/health";
import { recordJobFailure } from "@/lib/operations/jobs/record";
import { runJob } from "@/lib/operations/jobs/run";
import { findProblems } from "@/lib/operations/problems";
import { queueMail } from "@/lib/people/mail/queue";
import { sourceRow, startBlog } from "@/tests/support/blogs";
import { freePort } from "@/tests/support/cairn";
import { useDatabase } from "@/tests/support/database";
import { makeSource, NOW } from "@/tests/support/factories";
import { answer, serve } from "@/tests/support/servers";

useDatabase();
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test("one failed run degrades health and names the job, but keeps the cause for admins", async () => {
  expect(await checkHealth(NOW)).toMatchObject({ status: "ok", problems: [] });
  await recordJobFailure("upkeep", new Error("The disk is full."), NOW);
  const health = await checkHealth(NOW);
  expect(health).toMatchObject({ status: "degraded", problems: [expect.stringContaining("upkeep")] });
  expect(JSON.stringify(health)).not.toContain("disk");
  expect((await findProblems(NOW)).problems[0].cause).toBe("The disk is full.");

  await runJob("upkeep", NOW);
  expect(await checkHealth(NOW)).toMatchObject({ status: "ok" });
});

test("mail that cannot leave degrades health, between its attempts too", async () => {
  for (const name of "abcde") await queueMail(db(), `${name}@example.org`, { subject: "Hi", body: "" }, NOW);
  expect(await checkHealth(NOW)).toMatchObject({ status: "ok", mail: "off" });

  vi.stubEnv("SMTP_URL", `smtp://127.0.0.1:${await freePort()}`);
  for (let run = 0; run < 6; run++) expect(await runJob("mail", NOW)).toContain("5 still to go");
  expect(await checkHealth(NOW)).toMatchObject({ status: "degraded", mail: "failing" });
  expect((await findProblems(NOW)).problems[0].cause).toContain("ECONNREFUSED");
});

test("a missing model degrades health, and one that is turned off does not", async () => {
  vi.stubEnv("CAIRN_MODEL", "./nowhere");
  await prepareModel();
  const health = await checkHealth(NOW);
  expect(health).toMatchObject({ status: "degraded", problems: [expect.stringContaining("by words alone")] });
  expect(JSON.stringify(health)).not.toContain("nowhere");
  expect((await findProblems(NOW)).problems[0].cause).toContain("nowhere");

  vi.stubEnv("CAIRN_MODEL", "off");
  await prepareModel();
  expect(await checkHealth(NOW)).toMatchObject({ status: "ok" });
});

test("many feeds failing at once leave one log line, and degrade health", async () => {
  const server = await serve({ "*": answer(502) });
  await startBlog();
  for (let n = 0; n < 4; n++) await makeSource({ url: `${server.origin}/${n}.xml` });
  vi.stubEnv("CAIRN_LOG", "error");
  const written = vi.spyOn(process.stderr, "write").mockReturnValue(true);

  await runJob("fetch", NOW);
  expect(written.mock.calls.map(([line]) => JSON.parse(String(line)))).toMatchObject([
    { event: "fetch.feeds_failed", failed: 4, fetched: 1, cause: expect.stringContaining("502") },
  ]);
  expect(await checkHealth(NOW)).toMatchObject({
    status: "degraded",
    problems: ["4 of 5 feeds are failing."],
  });
});

test("a full disk is named in health, and costs a source nothing", async () => {
  const blog = await startBlog();
  await db().execute(
    sql.raw(`create function full_disk() returns trigger language plpgsql
      as $$ begin raise 'could not extend file' using errcode = 'disk_full'; end $$;
      create trigger full_disk before insert on content execute function full_disk()`),
  );
  await expect(runJob("fetch", NOW)).rejects.toThrow();
  await db().execute(sql`drop function full_disk cascade`);
  expect((await checkHealth(NOW)).problems).toContain("Cairn's disk is full.");
  expect(await sourceRow(blog.id)).toMatchObject({ failures: 0, nextFetch: null });

  expect(await runJob("fetch", NOW)).toContain("2 new posts");
  expect(await checkHealth(NOW)).toMatchObject({ status: "ok" });
});

test("so is a proxy that is down", async () => {
  const blog = await startBlog();
  vi.stubEnv("HTTP_PROXY", `127.0.0.1:${await freePort()}`);
  vi.stubEnv("NO_PROXY", "nothing.example");
  await expect(runJob("fetch", NOW)).rejects.toThrow();
  expect((await checkHealth(NOW)).problems).toContain("Cairn's proxy is not working.");
  expect(await sourceRow(blog.id)).toMatchObject({ failures: 0, nextFetch: null });
});

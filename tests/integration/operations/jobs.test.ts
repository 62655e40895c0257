import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { isNotNull } from "drizzle-orm";
import { SMTPServer } from "smtp-server";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { db } from "@/db/connection";
import { content, fetchHistory, outbox, rateLimits, sessions, signInTokens, sources } from "@/db/schema";
import { recentFetches } from "@/lib/intake/fetching/history";
import { JOB_NAMES } from "@/lib/operations/jobs/names";
import { recordingRun } from "@/lib/operations/jobs/record";
import { runJob } from "@/lib/operations/jobs/run";
import { jobStatuses } from "@/lib/operations/jobs/status";
import { startTimer } from "@/lib/operations/jobs/timer";
import { queueMail } from "@/lib/people/mail/queue";
import { day, hour, postRow, startBlog, storedUrls } from "@/tests/support/blogs";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makePost, makeSource, NOW } from "@/tests/support/factories";
import { serve, stall } from "@/tests/support/servers";

useDatabase();
afterEach(() => void vi.unstubAllEnvs());

const PATIENTLY = { timeout: 15_000 };
const stalledAt = async (now: Date) =>
  (await jobStatuses(now)).filter(({ stalled }) => stalled).map(({ name }) => name);

describe("status", () => {
  test("a fresh install is not stalled, and a scheduler that never starts is", async () => {
    expect(await stalledAt(NOW)).toEqual([]);
    await makeSource();
    expect(await stalledAt(hour(1))).toEqual([]);
    expect(await stalledAt(day(3))).toEqual([
      "fetch",
      "recheck",
      "archive",
      "manuals",
      "talks",
      "advisories",
      "packages",
      "reanalyse",
      "embed",
      "upkeep",
    ]);
  });

  test("every job records its run, and stalls when the runs stop", async () => {
    for (const name of JOB_NAMES) {
      const summary = await runJob(name, NOW);
      expect((await jobStatuses(NOW)).find((job) => job.name === name)).toMatchObject({
        summary,
        error: null,
        lastRun: expect.any(Date),
      });
    }
    expect(await stalledAt(hour(2))).toEqual([]);
    expect(await stalledAt(hour(4))).toContain("fetch");
  });

  test("a failed run leaves its cause", async () => {
    const run = recordingRun("fetch", NOW, () => Promise.reject(new Error("The disk is full.")), String);
    await expect(run).rejects.toThrow("disk");
    expect((await jobStatuses(NOW))[0]).toMatchObject({ error: "The disk is full.", summary: null });
  });
});

describe("upkeep", () => {
  test("clears what has expired, and nothing else", async () => {
    const { actor } = await makeCaller("admin");
    for (const [key, expires] of [
      ["old", day(-1)],
      ["new", day(1)],
    ] as const) {
      await db().insert(sessions).values({ sessionToken: key, userId: actor.id, expires });
      await db().insert(signInTokens).values({ token: key, identifier: key, expires });
      await db().insert(rateLimits).values({ key, count: 1, resetsAt: expires });
    }
    await queueMail(db(), "a@example.org", { subject: "Sent", body: "" }, day(-40));
    await db()
      .update(outbox)
      .set({ sentAt: day(-40) });
    await queueMail(db(), "a@example.org", { subject: "Unsent", body: "" }, day(-40));
    const { id: sourceId } = await makeSource();
    await db()
      .insert(fetchHistory)
      .values(
        Array.from({ length: 25 }, (_, index) => ({ sourceId, at: hour(index), ok: true, message: "" })),
      );

    expect(await runJob("upkeep", NOW)).toMatch(/^Cleared 9 old records/);
    expect(await db().select().from(sessions)).toMatchObject([{ sessionToken: "new" }]);
    expect(await db().select().from(outbox)).toMatchObject([{ subject: "Unsent" }]);
    expect((await recentFetches(sourceId)).at(-1)?.at).toEqual(hour(5));
  });

  test("recounts citations once a day", async () => {
    const cited = await makePost();
    await makePost({ links: [cited.url], published: hour(1) });
    const counts = [];
    for (const at of [NOW, hour(2), day(1)]) {
      await runJob("upkeep", at);
      counts.push((await postRow(cited.id)).citedBy);
    }
    expect(counts).toEqual([0, 0, 1]);
  });
});

describe("the timer", () => {
  function start() {
    const timer = startTimer();
    onTestFinished(() => timer.stop());
    return timer;
  }

  test("picks up a new entry and sends mail while another feed hangs, then stops cleanly", async () => {
    const smtp = new SMTPServer({
      authOptional: true,
      hideSTARTTLS: true,
      disableReverseLookup: true,
      onData: (stream, _, done) => stream.on("end", done).resume(),
    });
    await once(smtp.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => smtp.close());
    vi.stubEnv("SMTP_URL", `smtp://127.0.0.1:${(smtp.server.address() as AddressInfo).port}`);
    vi.stubEnv("CAIRN_FETCH_HOURS", "0.0001");
    const hanging = await serve({ "*": stall });
    await makeSource({ url: `${hanging.origin}/feed.xml` });
    const blog = await startBlog(["forms"]);

    const timer = start();
    await expect.poll(storedUrls, PATIENTLY).toHaveLength(1);
    blog.routes["/feed.xml"] = blog.feedOf(["views", "forms"]);
    await queueMail(db(), "a@example.org", { subject: "Hello", body: "Hello" }, new Date());
    await expect.poll(storedUrls, PATIENTLY).toHaveLength(2);
    await expect.poll(() => db().$count(outbox, isNotNull(outbox.sentAt)), PATIENTLY).toBe(1);

    await timer.stop();
    expect(hanging.requests).toHaveLength(1);
    expect(await db().$count(sources, isNotNull(sources.leasedUntil))).toBe(0);
  });

  test("contacts nobody when nothing is due", async () => {
    const server = await serve();
    await makeSource({ url: `${server.origin}/feed.xml`, status: "pending" });
    await makePost({ url: `${server.origin}/post/` }, await makeSource({ type: "manual" }), new Date());
    await db().update(content).set({ analysisStamp: "" });
    start();
    await expect
      .poll(async () => (await jobStatuses(new Date())).every(({ summary }) => summary), PATIENTLY)
      .toBe(true);
    expect(server.requests).toEqual([]);
    expect((await db().select().from(content))[0]!.analysisStamp).not.toBe("");
  });
});

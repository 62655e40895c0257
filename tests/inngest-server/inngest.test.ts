// Two instances behind a load balancer, run by a real Inngest server: `npm run test:inngest`.
// One story, told in order, since the server takes a while to start and its crons tick once a minute.
import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { connect, db, disconnect } from "@/db/connection";
import { migrate } from "@/db/migrate";
import { advisories, outbox, packageReleases, searchPassages } from "@/db/schema";
import { readTaxonomy } from "@/lib/index/taxonomy/read";
import { seedTaxonomy } from "@/lib/index/taxonomy/seed";
import { approveManual } from "@/lib/intake/manuals/manage";
import { jobStatuses } from "@/lib/operations/jobs/status";
import { queueMail } from "@/lib/people/mail/queue";
import { operator, serveFiles, storedPaths } from "@/tests/integration/intake/manuals/support";
import { sourceRow, postRow } from "@/tests/support/blogs";
import { ponyManual } from "@/tests/support/built-manuals";
import { startSite, type Site } from "@/tests/support/cairn";
import { makePost, makeSource, unwrap } from "@/tests/support/factories";
import { testWithModel } from "@/tests/support/model";
import { osvRecord, osvZip } from "@/tests/support/osv";
import { createDatabase } from "@/tests/support/postgres";
import { answer, pathsAsked, serve } from "@/tests/support/servers";
import { startSmtpServer } from "@/tests/support/smtp";
import { rss, startWebServer, type Route } from "@/tests/support/web";
import { publishBlog, storedPosts } from "@/tests/support/whole-blog";
import { inngestVersion, prepareInngest, startBalancer } from "./server";

const eventually = <T>(read: () => Promise<T> | T) => expect.poll(read, { timeout: 150_000, interval: 300 });
const sites: Site[] = [];
const cleanUps: (() => Promise<unknown>)[] = [];
let inngest: Awaited<ReturnType<typeof prepareInngest>>;
let balancer: Awaited<ReturnType<typeof startBalancer>>;
let smtp: Awaited<ReturnType<typeof startSmtpServer>>;

const health = async () => (await fetch(`${sites[0].url}/api/health`)).json();
const callsOf = (fn: string) => balancer.calls.filter((call) => call.fn === fn);
const postsOf = async (id: number) => (await storedPosts()).filter(({ sourceId }) => sourceId === id);

/** A source that the sweep leaves alone, and an event that asks for it. */
async function fetchByEvent(routes: Route[]) {
  const times: number[] = [];
  const server = await serve({
    "/feed.xml": (request, response) => {
      const route = routes[Math.min(times.push(Date.now()), routes.length) - 1];
      (typeof route === "string" ? answer(200, {}, route) : route)(request, response);
    },
  });
  const { id } = await makeSource({ url: `${server.origin}/feed.xml`, kind: "podcast" });
  await inngest.send([{ name: "cairn/source.due", data: { id, host: new URL(server.origin).host } }]);
  return { id, times };
}

const feedOf = (name: string) => rss([{ link: `http://127.0.0.1:9/${name}/`, title: `Django and ${name}` }]);

beforeAll(async () => {
  console.log(`Inngest ${inngestVersion()}`);
  const [ours, theirs] = [
    await createDatabase(inject("postgresUrl")),
    await createDatabase(inject("postgresUrl")),
  ];
  await migrate(ours.url);
  connect(ours.url);
  await seedTaxonomy();
  [inngest, balancer, smtp] = [
    await prepareInngest(theirs.url),
    await startBalancer(sites),
    await startSmtpServer(),
  ];
  const dump = await osvZip([osvRecord("PYSEC-1", "django", "introduced 4.1, fixed 4.1.9")]);
  const index = await startWebServer({
    "/all.zip": (_, response) => void response.end(dump),
    "*": answer(200, {}, JSON.stringify({ info: { version: "5.6", classifiers: [] }, urls: [] })),
  });
  cleanUps.push(ours.drop, theirs.drop, disconnect, balancer.close, smtp.close, index.close);
  const env = {
    ...inngest.settings,
    INNGEST_SERVE_ORIGIN: balancer.origin,
    DATABASE_URL: ours.url,
    SMTP_URL: smtp.url,
    CAIRN_STARTER: "off",
    CAIRN_ADVISORIES: `${index.origin}/all.zip`,
    CAIRN_PACKAGE_INDEX: index.origin,
    CAIRN_FETCH_HOURS: "0.15",
    CAIRN_MODEL: process.env.CAIRN_TEST_MODEL ?? "",
  };
  sites.push(await startSite(env), await startSite(env));
});

afterAll(async () => {
  for (const site of sites) await site.stop();
  for (const cleanUp of cleanUps.toReversed()) await cleanUp();
});

test("Cairn registers with a server that starts after it", async () => {
  await eventually(health).toMatchObject({
    problems: expect.arrayContaining([expect.stringContaining("register")]),
  });
  cleanUps.push(await inngest.start());
  await eventually(() => sites.every((site) => site.output().includes("inngest.registered"))).toBe(true);
  expect((await health()).problems.join()).not.toContain("register");
});

test("the cron fans out feeds, links and mail, with two requests to a host at most across both instances", async () => {
  let [open, most] = [0, 0];
  const server = await serve({
    "*": (request, response) => {
      most = Math.max(most, ++open);
      setTimeout(() => (open--, response.end(feedOf(`feed-${request.url!.slice(1)}`))), 400);
    },
  });
  for (let n = 0; n < 12; n++) await makeSource({ url: `${server.origin}/${n}`, kind: "podcast" });
  const gone = await serve();
  const link = await makePost(
    { url: `${gone.origin}/post/` },
    await makeSource({ type: "manual" }),
    new Date("2020-01-01"),
  );
  await queueMail(db(), "a@example.org", { subject: "Hello", body: "" }, new Date());

  await eventually(storedPosts).toHaveLength(13);
  await eventually(() => postRow(link.id)).toMatchObject({ stalenessCount: 1 });
  await eventually(() => db().select().from(outbox)).toMatchObject([{ sentAt: expect.any(Date) }]);
  expect([server.requests.length, most, smtp.mails.length]).toEqual([12, 2, 1]);
  expect(new Set(callsOf("fetch-source").map(({ site }) => site)).size).toBe(2);
  // One execution each, as the manual's sum has it.
  expect(callsOf("fetch-source")).toHaveLength(12);
});

test("the sweep starts the jobs for manuals, advisories and packages", async () => {
  const { origin } = await serveFiles(ponyManual());
  unwrap(await approveManual({ ...operator, now: new Date() }, { package: "django-pony", url: origin }));
  await eventually(storedPaths).toHaveLength(3);
  await eventually(() => db().select().from(advisories)).toMatchObject([{ package: "django" }]);
  await eventually(() => db().$count(packageReleases)).toBe((await readTaxonomy()).packages.size);
  for (const job of ["manuals", "advisories", "packages"]) expect(callsOf(job), job).not.toEqual([]);
});

test("a failure that may pass is retried, and not before its Retry-After", async () => {
  const { id, times } = await fetchByEvent([
    answer(502),
    answer(503, { "retry-after": "12" }),
    feedOf("patience"),
  ]);
  await eventually(() => postsOf(id)).toHaveLength(1);
  expect(times).toHaveLength(3);
  expect(times[2] - times[1]).toBeGreaterThanOrEqual(11_000);
  await eventually(() => sourceRow(id)).toMatchObject({ failures: 0 });
});

test("a failure that will not pass is not retried, and does not fail the run", async () => {
  const { id, times } = await fetchByEvent([answer(403)]);
  await eventually(() => sourceRow(id)).toMatchObject({ failures: 1 });
  await eventually(() => callsOf("fetch-source").filter(({ isOpen }) => isOpen)).toEqual([]);
  expect(callsOf("fetch-source-failure")).toEqual([]);
  expect(times).toHaveLength(1);
  expect(await sourceRow(id)).toMatchObject({ failures: 1, lastError: expect.stringContaining("403") });
});

test("a fetch starts the archive, which another instance finishes when the first is killed in mid-step", async () => {
  const server = await serve();
  const { posts, source } = await publishBlog(server, 30);
  const fatal = posts[20];
  server.routes[fatal.path] = () => {
    server.routes[fatal.path] = fatal.page();
    const { site } = callsOf("archive").findLast(({ isOpen }) => isOpen)!;
    sites.splice(sites.indexOf(site), 1);
    void site.stop("SIGKILL");
  };
  await inngest.send([{ name: "cairn/source.due", data: { id: source.id, host: "blog" } }]);

  await eventually(async () =>
    (await postsOf(source.id)).filter(({ text }) => text.includes("marmalade")),
  ).toHaveLength(30);
  const asked = pathsAsked(server);
  expect(sites).toHaveLength(1);
  expect(asked.filter((path, index) => asked.indexOf(path) !== index)).toEqual([fatal.path]);
});

testWithModel("new posts are embedded", async () => {
  const embedded = () => db().selectDistinct({ id: searchPassages.contentId }).from(searchPassages);
  await eventually(async () => (await embedded()).length).toBe((await storedPosts()).length);
});

test("no job is left failing", async () => {
  await eventually(async () => (await jobStatuses(new Date())).filter(({ error }) => error)).toEqual([]);
});

import { createHash, createHmac } from "node:crypto";
import type http from "node:http";
import { text } from "node:stream/consumers";
import { NextRequest } from "next/server";
import { afterAll, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { connect } from "@/db/connection";
import { jobStatuses } from "@/lib/operations/jobs/status";
import { sourceRow, startBlog, storedUrls } from "@/tests/support/blogs";
import { freePort } from "@/tests/support/cairn";
import { useDatabase } from "@/tests/support/database";
import { answer } from "@/tests/support/servers";
import { startWebServer } from "@/tests/support/web";

const database = useDatabase();

const KEY = "0123456789abcdef".repeat(4);

// Inngest's side: its API and its event endpoint, on loopback.
const received: { path: string; authorization?: string; body: string }[] = [];
const inngestServer = await startWebServer({
  "*": async (request, response) => {
    received.push({
      path: request.url!,
      authorization: request.headers.authorization,
      body: await text(request),
    });
    answer(
      200,
      { "content-type": "application/json" },
      '{"ok":true,"status":200,"ids":["1"]}',
    )(request, response);
  },
});

const site = await startWebServer({ "*": (request, response) => void callRoute(request, response) });
const endpoint = `${site.origin}/api/inngest`;

function configure() {
  vi.stubEnv("CAIRN_URL", "https://cairn.example");
  vi.stubEnv("INNGEST_BASE_URL", inngestServer.origin);
  vi.stubEnv("INNGEST_SIGNING_KEY", `signkey-test-${KEY}`);
  vi.stubEnv("INNGEST_EVENT_KEY", "event-key");
  vi.stubEnv("INNGEST_DEV", "0");
}

// The client reads its environment when it is made.
configure();
const route = await import("@/app/api/inngest/route");
const { inngest } = await import("@/inngest/client");
for (const address of [inngest.apiBaseUrl, inngest.eventBaseUrl]) {
  if (!address?.startsWith(inngestServer.origin)) throw new Error(`The client would call ${address}.`);
}

async function callRoute(request: http.IncomingMessage, response: http.ServerResponse) {
  const method = request.method as "GET" | "POST" | "PUT";
  const body = method === "GET" ? undefined : await text(request);
  const headers = request.headers as Record<string, string>;
  const answered = await route[method](new NextRequest(site.origin + request.url, { method, headers, body }));
  response.writeHead(answered.status, Object.fromEntries(answered.headers)).end(await answered.text());
}

/** Inngest signs and sends JSON with its keys in order (RFC 8785). */
function canonical(data: unknown) {
  const byKey = ([a]: [string, unknown], [b]: [string, unknown]) => (a < b ? -1 : 1);
  return JSON.stringify(data, (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort(byKey)) : value,
  );
}

function sign(body: string, key = KEY, time = Math.round(Date.now() / 1000)) {
  return `t=${time}&s=${createHmac("sha256", key).update(`${body}${time}`).digest("hex")}`;
}

interface Call {
  event?: object;
  steps?: Record<string, unknown>;
  attempt?: number;
  signature?: (body: string) => string;
}

async function call(
  id: string,
  {
    event = { name: "inngest/scheduled.timer", data: { cron: "*/5 * * * *" } },
    steps = {},
    attempt = 0,
    signature = sign,
  }: Call = {},
) {
  const stack = { stack: Object.keys(steps), current: Object.keys(steps).length };
  const ctx = {
    run_id: "run",
    attempt,
    max_attempts: 3,
    disable_immediate_execution: false,
    use_api: false,
    stack,
  };
  const body = canonical({ version: 2, event, events: [event], steps, ctx });
  const headers = { "content-type": "application/json", "x-inngest-signature": signature(body) };
  const response = await fetch(`${endpoint}?fnId=django-cairn-${id}&stepId=step`, {
    method: "POST",
    headers,
    body,
  });
  return { status: response.status, headers: response.headers, body: await response.json() };
}

/** Calls again with each finished step, as Inngest does, until the function returns. */
async function run(id: string, options: Call = {}, steps = {}): ReturnType<typeof call> {
  const response = await call(id, { ...options, steps });
  const [step] = response.status === 206 ? response.body : [];
  return step?.op === "StepRun" ? run(id, options, { ...steps, [step.id]: { data: step.data } }) : response;
}

const due = (id: number) => ({ name: "cairn/source.due", data: { id, host: "blog" } });

beforeEach(() => {
  configure();
  received.length = 0;
});

afterAll(async () => {
  vi.unstubAllEnvs();
  await Promise.all([site.close(), inngestServer.close()]);
});

test("registers its functions, at CAIRN_URL whatever the request's host", async () => {
  expect((await fetch(endpoint, { method: "PUT" })).status).toBe(200);
  const hashedKey = createHash("sha256").update(Buffer.from(KEY, "hex")).digest("hex");
  expect(received).toMatchObject([
    { path: "/fn/register", authorization: `Bearer signkey-test-${hashedKey}` },
  ]);

  const { url, functions } = JSON.parse(received[0]!.body) as { url: string; functions: { id: string }[] };
  const byId = Object.fromEntries(functions.map((fn) => [fn.id.replace("django-cairn-", ""), fn]));
  const ids = [
    "sweep",
    "fetch-source",
    "check-links",
    "mail",
    "archive",
    "manuals",
    "talks",
    "advisories",
    "packages",
    "reanalyse",
    "embed",
    "upkeep",
  ];
  expect(url).toBe("https://cairn.example/api/inngest");
  expect(Object.keys(byId)).toEqual(ids.flatMap((id) => [id, `${id}-failure`]));
  expect(byId["fetch-source"]).toMatchObject({ concurrency: [{ key: "event.data.host", limit: 2 }] });
});

test("a cron run sends an event for each due source, whose run stores its posts", async () => {
  const blog = await startBlog();
  expect(await run("sweep")).toMatchObject({ status: 200, body: expect.stringContaining("1 feed") });
  expect(received[0]).toMatchObject({ path: "/e/event-key" });
  const [event] = JSON.parse(received[0]!.body);
  expect(event).toMatchObject({ name: "cairn/source.due", data: { id: blog.id } });
  await run("fetch-source", { event });
  expect(await storedUrls()).toHaveLength(2);
});

test("a fetch that fails is retried when the server says", async () => {
  const blog = await startBlog();
  blog.routes["/feed.xml"] = answer(503, { "retry-after": "120" });
  const failed = await call("fetch-source", { event: due(blog.id) });
  expect(failed).toMatchObject({ status: 500, body: { message: expect.stringContaining("HTTP 503") } });
  expect([failed.headers.get("retry-after"), failed.headers.get("x-inngest-no-retry")]).toEqual([
    "120",
    "false",
  ]);

  blog.routes["/feed.xml"] = blog.feedOf(["forms"]);
  const retried = await call("fetch-source", { event: due(blog.id), attempt: 1 });
  expect(retried.body).toMatchObject({ added: 1 });
  expect((await sourceRow(blog.id)).failures).toBe(0);
});

test.each([
  [403, 0],
  [502, 2],
])("a feed that answers %i on attempt %i ends the run without failing it", async (code, attempt) => {
  const blog = await startBlog();
  blog.routes["/feed.xml"] = answer(code);
  expect(await call("fetch-source", { event: due(blog.id), attempt })).toMatchObject({
    status: 200,
    body: { failed: expect.stringContaining(`HTTP ${code}`) },
  });
  expect((await sourceRow(blog.id)).failures).toBe(1);
});

test("a database outage is retried, and then fails no run", async () => {
  connect(`postgres://cairn@127.0.0.1:${await freePort()}/cairn`);
  onTestFinished(() => connect(database.url));
  expect((await call("sweep")).status).toBe(500);
  const event = { name: "cairn/links.due", data: { id: 1, ids: [1], host: "blog" } };
  for (const [id, options] of [
    ["sweep", {}],
    ["upkeep", {}],
    ["archive", { event: { name: "cairn/archive.due", data: {} } }],
    ["check-links", { event }],
    ["fetch-source", { event: due(1) }],
  ] as const) {
    expect(await run(id, { ...options, attempt: 2 }), id).toMatchObject({
      status: 200,
      body: { failed: expect.stringContaining("ECONNREFUSED") },
    });
  }
});

test("failure handlers record the cause", async () => {
  const blog = await startBlog();
  const error = { name: "Error", message: "The app did not answer." };
  const event = {
    name: "inngest/function.failed",
    data: { function_id: "f", run_id: "run", error, event: due(blog.id) },
  };
  await run("fetch-source-failure", { event });
  await run("mail-failure", { event });
  expect(await sourceRow(blog.id)).toMatchObject({ failures: 1, lastError: error.message });
  expect(await jobStatuses(new Date())).toContainEqual(
    expect.objectContaining({ name: "mail", error: error.message }),
  );
});

test.each<[string, Call["signature"]]>([
  ["no signature", () => ""],
  ["another key's signature", (body) => sign(body, "ff".repeat(32))],
  ["another body's signature", () => sign("{}")],
  ["an old signature", (body) => sign(body, KEY, Math.round(Date.now() / 1000) - 3600)],
])("refuses %s", async (_, signature) => {
  const blog = await startBlog();
  expect((await call("fetch-source", { event: due(blog.id), signature })).status).toBe(401);
  expect(blog.requests).toEqual([]);
  expect((await call("fetch-source", { event: due(blog.id) })).status).toBe(200);
});

test("says so when Inngest is not configured", async () => {
  vi.stubEnv("INNGEST_SIGNING_KEY", "");
  const response = await fetch(endpoint);
  expect([response.status, await response.json()]).toMatchObject([
    200,
    { message: expect.stringContaining("not configured") },
  ]);
  expect((await fetch(endpoint, { method: "PUT" })).status).toBe(409);
  expect(received).toEqual([]);
});

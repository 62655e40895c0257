import zlib from "node:zlib";
import { afterEach, describe, expect, test, vi } from "vitest";
import { download, type DownloadOptions } from "@/lib/platform/http/download";
import { readRobots } from "@/lib/platform/http/robots";
import { answer, bomb, drip, endless, reset, serve, stall } from "@/tests/support/servers";
import { redirect, type Route } from "@/tests/support/web";

const get = (url: string, options: Partial<DownloadOptions> = {}) =>
  download(url, { maxBytes: 2 ** 20, ...options });

afterEach(() => void vi.unstubAllEnvs());

test("says who it is", async () => {
  const server = await serve({ "/": "hello" });
  await get(server.origin);
  expect(server.requests[0]!.headers["user-agent"]).toMatch(/^DjangoCairn\/\S+ \(\+http/);
});

test.each([
  ["gzip", zlib.gzipSync],
  ["deflate", zlib.deflateSync],
  ["deflate", zlib.deflateRawSync],
  ["br", zlib.brotliCompressSync],
])("reads %s", async (encoding, compress) => {
  const server = await serve({ "/": answer(200, { "content-encoding": encoding }, compress("hello")) });
  expect(await get(server.origin)).toMatchObject({ value: { bytes: Buffer.from("hello") } });
});

test("only the opening run of permanent redirects is a move", async () => {
  const { origin } = await serve({
    "/a": redirect("/b", 308),
    "/b": redirect("/c", 302),
    "/c": redirect("/d"),
    "/d": "end",
  });
  expect(await get(`${origin}/a`)).toMatchObject({ value: { url: `${origin}/d`, movedTo: `${origin}/b` } });
  expect(await get(`${origin}/b`)).toMatchObject({ value: { movedTo: null } });
});

test("reads an empty body that claims to be compressed, and headers of 100 KiB", async () => {
  const server = await serve({ "/": answer(200, { "content-encoding": "gzip", link: "x".repeat(102_400) }) });
  expect(await get(server.origin)).toMatchObject({ value: { status: 200, bytes: Buffer.alloc(0) } });
});

test("brings a cookie back to its own host alone, within one download, and calls that no move", async () => {
  const other = await serve({}, "127.0.0.2");
  const server = await serve({
    "/": (request, response) =>
      request.headers.cookie
        ? void response.end("hello")
        : void response.writeHead(301, { "set-cookie": ["seen=1", ";="], location: other.origin }).end(),
  });
  other.routes["/"] = redirect(server.origin, 302);
  expect(await get(server.origin)).toMatchObject({ value: { status: 200, movedTo: null } });
  await get(server.origin);
  expect(server.requests.map(({ headers }) => headers.cookie?.slice(0, 6))).toEqual([
    undefined,
    "seen=1",
    undefined,
    "seen=1",
  ]);
  expect(other.requests.map(({ headers }) => headers.cookie)).toEqual([undefined, undefined]);
});

test("reads 500 KiB of robots.txt, and no half of a rule", async () => {
  const [start, end] = ["User-agent: *\n#", "\nDisallow: /private\nDisallow: /p"];
  const file = `${start.padEnd(500 * 1024 - end.length, "x")}${end}olicies\n`;
  const { origin } = await serve({ "/robots.txt": file });
  const robots = await readRobots(new URL(origin));
  expect(["/private", "/post"].map((path) => robots.allows(new URL(path, origin)))).toEqual([false, true]);
});

const cutOff: Route = (_request, response) =>
  void response.writeHead(200, { "content-length": 100 }).write("half", () => response.destroy());

test.each<[string, Route, string]>([
  ["stalls", stall, "timeout"],
  ["drips bytes", drip, "timeout"],
  ["never ends", endless, "too_large"],
  ["sends a compression bomb", bomb, "too_large"],
  ["redirects in circles", redirect("/"), "redirects"],
  ["redirects away from the web", redirect("mailto:pony@example.org"), "redirects"],
  ["resets the connection", reset, "reset"],
  ["stops half way", cutOff, "reset"],
  ["sends broken gzip", answer(200, { "content-encoding": "gzip" }, "not gzip"), "garbled"],
  ["does not speak HTTP", (request) => void request.socket.end("hello\r\n\r\n"), "garbled"],
])("gives up on a server that %s, and hangs up", async (_, route, code) => {
  const server = await serve({ "/": route });
  expect(await get(server.origin, { timeoutMs: code === "timeout" ? 400 : undefined })).toMatchObject({
    ok: false,
    code,
  });
  await expect
    .poll(() => server.requests.every(({ socket }) => socket.destroyed), { timeout: 10_000 })
    .toBe(true);
});

test("names a closed port, and one without TLS", async () => {
  const server = await serve();
  expect(await get(server.origin.replace("http:", "https:"))).toMatchObject({ code: "no_tls" });
  await server.close();
  expect(await get(server.origin)).toMatchObject({ code: "refused" });
});

test("can keep just the start", async () => {
  const server = await serve({ "/": endless });
  expect(await get(server.origin, { maxBytes: 3, startOnly: true })).toMatchObject({
    value: { bytes: Buffer.from("   ") },
  });
});

test("reads large bodies whole, beside ones that stop half way", async () => {
  const large = Buffer.alloc(3 * 2 ** 20, "x");
  const controller = new AbortController();
  const options = { maxBytes: 2 * large.length, signal: controller.signal };
  const servers = await Promise.all(
    Array.from({ length: 5 }, () =>
      serve({ "/stuck": (_request, response) => void response.write(large), "/": answer(200, {}, large) }),
    ),
  );
  const stuck = Promise.allSettled(servers.map(({ origin }) => get(`${origin}/stuck`, options)));
  const whole = await Promise.all(servers.map(({ origin }) => get(origin, options)));
  controller.abort();
  expect(whole.map((result) => result.ok && result.value.bytes.equals(large))).toEqual(Array(5).fill(true));
  expect((await stuck).map(({ status }) => status)).toEqual(Array(5).fill("rejected"));
});

test("makes at most two requests to a host at once", async () => {
  let [open, most] = [0, 0];
  const server = await serve({
    "/": (_request, response) => {
      most = Math.max(most, ++open);
      setTimeout(() => response.end(String(--open)), 50);
    },
  });
  await Promise.all(Array.from({ length: 8 }, () => get(server.origin)));
  expect(most).toBe(2);
});

test("throws when the caller gives up", async () => {
  const controller = new AbortController();
  const server = await serve({ "/": () => controller.abort() });
  await expect(get(server.origin, { signal: controller.signal })).rejects.toThrow(/aborted/);
});

describe("CAIRN_OUTBOUND", () => {
  test.each(["127.0.0.1", "localhost", "2130706433", "[::ffff:127.0.0.1]"])(
    "public rules out our server as %s",
    async (host) => {
      const server = await serve({ "/": "private" });
      vi.stubEnv("CAIRN_OUTBOUND", "public");
      expect(await get(server.origin.replace("127.0.0.1", host))).toMatchObject({ code: "forbidden" });
      expect(server.requests).toEqual([]);
    },
  );

  test("is enforced on every hop", async () => {
    const inner = await serve({ "/": "private" }, "127.0.0.2");
    const outer = await serve({ "/": redirect(inner.origin) });
    vi.stubEnv("CAIRN_OUTBOUND", "127.0.0.1");
    expect(await get(outer.origin)).toMatchObject({ code: "forbidden" });
    expect([outer.requests.length, inner.requests.length]).toEqual([1, 0]);
  });

  test("lets a listed name through", async () => {
    const server = await serve({ "/": "hello" });
    vi.stubEnv("CAIRN_OUTBOUND", "localhost");
    expect(await get(server.origin.replace("127.0.0.1", "localhost"))).toMatchObject({
      value: { status: 200 },
    });
  });
});

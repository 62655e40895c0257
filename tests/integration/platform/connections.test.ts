import dns from "node:dns/promises";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import net, { type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Duplex } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { download } from "@/lib/platform/http/download";
import { dial, firstToConnect } from "@/lib/platform/http/sockets";
import { bypassesProxy } from "@/lib/platform/proxy-rules";
import { issue, type Issued } from "@/tests/support/certificates";
import { answer, pathsAsked, serve } from "@/tests/support/servers";
import { redirect } from "@/tests/support/web";

const get = (url: string) => download(url, { maxBytes: 2 ** 20 });
const HELLO = { value: { status: 200, bytes: Buffer.from("hello") } };

const root = issue("Test Root");
const folder = mkdtempSync(path.join(tmpdir(), "cairn-roots-"));
writeFileSync(path.join(folder, "roots.pem"), String(root.certificate));

beforeEach(() => void vi.stubEnv("NODE_EXTRA_CA_CERTS", path.join(folder, "roots.pem")));
afterEach(() => void vi.unstubAllEnvs().restoreAllMocks());
afterAll(() => rmSync(folder, { recursive: true }));

async function listen(server: http.Server): Promise<string> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** A site that sends its own certificate alone, which says where `published` is. */
async function secureSite(issuer: Issued, { published = issuer, ip = "127.0.0.1" } = {}) {
  const authority = await serve({ "/ca.der": answer(200, {}, published.certificate.raw) }, "127.0.0.2");
  const { certificate, privateKey } = issue("Blog", { issuer, ip, issuerUrl: `${authority.origin}/ca.der` });
  const key = privateKey.export({ type: "pkcs8", format: "pem" });
  const host = await listen(https.createServer({ key, cert: String(certificate) }, answer(200, {}, "hello")));
  return { url: `https://${host}/`, host, authority };
}

describe("a certificate without its intermediate", () => {
  const intermediate = issue("Test Intermediate", { issuer: root });

  test("is completed from its issuer's address, once", async () => {
    const { url, authority } = await secureSite(intermediate);
    expect([await get(url), await get(url)]).toMatchObject([HELLO, HELLO]);
    expect(pathsAsked(authority)).toEqual(["/ca.der"]);
  });

  test.each([
    ["signs itself", issue("Stranger")],
    ["only claims a trusted root's name", issue("Forged", { issuer: issue("Test Root") })],
  ])("is refused if its issuer %s", async (_, issuer) => {
    expect(await get((await secureSite(issuer)).url)).toMatchObject({ code: "unknown_issuer" });
  });

  test("is refused if a trusted intermediate did not sign it", async () => {
    const { url } = await secureSite(issue("Test Intermediate"), { published: intermediate });
    expect(await get(url)).toMatchObject({ code: "unknown_issuer" });
  });

  test("must still be for the host", async () => {
    const { url } = await secureSite(intermediate, { ip: "127.0.0.9" });
    expect(await get(url)).toMatchObject({ code: "tls", message: expect.stringContaining("ALTNAME") });
  });

  test("is not completed from an address that CAIRN_OUTBOUND rules out", async () => {
    const { url, authority } = await secureSite(intermediate);
    vi.stubEnv("CAIRN_OUTBOUND", "127.0.0.1");
    expect(await get(url)).toMatchObject({ code: "unknown_issuer" });
    expect(authority.requests).toEqual([]);
  });
});

describe("a host with several addresses", () => {
  test.each([
    ["is slow, and the other has no route", "slow", "unroutable"],
    ["is silent, and the other answers", "silent", "quick"],
  ])("is reached when one %s", async (_, ...addresses) => {
    const port = Number(new URL((await serve()).origin).port);
    const open = async (address: string, signal: AbortSignal) => {
      if (address === "unroutable") throw new Error("ENETUNREACH");
      if (address !== "quick") await sleep(address === "slow" ? 400 : 60_000, null, { signal });
      return dial("127.0.0.1", port, signal);
    };
    const socket = await firstToConnect(addresses, open, new AbortController().signal);
    expect(socket.remotePort).toBe(port);
    socket.destroy();
  });
});

describe("a proxy", () => {
  /** Tunnels where it is asked to, and answers forwarded requests itself. */
  async function startProxy({ login = "", refusal = 0 } = {}) {
    const asked: string[] = [];
    const logins: unknown[] = [];
    const note = ({ method, url, headers }: http.IncomingMessage) => {
      asked.push(`${method} ${url}`);
      logins.push(headers["proxy-authorization"]);
    };
    const server = http.createServer((request, response) => {
      note(request);
      response.writeHead(refusal || 200).end("hello");
    });
    server.on("connect", (request: http.IncomingMessage, client: Duplex) => {
      note(request);
      if (refusal) return void client.end(`HTTP/1.1 ${refusal} No\r\n\r\n`);
      const { hostname, port } = new URL(`http://${request.url}`);
      const site = net.connect(Number(port), hostname, () => client.write("HTTP/1.1 200 OK\r\n\r\n"));
      client
        .on("error", () => {})
        .pipe(site.on("error", () => client.destroy()))
        .pipe(client);
    });
    const host = await listen(server);
    for (const name of ["HTTP_PROXY", "HTTPS_PROXY"]) vi.stubEnv(name, `http://${login}${host}`);
    vi.stubEnv("NO_PROXY", "unused.test");
    return { asked, logins, server };
  }

  test("carries http and https, with its password", async () => {
    const { url, host, authority } = await secureSite(issue("Another Intermediate", { issuer: root }));
    const { asked, logins } = await startProxy({ login: "pony:p%40ss@" });
    expect(await get(authority.origin)).toMatchObject(HELLO);
    vi.stubEnv("NO_PROXY", "127.0.0.2");
    expect(await get(url)).toMatchObject(HELLO);
    expect(asked).toEqual([`GET ${authority.origin}/`, `CONNECT ${host}`, `CONNECT ${host}`]);
    expect(new Set(logins)).toEqual(new Set([`Basic ${btoa("pony:p@ss")}`]));
  });

  test("is given the address that was checked, not the name, on every hop", async () => {
    const inner = await serve({ "/": "private" }, "127.0.0.2");
    const site = await serve({ "/": "hello", "/away": redirect(inner.origin) });
    const { port, host } = new URL(site.origin);
    const { asked } = await startProxy();
    vi.stubEnv("CAIRN_OUTBOUND", "public,127.0.0.1");
    vi.spyOn(dns, "lookup").mockResolvedValue([{ address: "127.0.0.2" }, { address: "127.0.0.1" }] as never);
    expect(await get(`http://blog.test:${port}/`)).toMatchObject(HELLO);
    expect(await get(`http://blog.test:${port}/away`)).toMatchObject({ code: "forbidden" });
    expect(asked).toEqual([`CONNECT ${host}`, `CONNECT ${host}`]);
    expect(site.requests[0]!.headers.host).toBe(`blog.test:${port}`);
  });

  test("looks up a name that is listed, and never hears of one that is not", async () => {
    const { asked } = await startProxy();
    vi.stubEnv("CAIRN_OUTBOUND", "blog.test");
    expect(await get("http://blog.test/feed")).toMatchObject(HELLO);
    expect(await get("http://other.test/feed")).toMatchObject({ code: "unlisted" });
    expect(asked).toEqual(["GET http://blog.test/feed"]);
  });

  test("is blamed for its own refusal or absence", async () => {
    const { origin } = await serve();
    const { server } = await startProxy({ refusal: 407 });
    expect(await get(origin)).toMatchObject({ code: "proxy" });
    expect(await get(origin.replace("http:", "https:"))).toMatchObject({ code: "proxy" });
    server.close();
    expect(await get(origin)).toMatchObject({ code: "proxy", message: expect.stringContaining("reached") });
  });

  test.each([
    ["*", "blog.test", true],
    ["a.test, blog.test", "www.blog.test", true],
    [".blog.test", "blog.test", true],
    ["blog.test", "myblog.test", false],
    ["blog.test:8080", "blog.test", false],
    ["10.0.0.0/8", "10.1.2.3", true],
    ["2.3", "10.1.2.3", false],
    ["[::1]:443", "::1", true],
    ["", "blog.test", false],
  ])("NO_PROXY=%s covers %s: %s", (rule, host, expected) => {
    expect(bypassesProxy(rule, host, 443)).toBe(expected);
  });
});

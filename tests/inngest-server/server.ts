import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import { expect } from "vitest";
import { freePort, type Site } from "@/tests/support/cairn";
import { temporaryFolder } from "@/tests/support/postgres";
import { startWebServer } from "@/tests/support/web";

const KEYS = { INNGEST_SIGNING_KEY: "0123456789abcdef".repeat(4), INNGEST_EVENT_KEY: "cairn-test" };
/** Or it would report its use, and look for updates. */
const env = { PATH: process.env.PATH, DO_NOT_TRACK: "1" } as unknown as NodeJS.ProcessEnv;

export function inngestVersion() {
  try {
    return execFileSync("inngest", ["version"], { env, encoding: "utf8" }).trim();
  } catch {
    throw new Error("These tests need the Inngest server: put an `inngest` binary on PATH.");
  }
}

/** The settings that point Cairn at a real `inngest start`, which begins once `start` is called. */
export async function prepareInngest(postgresUrl: string) {
  const ports = ["port", "connect-gateway-port", "connect-gateway-grpc-port", "connect-executor-grpc-port"];
  const numbers = [];
  for (const name of ports) numbers.push([`--${name}`, String(await freePort())]);
  const origin = `http://127.0.0.1:${numbers[0][1]}`;
  const keys = ["--signing-key", KEYS.INNGEST_SIGNING_KEY, "--event-key", KEYS.INNGEST_EVENT_KEY];
  const args = [
    "start",
    "--host",
    "127.0.0.1",
    ...numbers.flat(),
    ...keys,
    "--postgres-uri",
    `${postgresUrl}?sslmode=disable`,
    "--postgres-max-open-conns",
    "10",
    "--retry-interval",
    "2",
  ];

  async function start() {
    const cwd = temporaryFolder();
    const server = spawn("inngest", args, { cwd, env: { ...env, HOME: cwd }, stdio: "ignore" });
    const ended = once(server, "exit");
    await expect
      .poll(
        () =>
          fetch(`${origin}/health`).then(
            ({ ok }) => ok,
            () => false,
          ),
        { timeout: 60_000 },
      )
      .toBe(true);
    return async () => {
      server.kill("SIGKILL");
      await ended;
      fs.rmSync(cwd, { recursive: true });
    };
  }
  const send = (events: object[]) =>
    fetch(`${origin}/e/${KEYS.INNGEST_EVENT_KEY}`, { method: "POST", body: JSON.stringify(events) });
  return { settings: { ...KEYS, INNGEST_BASE_URL: origin }, start, send };
}

/** A load balancer that takes `sites` in turn, and notes which function each call was for. */
export async function startBalancer(sites: Site[]) {
  const calls: { fn: string; site: Site; isOpen: boolean }[] = [];
  const { origin, close } = await startWebServer({
    "*": (request, response) => {
      const site = sites[calls.length % sites.length];
      const call = { fn: /fnId=django-cairn-([\w-]+)/.exec(request.url!)?.[1] ?? "", site, isOpen: true };
      calls.push(call);
      response.on("close", () => (call.isOpen = false));
      const onward = http.request(
        site.url + request.url,
        { method: request.method, headers: request.headers, agent: false },
        (answer) => answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
      );
      request.pipe(onward).on("error", () => response.destroy());
    },
  });
  return { origin, calls, close };
}

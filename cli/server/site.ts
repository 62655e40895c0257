import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { format } from "node:util";
import { connect } from "@/db/connection";
import { log } from "@/lib/platform/log";
import { packageRoot } from "@/lib/platform/package-root";
import { settings } from "@/lib/platform/settings";
import { SECOND } from "@/lib/platform/time";
import { createGate } from "./gate";

const STATEMENT_TIMEOUT_MS = 10 * SECOND;
const REQUEST_TIMEOUT_MS = 30 * SECOND;
/** Longer than proxies keep an idle connection, so that they close it first. */
const KEEP_ALIVE_MS = 65 * SECOND;
/** Room for a whole traceback in the address, and again in the Referer, at several bytes a character. */
const MAX_HEADER_BYTES = 192 * 1024;
const DRAIN_MS = 2 * SECOND;

interface Site {
  /** Where this process reaches itself. */
  origin: string;
  close(): Promise<void>;
}

async function listen(server: http.Server): Promise<void> {
  const { PORT, HOST } = settings();
  try {
    await once(server.listen(PORT, HOST), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EADDRINUSE")
      throw new Error(`Port ${PORT} is already in use. Stop what is using it, or set PORT to another.`);
    throw new Error(`Cannot listen on HOST ${HOST} and PORT ${PORT} (${code}).`);
  }
}

/** Finds out now, rather than after a minute's build. */
export async function requireFreePort(): Promise<void> {
  const probe = http.createServer();
  await listen(probe);
  probe.close().closeAllConnections();
}

export function connectSite(databaseUrl: string): void {
  connect(databaseUrl, { statementTimeoutMs: STATEMENT_TIMEOUT_MS, connections: 10 });
}

export async function serveSite(databaseUrl: string, dev: boolean): Promise<Site> {
  const { PORT, HOST, CAIRN_URL } = settings();
  Object.assign(process.env, { NODE_ENV: dev ? "development" : "production" });
  // Auth.js would otherwise build its addresses from the Host header.
  process.env.AUTH_URL ||= CAIRN_URL;
  if (!dev) logConsoleErrors();
  connectSite(databaseUrl);

  const server = http.createServer({
    requestTimeout: REQUEST_TIMEOUT_MS,
    keepAliveTimeout: KEEP_ALIVE_MS,
    maxHeaderSize: MAX_HEADER_BYTES,
  });
  const { default: next } = await import("next");
  const app = next({ dev, dir: packageRoot(), hostname: HOST, port: PORT, httpServer: server });
  await app.prepare();
  server.on("request", createGate(app.getRequestHandler(), dev));
  await listen(server);

  const { address, family } = server.address() as AddressInfo;
  const own = { "0.0.0.0": "127.0.0.1", "::": "::1" }[address] ?? address;
  return {
    origin: `http://${family === "IPv6" ? `[${own}]` : own}:${PORT}`,
    async close() {
      await Promise.race([once(server.close(), "close"), sleep(DRAIN_MS)]);
      server.closeAllConnections();
    },
  };
}

/** Next.js prints uncaught errors whole, and a failed query's holds its parameters. */
function logConsoleErrors(): void {
  console.error = console.warn = (...parts: unknown[]): void =>
    log.error("site.error", parts.find((part) => part instanceof Error) ?? format(...parts));
}

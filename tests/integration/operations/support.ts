import { once } from "node:events";
import net from "node:net";
import postgres from "postgres";
import { expect, inject, onTestFinished } from "vitest";
import { cairn, startSite, type Env } from "@/tests/support/cairn";
import { createDatabase } from "@/tests/support/postgres";

/** For `expect.poll`: long enough for a busy machine. */
export const PATIENTLY = { timeout: 45_000, interval: 200 };

export async function statusOf(url: string, init?: RequestInit) {
  const response = await fetch(url, { redirect: "manual", ...init });
  await response.arrayBuffer();
  return response.status;
}

/** Runs a command that should succeed, and gives its JSON. */
export async function json(args: string[], env: Env) {
  const { code, stdout, stderr } = await cairn([...args, "--json"], env);
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

export async function siteForTest(env: Env) {
  const site = await startSite(env);
  onTestFinished(async () => void (await site.stop()));
  return site;
}

export async function databaseForTest() {
  const database = await createDatabase(inject("postgresUrl"));
  onTestFinished(database.drop);
  return database.url;
}

export async function query(url: string, statement: string) {
  const sql = postgres(url, { max: 1 });
  return [...(await sql.unsafe(statement).finally(() => sql.end()))];
}

/** A way to a database that can be cut and mended, whichever server that is on. */
export async function breakableLink(databaseUrl: string) {
  const { hostname, port } = new URL(databaseUrl);
  const sockets = new Set<net.Socket>();
  const server = net.createServer((client) => {
    const upstream = net.connect(Number(port || 5432), hostname);
    for (const socket of [client, upstream]) sockets.add(socket.on("error", () => {}));
    client.pipe(upstream).pipe(client);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = new URL(databaseUrl);
  url.host = `127.0.0.1:${(server.address() as net.AddressInfo).port}`;
  const cut = () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(cut);
  return { url: url.href, cut, mend: () => once(server.listen(Number(url.port), "127.0.0.1"), "listening") };
}

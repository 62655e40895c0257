import type http from "node:http";
import zlib from "node:zlib";
import { onTestFinished } from "vitest";
import { startWebServer, type Route } from "./web";

export type WebServer = Awaited<ReturnType<typeof startWebServer>>;

/** A web server for one test. Another loopback `host` stands for another domain. */
export async function serve(routes: Record<string, Route> = {}, host?: string) {
  const server = await startWebServer(routes, host);
  onTestFinished(() => server.close());
  return server;
}

export const pathsAsked = (server: WebServer) => server.requests.map(({ url }) => url);

export const answer =
  (
    status: number,
    headers: http.OutgoingHttpHeaders = {},
    body: string | Buffer = "",
  ): http.RequestListener =>
  (_request, response) =>
    void response.writeHead(status, headers).end(body);

export const stall: Route = () => {};

export const reset: Route = (request) => void request.socket.resetAndDestroy();

export const drip: Route = (_request, response) => {
  const timer = setInterval(() => response.write(" "), 20);
  response.on("close", () => clearInterval(timer));
};

export const endless: Route = (_request, response) => {
  const chunk = Buffer.alloc(64 * 1024, " ");
  const pour = () => void response.write(chunk, (error) => error || setImmediate(pour));
  pour();
};

/** A gigabyte in about a megabyte: gzip members may follow one another. */
export const bomb: Route = (_request, response) => {
  const member = zlib.gzipSync(Buffer.alloc(2 ** 20, " "));
  response.writeHead(200, { "content-encoding": "gzip" }).end(Buffer.concat(Array(1024).fill(member)));
};

import { once } from "node:events";
import http, { type IncomingHttpHeaders, type IncomingMessage } from "node:http";
import type { SecureContext } from "node:tls";
import { siteLink } from "../settings";
import { readBody, type BodyLimit } from "./body";
import { connect } from "./connect";
import { checkForwarded } from "./proxy";

export const ROBOT_NAME = "DjangoCairn";
/** As much as Chrome takes. Node's own limit is 16 KiB, which a long Content-Security-Policy passes. */
const MAX_HEADER_BYTES = 256 * 1024;

export interface Hop {
  status: number;
  headers: IncomingHttpHeaders;
  bytes: Buffer;
}

interface Options extends BodyLimit {
  headers: Record<string, string>;
  signal: AbortSignal;
  trust?: SecureContext;
}

/** One request, on a connection of its own: a pooled one would skip the check of its address. */
export async function request(url: URL, options: Options): Promise<Hop> {
  const { socket, forwarder } = await connect(url, options.signal, options.trust);
  try {
    const outgoing = http.get({
      createConnection: () => socket,
      path: (forwarder ? url.origin : "") + url.pathname + url.search,
      signal: options.signal,
      maxHeaderSize: MAX_HEADER_BYTES,
      headers: {
        host: url.host,
        "user-agent": `${ROBOT_NAME}/1.0 (+${siteLink("/about")})`,
        accept: "*/*",
        "accept-encoding": "gzip, deflate, br",
        ...forwarder?.headers,
        ...options.headers,
      },
    });
    // Once the response has begun, its stream reports the same errors.
    outgoing.on("error", () => {});
    const [response] = (await once(outgoing, "response")) as [IncomingMessage];
    const { statusCode: status = 0, headers, headersDistinct } = response;
    // Node joins repeated headers, but each of these may be for another robot.
    if (headersDistinct["x-robots-tag"]) headers["x-robots-tag"] = headersDistinct["x-robots-tag"];
    if (forwarder) checkForwarded(status);
    return { status, headers, bytes: await bodyFor(status, response, options) };
  } finally {
    socket.destroy();
  }
}

async function bodyFor(status: number, response: IncomingMessage, limit: BodyLimit): Promise<Buffer> {
  if (status < 300 && status !== 204) return readBody(response, limit);
  if (status < 400) return Buffer.alloc(0);
  // An error page may show a bot challenge, but the status stands even if the page cannot be read.
  return readBody(response, { maxBytes: 64 * 1024, startOnly: true }).catch(() => Buffer.alloc(0));
}

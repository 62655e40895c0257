import { once } from "node:events";
import http, { type IncomingHttpHeaders, type IncomingMessage } from "node:http";
import https from "node:https";
import { fail, ok, type Result } from "../result";
import { settings, siteLink } from "../settings";
import { SECOND } from "../time";
import { readBody, type BodyLimit } from "./body";
import { explain, Refusal, type HttpFailureCode } from "./failures";
import { fixedLookup, permittedAddresses } from "./guard";
import { inHostQueue } from "./host-queue";

export const ROBOT_NAME = "DjangoCairn";
const MAX_REDIRECTS = 8;
const DEFAULT_TIMEOUT_MS = 20 * SECOND;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const PERMANENT_REDIRECTS = new Set([301, 308]);

export interface DownloadOptions extends BodyLimit {
  headers?: Record<string, string>;
  /** For all hops together, without the time spent waiting for a turn at the host. */
  timeoutMs?: number;
  /** Makes the download throw at once: giving up says nothing about the server. */
  signal?: AbortSignal;
  /** Asked before every hop. */
  robotsAllow?: (url: URL) => Promise<boolean>;
}

/** Any HTTP answer, whatever its status. */
export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  contentType?: string;
  bytes: Buffer;
  /** Where the redirects ended. */
  url: string;
  /** Where the address has moved for good: the end of its opening run of permanent redirects. */
  movedTo: string | null;
}

type Hop = Pick<Answer, "status" | "headers" | "bytes">;

/** The one door out: every request for a feed or a page goes through here. */
export async function download(
  address: string,
  options: DownloadOptions,
): Promise<Result<Answer, HttpFailureCode>> {
  let url = new URL(address);
  let movedTo: string | null = null;
  let permanentSoFar = true;
  let timeLeft = options.timeoutMs ?? DEFAULT_TIMEOUT_MS;

  const timedHop = async (): Promise<Hop> => {
    options.signal?.throwIfAborted();
    const started = performance.now();
    const hop = await withDeadline(timeLeft, url.host, options.signal, (signal) =>
      request(url, options, signal),
    );
    timeLeft -= performance.now() - started;
    return hop;
  };

  try {
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      if ((await options.robotsAllow?.(url)) === false) {
        return fail("robots", `The robots.txt of ${url.host} asks that it not be requested.`);
      }
      const hop = await inHostQueue(url.host, timedHop);
      const { location, "content-type": contentType } = hop.headers;
      if (!REDIRECTS.has(hop.status) || !location) return ok({ ...hop, contentType, url: url.href, movedTo });
      url = redirectTarget(location, url);
      permanentSoFar &&= PERMANENT_REDIRECTS.has(hop.status);
      if (permanentSoFar) movedTo = url.href;
    }
    return fail("redirects", `It redirects in a loop, or more than ${MAX_REDIRECTS} times.`);
  } catch (error) {
    options.signal?.throwIfAborted();
    return explain(error, url.host);
  }
}

async function request(url: URL, options: DownloadOptions, signal: AbortSignal): Promise<Hop> {
  const addresses = await permittedAddresses(settings().CAIRN_OUTBOUND, url.hostname);
  const outgoing = (url.protocol === "https:" ? https : http).get(url, {
    signal,
    // A connection of its own: a pooled one would skip the check above.
    agent: false,
    lookup: fixedLookup(addresses),
    ...{ autoSelectFamily: true },
    headers: {
      "user-agent": `${ROBOT_NAME}/1.0 (+${siteLink("/about")})`,
      accept: "*/*",
      "accept-encoding": "gzip, deflate, br",
      ...options.headers,
    },
  });
  // Once the response has begun, its stream reports the same errors.
  outgoing.on("error", () => {});
  try {
    const [response] = (await once(outgoing, "response")) as [IncomingMessage];
    const { statusCode: status = 0, headers } = response;
    return { status, headers, bytes: await bodyFor(status, response, options) };
  } finally {
    outgoing.destroy();
  }
}

async function bodyFor(status: number, response: IncomingMessage, limit: BodyLimit): Promise<Buffer> {
  if (status < 300 && status !== 204) return readBody(response, limit);
  if (status < 400) return Buffer.alloc(0);
  // An error page may show a bot challenge, but the status stands even if the page cannot be read.
  return readBody(response, { maxBytes: 64 * 1024, startOnly: true }).catch(() => Buffer.alloc(0));
}

function redirectTarget(location: string, from: URL): URL {
  // Node reads headers as Latin-1, while servers send unescaped paths as UTF-8.
  const escaped = location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`);
  const target = URL.parse(escaped, from.href);
  if (!target || !/^https?:$/.test(target.protocol) || target.username || target.password) {
    throw new Refusal("redirects", "It redirects to something that is not a plain web address.");
  }
  return target;
}

async function withDeadline<T>(
  ms: number,
  host: string,
  cancel: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      reject(new Refusal("timeout", `The request to ${host} timed out.`));
      controller.abort();
    }, ms);
  });
  // Not AbortSignal.any, which on Node 20 leaks from a long-lived signal.
  const abort = (): void => controller.abort();
  cancel?.addEventListener("abort", abort);
  try {
    return await Promise.race([work(controller.signal), expiry]);
  } finally {
    cancel?.removeEventListener("abort", abort);
    clearTimeout(timer);
  }
}

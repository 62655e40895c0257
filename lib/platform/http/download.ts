import type { IncomingHttpHeaders } from "node:http";
import type { SecureContext } from "node:tls";
import { CookieJar } from "tough-cookie";
import { shortageBehind } from "../own-fault";
import { fail, ok, type Result } from "../result";
import { SECOND } from "../time";
import type { BodyLimit } from "./body";
import { completeChain, UnknownIssuer, type GetIssuer } from "./certificates";
import { explain, Refusal, type HttpFailureCode } from "./failures";
import { inHostQueue } from "./host-queue";
import { request, type Hop } from "./request";

const MAX_REDIRECTS = 8;
const MAX_COOKIES = 50;
const CERTIFICATE = { maxBytes: 64 * 1024, timeoutMs: 5 * SECOND };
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

type Downloaded = Result<Answer, HttpFailureCode>;

/** The one door out: every request for a feed or a page goes through here. */
export function download(address: string, options: DownloadOptions): Promise<Downloaded> {
  return follow(address, options, async (issuerUrl) => {
    const answer = await follow(issuerUrl, { ...CERTIFICATE, signal: options.signal }, null);
    return answer.ok ? answer.value.bytes : null;
  });
}

async function follow(
  address: string,
  options: DownloadOptions,
  getIssuer: GetIssuer | null,
): Promise<Downloaded> {
  let url = new URL(address);
  /** The address, and its opening run of permanent redirects. */
  const homes = [url.href];
  let permanentSoFar = true;
  let timeLeft = options.timeoutMs ?? DEFAULT_TIMEOUT_MS;
  // Some sites redirect until a cookie comes back. None is kept beyond this download.
  const cookies = new CookieJar(null, { looseMode: true });

  const timedHop = (trust?: SecureContext): Promise<Hop> =>
    inHostQueue(url.host, async () => {
      options.signal?.throwIfAborted();
      const cookie = cookies.getCookieStringSync(url.href);
      const headers = { ...options.headers, ...(cookie && { cookie }) };
      const started = performance.now();
      const hop = await withDeadline(timeLeft, url.host, options.signal, (signal) =>
        request(url, { ...options, headers, signal, trust }),
      );
      timeLeft -= performance.now() - started;
      return hop;
    });

  try {
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      if ((await options.robotsAllow?.(url)) === false) {
        return fail("robots", `The robots.txt of ${url.host} asks that it not be requested.`);
      }
      const hop = await timedHop().catch(async (error: unknown) => {
        const trust = error instanceof UnknownIssuer && getIssuer && (await completeChain(error, getIssuer));
        if (!trust) throw error;
        return timedHop(trust);
      });
      const { location, "content-type": contentType, "set-cookie": offered = [] } = hop.headers;
      if (!REDIRECTS.has(hop.status) || !location) {
        return ok({ ...hop, contentType, url: url.href, movedTo: homes.slice(1).at(-1) ?? null });
      }
      for (const cookie of offered.slice(0, MAX_COOKIES)) {
        cookies.setCookieSync(cookie, url.href, { ignoreError: true });
      }
      url = redirectTarget(location, url);
      // A way round that comes back, as to pick up a cookie, is no move.
      const returnsTo = homes.indexOf(url.href);
      permanentSoFar &&= PERMANENT_REDIRECTS.has(hop.status);
      if (returnsTo !== -1) homes.length = returnsTo + 1;
      else if (permanentSoFar) homes.push(url.href);
    }
    return fail("redirects", `It redirects in a loop, or more than ${MAX_REDIRECTS} times.`);
  } catch (error) {
    options.signal?.throwIfAborted();
    if (shortageBehind(error instanceof AggregateError ? error.errors[0] : error)) throw error;
    return explain(error, url.host);
  }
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

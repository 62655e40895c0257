import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { promisify } from "node:util";
import compression from "compression";
import { databaseAnswers } from "@/lib/operations/health";
import { clientOf } from "@/lib/platform/client-address";
import { tooLargeToSend } from "@/lib/platform/form-limit";
import { log } from "@/lib/platform/log";
import { ADDRESS_HEADER } from "@/lib/platform/request-headers";
import { serving, type Serving } from "@/lib/platform/serving";
import { settings } from "@/lib/platform/settings";
import { bodyLimitMiB, limitBody } from "./body-limit";
import { applyCachePolicy, isShareable } from "./cache-policy";
import { carryVersion, carryVersionOnRedirect, versionIn } from "./carry-version";
import { fillErrorShell } from "./error-shell";
import { PageCache } from "./page-cache";
import { FAILED, NOT_FOUND } from "./plain-page";
import { refuse } from "./refusal";
import { applySecurityHeaders } from "./security-headers";
import { isReadablePath, isWellFormed, MALFORMED } from "./well-formed";
import { sendWhole } from "./whole-body";

const NEEDS_NO_DATABASE = /^\/(_next\/|__nextjs|api\/(health|inngest)$)/;
/** These take a POST only for its body, and change nothing. */
const POSTED_TO_READ = /^\/(mcp|api\/v1\/(project|check-code))$/;
const READING_METHODS = ["GET", "HEAD", "OPTIONS"];
/** Half the time of the default, for pages that are a tenth larger. */
const GZIP_LEVEL = 3;
/** Spares a busy site a query for each request. */
const ANSWER_HOLDS_MS = 100;

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** What every request passes through on its way to Next.js. */
export function createGate(next: Handler, dev: boolean): RequestListener {
  const cache = new PageCache();
  // Here rather than in Next.js, so that it comes after `fillErrorShell`. Its types assume Express.
  const compress = promisify(compression({ level: GZIP_LEVEL })) as Handler;

  async function render(request: IncomingMessage, response: ServerResponse, path: string): Promise<void> {
    applySecurityHeaders(request, response, dev);
    const served = servingOf(request);
    applyCachePolicy(request, response, path, served);
    request.headers[ADDRESS_HEADER] = request.url;

    // Next.js answers 500 to TRACE, and to any method that it has not heard of.
    const methods = methodsFor(path);
    if (!methods.includes(request.method ?? "")) {
      response.setHeader("allow", methods.join(", "));
      return refuse(response, path, 405, `The method ${request.method} is not allowed here.`);
    }
    if (!isReadablePath(path)) return refuse(response, path, 404, NOT_FOUND);
    const limit = bodyLimitMiB(path);
    if (!limitBody(request, limit)) {
      return refuse(response, path, 413, tooLargeToSend(limit));
    }
    if (!NEEDS_NO_DATABASE.test(path) && !(await databaseAnswers(ANSWER_HOLDS_MS))) {
      response.setHeader("retry-after", "10");
      return refuse(
        response,
        path,
        503,
        "The database is unavailable just now. Please try again in a moment.",
      );
    }
    if (!(await isWellFormed(request))) return refuse(response, path, 400, MALFORMED);
    await compress(request, response);
    // In development React would warn that the links are not the ones it drew.
    const version = !dev && (await versionIn(request));
    if (version) {
      sendWhole(response, (html) => carryVersion(html, version));
      carryVersionOnRedirect(response, version);
    } else if (!dev && isShareable(request, path)) sendWhole(response);
    fillErrorShell(response);
    answerAsNoted(served, response);
    // Whatever a form has changed shows at once, to everyone who reaches this process.
    response.once("close", () => served.hasWritten && cache.clear());
    await serving.run(served, next, request, response);
  }

  return (request, response) => {
    const path = request.url?.split("?")[0] ?? "/";
    if (request.method === "POST" && !POSTED_TO_READ.test(path))
      response.once("close", () => log.info("site.post", { path, status: response.statusCode }));
    const rendering = (): Promise<void> => render(request, response, path);
    const served =
      !dev && isShareable(request, path) ? cache.serve(request, response, rendering) : rendering();
    served.catch((error) => {
      log.error("site.request_failed", error, { path });
      if (response.headersSent) response.destroy();
      else refuse(response, path, 500, FAILED);
    });
  };
}

function methodsFor(path: string): string[] {
  if (POSTED_TO_READ.test(path)) return [...READING_METHODS, "POST"];
  return path.startsWith("/api/v1/") ? READING_METHODS : [...READING_METHODS, "POST", "PUT"];
}

function servingOf({ socket, headers }: IncomingMessage): Serving {
  const proxies = settings().CAIRN_TRUSTED_PROXIES;
  return {
    client: clientOf(socket.remoteAddress, headers["x-forwarded-for"], proxies),
    hasLeft: () => socket.destroyed,
  };
}

function answerAsNoted(served: Serving, response: ServerResponse): void {
  const writeHead = response.writeHead.bind(response);
  response.writeHead = ((...args: Parameters<typeof writeHead>) => {
    if (served.isRefused) return writeHead(429, { "retry-after": "5" });
    return served.isInvalid ? writeHead(400) : writeHead(...args);
  }) as typeof writeHead;
}

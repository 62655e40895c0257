import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import compression from "compression";
import { databaseAnswers } from "@/lib/operations/health";
import { clientOf } from "@/lib/platform/client-address";
import { tooLargeToSend } from "@/lib/platform/form-limit";
import { log } from "@/lib/platform/log";
import { ADDRESS_HEADER, CLIENT_HEADER } from "@/lib/platform/request-headers";
import { settings } from "@/lib/platform/settings";
import { bodyLimitMiB, limitBody } from "./body-limit";
import { applyCachePolicy, isShareable } from "./cache-policy";
import { fillErrorShell } from "./error-shell";
import { PageCache } from "./page-cache";
import { FAILED, NOT_FOUND } from "./plain-page";
import { refuse } from "./refusal";
import { isSearch, SearchTurns } from "./search-turns";
import { applySecurityHeaders } from "./security-headers";
import { isReadablePath, isWellFormed, MALFORMED } from "./well-formed";
import { sendWhole } from "./whole-body";

const NEEDS_NO_DATABASE = /^\/(_next\/|__nextjs|api\/(health|inngest)$)/;
const READING_METHODS = ["GET", "HEAD", "OPTIONS"];
/** Half the time of the default, for pages that are a tenth larger. */
const GZIP_LEVEL = 3;
/** A client that is refused at once asks again at once, and its refusals then crowd out the pages. */
const REFUSAL_DELAY_MS = 2000;
/** Spares a busy site a query for each request. */
const ANSWER_HOLDS_MS = 100;

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** What every request passes through on its way to Next.js. */
export function createGate(next: Handler, dev: boolean): RequestListener {
  const cache = new PageCache();
  const turns = new SearchTurns();
  // Here rather than in Next.js, so that it comes after `fillErrorShell`. Its types assume Express.
  const compress = promisify(compression({ level: GZIP_LEVEL })) as Handler;

  async function render(request: IncomingMessage, response: ServerResponse, path: string): Promise<void> {
    const { socket, headers } = request;
    applySecurityHeaders(request, response, dev);
    applyCachePolicy(request, response, path);
    headers[ADDRESS_HEADER] = request.url;
    const client = clientOf(
      socket.remoteAddress,
      headers["x-forwarded-for"],
      settings().CAIRN_TRUSTED_PROXIES,
    );
    headers[CLIENT_HEADER] = client;

    // Next.js answers 500 to TRACE, and to any method that it has not heard of.
    const methods = path.startsWith("/api/v1/") ? READING_METHODS : [...READING_METHODS, "POST", "PUT"];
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
    const answer = async (): Promise<void> => {
      await compress(request, response);
      if (!dev && isShareable(request, path)) sendWhole(response);
      fillErrorShell(response);
      await next(request, response);
    };
    if (dev || !isSearch(request)) return answer();
    if (turns.isFull(client)) {
      await sleep(REFUSAL_DELAY_MS);
      response.setHeader("retry-after", "5");
      return refuse(response, path, 429, "That is too many searches at once. Please try again in a moment.");
    }
    await turns.take(client, answer, () => socket.destroyed && !response.writableEnded);
  }

  return (request, response) => {
    const path = request.url?.split("?")[0] ?? "/";
    if (request.method === "POST") {
      response.once("close", () => {
        // Whatever a form has changed shows at once, to everyone who reaches this process.
        cache.clear();
        log.info("site.post", { path, status: response.statusCode });
      });
    }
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

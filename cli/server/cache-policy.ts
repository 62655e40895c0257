import type { IncomingMessage, ServerResponse } from "node:http";
import { hasSessionCookie } from "@/lib/platform/request-headers";
import type { Serving } from "@/lib/platform/serving";

/** With the seconds that the page cache adds, still under a minute. */
const SHARED = "public, max-age=0, s-maxage=55";
const PRIVATE = "private, no-store";

/** A list of what may be shared rather than of what may not, so that a new page starts out private. */
const PUBLIC_PATHS = [
  /^\/(browse|docs|must-reads|reviews|upgrade|tools|about)?$/,
  /^\/(authors|content|reviewers|sources|topics|trails|django|levels|packages|weekly|sitemaps)(\/[^/]+)?$/,
  /^\/(feed\.xml|feed\.json|sources\.opml|sitemap\.xml|robots\.txt|llms\.txt|opensearch\.xml|api\/completions)$/,
];
/** Next.js knows how long these keep. */
const ASSETS = /^\/(_next\/static\/|icon\.|favicon\.ico|opengraph-image)/;

/** Whether the answer will be the same for everyone who asks. */
export function isShareable({ method, headers }: IncomingMessage, path: string): boolean {
  const personal = hasSessionCookie(headers.cookie) || headers.authorization;
  // Next.js asks for a page's data, at the page's own address, with this header.
  const isPageData = headers.rsc !== undefined;
  return (
    (method === "GET" || method === "HEAD") &&
    !personal &&
    !isPageData &&
    PUBLIC_PATHS.some((paths) => paths.test(path))
  );
}

/** Has the last word on caching, once the status is known. */
export function applyCachePolicy(
  request: IncomingMessage,
  response: ServerResponse,
  path: string,
  served: Serving,
): void {
  if (ASSETS.test(path)) return;
  const shareable = isShareable(request, path);
  const writeHead = response.writeHead.bind(response);
  response.writeHead = ((...args: Parameters<typeof writeHead>) => {
    const [status] = args;
    const shared =
      shareable &&
      !served.isPrivate &&
      (status === 200 || status === 304) &&
      !response.hasHeader("set-cookie");
    response.setHeader("cache-control", shared ? SHARED : PRIVATE);
    if (shared) response.setHeader("vary", [response.getHeader("vary") ?? [], "Cookie"].flat().join(", "));
    return writeHead(...args);
  }) as typeof writeHead;
}

import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";

/** Long enough to absorb any crowd, and short enough that another process's writes need not reach it. */
const KEEP_MS = 2000;
const MAX_PAGES = 100;
const MAX_PAGE_BYTES = 256 * 1024;

interface Page {
  headers: OutgoingHttpHeaders;
  body: Buffer;
}

/** Keeps public pages for a moment, as sent. Requests that come while one renders wait for that one. */
export class PageCache {
  private readonly pages = new Map<string, Promise<Page | null>>();

  clear(): void {
    this.pages.clear();
  }

  async serve(
    request: IncomingMessage,
    response: ServerResponse,
    render: () => Promise<void>,
  ): Promise<void> {
    if (request.method !== "GET" || request.headers["if-none-match"] || request.headers["if-modified-since"])
      return render();
    const key = `${request.headers["accept-encoding"]} ${request.url}`;
    const kept = this.pages.get(key);
    if (!kept && this.pages.size < MAX_PAGES) this.keep(key, record(response));
    const page = kept && (await kept);
    if (!page) return render();
    response.writeHead(200, page.headers).end(page.body);
  }

  private keep(key: string, page: Promise<Page | null>): void {
    this.pages.set(key, page);
    setTimeout(() => this.pages.get(key) === page && this.pages.delete(key), KEEP_MS).unref();
  }
}

/** What is sent on this response, if it turns out whole, small and fit to share. */
function record(response: ServerResponse): Promise<Page | null> {
  const chunks: Buffer[] = [];
  let size = 0;
  return new Promise((resolve) => {
    const copy = (chunk: unknown): void => {
      if (typeof chunk !== "string" && !(chunk instanceof Uint8Array)) return;
      size += Buffer.byteLength(chunk);
      if (size > MAX_PAGE_BYTES) resolve(null);
      else chunks.push(Buffer.from(chunk));
    };
    for (const method of ["write", "end"] as const) {
      const send = response[method].bind(response) as (...args: unknown[]) => never;
      response[method] = (...args: unknown[]) => {
        copy(args[0]);
        return send(...args);
      };
    }
    // A client that stops reading must not keep the others waiting.
    setTimeout(resolve, KEEP_MS, null).unref();
    response.once("close", () => {
      const headers = { ...response.getHeaders(), "content-length": size };
      const shared =
        response.statusCode === 200 && String(response.getHeader("cache-control")).startsWith("public");
      resolve(response.writableFinished && shared ? { headers, body: Buffer.concat(chunks) } : null);
    });
  });
}

import type { ServerResponse } from "node:http";

/**
 * Holds a response back until it is whole. A public page has nothing to show early, and compressing
 * its many small pieces one by one takes longer. A page, but no other answer, can then be edited.
 */
export function sendWhole(response: ServerResponse, edit?: (html: string) => string): void {
  const chunks: Buffer[] = [];
  const end = response.end.bind(response) as (body?: Buffer) => ServerResponse;
  const hold = (chunk: unknown): void => {
    if (typeof chunk === "string" || chunk instanceof Uint8Array) chunks.push(Buffer.from(chunk));
  };
  Object.assign(response, {
    write(chunk: unknown): boolean {
      hold(chunk);
      return true;
    },
    flush(): void {},
    end(chunk?: unknown): ServerResponse {
      hold(chunk);
      if (chunks.length === 0) return end();
      const body = Buffer.concat(chunks.splice(0));
      return end(edit && isDrawnPage(response) ? Buffer.from(edit(body.toString())) : body);
    },
  });
}

/** One that was made ahead has declared its length. */
function isDrawnPage(response: ServerResponse): boolean {
  const isHtml = String(response.getHeader("content-type")).startsWith("text/html");
  return isHtml && !response.hasHeader("content-length");
}

import type { ServerResponse } from "node:http";

/**
 * Holds a response back until it is whole. A public page has nothing to show early, and compressing
 * its many small pieces one by one takes longer.
 */
export function sendWhole(response: ServerResponse): void {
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
      return end(chunks.length > 0 ? Buffer.concat(chunks.splice(0)) : undefined);
    },
  });
}

// Next.js answers 500 to what it cannot decode, as if the fault were ours.
import { once } from "node:events";
import type { IncomingMessage } from "node:http";

export const MALFORMED = "That form did not arrive whole. Go back, and send it again.";

export function isReadablePath(path: string): boolean {
  try {
    return !decodeURIComponent(path).includes("\0");
  } catch {
    return false;
  }
}

/** False for a multipart body that cannot be parsed, or that no form of ours would send. The body is left for Next.js to read. */
export async function isWellFormed(request: IncomingMessage): Promise<boolean> {
  const type = request.headers["content-type"] ?? "";
  if (request.method !== "POST" || !/^multipart\/form-data/i.test(type)) return true;
  // Its route reads the form, which it cannot do once the body has been touched.
  if (request.url?.startsWith("/api/v1/")) return true;
  try {
    const form = await new Response(await peekAtBody(request), {
      headers: { "content-type": type },
    }).formData();
    const namesAction =
      "next-action" in request.headers || [...form.keys()].some((name) => name.startsWith("$ACTION"));
    return namesAction || request.url?.startsWith("/api/") === true;
  } catch {
    return false;
  }
}

async function peekAtBody(request: IncomingMessage): Promise<Buffer<ArrayBuffer>> {
  const chunks: Buffer[] = [];
  const gone = new AbortController();
  request.once("close", () => gone.abort());
  for (;;) {
    if (request.readableLength > 0) chunks.push(request.read() as Buffer);
    if (request.complete) break;
    await once(request, "readable", gone);
  }
  const body = Buffer.concat(chunks);
  // In the same tick as the last read, or the stream would end.
  request.unshift(body);
  return body;
}

import type { IncomingMessage } from "node:http";
import { pipeline, type Readable, type Transform } from "node:stream";
import zlib from "node:zlib";
import { Refusal } from "./failures";

export interface BodyLimit {
  /** Counted after decompression. */
  maxBytes: number;
  /** Keep the first `maxBytes` of a longer body, rather than refusing it. */
  startOnly?: boolean;
}

const DECOMPRESSORS: Record<string, () => Transform> = {
  gzip: zlib.createUnzip,
  "x-gzip": zlib.createUnzip,
  deflate: zlib.createUnzip,
  br: zlib.createBrotliDecompress,
};

export async function readBody(
  response: IncomingMessage,
  { maxBytes, startOnly }: BodyLimit,
): Promise<Buffer> {
  const tooLarge = (): Refusal =>
    new Refusal("too_large", `The download is too large: the limit is ${maxBytes / 2 ** 20} MiB.`);
  if (!startOnly && Number(response.headers["content-length"]) > maxBytes) throw tooLarge();

  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of decompressed(response) as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    size += chunk.length;
    if (startOnly && size >= maxBytes) break;
    if (size > maxBytes) throw tooLarge();
  }
  return Buffer.concat(chunks, Math.min(size, maxBytes));
}

function decompressed(response: IncomingMessage): Readable {
  const encoding = response.headers["content-encoding"]?.trim().toLowerCase() ?? "";
  const decompressor = Object.hasOwn(DECOMPRESSORS, encoding) ? DECOMPRESSORS[encoding] : undefined;
  // Errors reach the reader through the last stream, so the callback has nothing to do.
  return decompressor ? pipeline(response, decompressor(), () => {}) : response;
}

import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import { pipeline, type Readable, type Transform } from "node:stream";
import zlib from "node:zlib";
import pLimit from "p-limit";
import { SECOND } from "../time";
import { Refusal } from "./failures";

const LARGE_BYTES = 2 ** 20;
const LONGEST_TURN_MS = SECOND;
const largeBodies = pLimit(4);

export interface BodyLimit {
  /** Counted after decompression. */
  maxBytes: number;
  /** Keep the first `maxBytes` of a longer body, rather than refusing it. */
  startOnly?: boolean;
}

const DECOMPRESSORS: Record<string, (firstByte: number) => Transform> = {
  gzip: () => zlib.createUnzip(),
  "x-gzip": () => zlib.createUnzip(),
  // Some servers leave off zlib's wrapper. No bare stream starts as a wrapper does, zlib's or gzip's.
  deflate: (first) => ((first & 0x0f) === 8 || first === 0x1f ? zlib.createUnzip() : zlib.createInflateRaw()),
  br: () => zlib.createBrotliDecompress(),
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
  let endTurn: (() => void) | undefined;
  try {
    for await (const chunk of (await decompressed(response)) as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      size += chunk.length;
      if (startOnly && size >= maxBytes) break;
      if (size > maxBytes) throw tooLarge();
      if (size > LARGE_BYTES) endTurn ??= await turnForLargeBody();
    }
  } finally {
    endTurn?.();
  }
  return Buffer.concat(chunks, Math.min(size, maxBytes));
}

/**
 * Large bodies take turns, so that many bombs or endless streams do not all fill memory at once.
 * A turn also ends by itself, so that a slow sender cannot keep it.
 */
function turnForLargeBody(): Promise<() => void> {
  return new Promise((begin) => {
    void largeBodies(
      () =>
        new Promise<void>((end) => {
          setTimeout(end, LONGEST_TURN_MS).unref();
          begin(end);
        }),
    );
  });
}

async function decompressed(response: IncomingMessage): Promise<Readable> {
  const encoding = response.headers["content-encoding"]?.trim().toLowerCase() ?? "";
  const decompressor = Object.hasOwn(DECOMPRESSORS, encoding) ? DECOMPRESSORS[encoding] : undefined;
  if (!decompressor || (response.complete && response.readableLength === 0)) return response;
  await once(response, "readable");
  const start = response.read() as Buffer | null;
  if (!start) return response;
  response.unshift(start);
  // Errors reach the reader through the last stream, so the callback has nothing to do.
  return pipeline(response, decompressor(start.readUInt8()), () => {});
}

import fs from "node:fs/promises";
import { pipeline, type Readable } from "node:stream";
import { createGunzip } from "node:zlib";

/** Room for the largest post that a feed can hold, with every character escaped. */
const MAX_LINE_BYTES = 128 * 2 ** 20;
const CHUNK_BYTES = 256 * 1024;
const GZIP_MAGIC = Buffer.from([0x1f, 0x8b]);
const LINE_FEED = 0x0a;

/**
 * A file's lines that are not blank, trimmed. A backup that was unpacked on the way is still one,
 * even if it has gained carriage returns or a byte-order mark.
 */
export async function* linesOf(file: string): AsyncGenerator<string> {
  let pending: Buffer[] = [];
  let size = 0;
  function* flush(): Generator<string> {
    const line = Buffer.concat(pending).toString().trim();
    [pending, size] = [[], 0];
    if (line) yield line;
  }

  for await (const chunk of (await unpacked(file)) as AsyncIterable<Buffer>) {
    let start = 0;
    for (let end = chunk.indexOf(LINE_FEED); end >= 0; end = chunk.indexOf(LINE_FEED, start)) {
      pending.push(chunk.subarray(start, end));
      start = end + 1;
      yield* flush();
    }
    pending.push(chunk.subarray(start));
    size += chunk.length - start;
    if (size > MAX_LINE_BYTES) throw new SyntaxError("A line is too long.");
  }
  yield* flush();
}

async function unpacked(file: string): Promise<Readable> {
  const handle = await fs.open(file);
  const { buffer } = await handle.read(Buffer.alloc(GZIP_MAGIC.length), 0, GZIP_MAGIC.length, 0);
  const bytes = handle.createReadStream({ start: 0, highWaterMark: CHUNK_BYTES });
  // The reader hears of any error through the stream that it is given.
  return buffer.equals(GZIP_MAGIC)
    ? pipeline(bytes, createGunzip({ chunkSize: CHUNK_BYTES }), () => {})
    : bytes;
}

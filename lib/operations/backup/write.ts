import { createHash } from "node:crypto";
import { createWriteStream } from "node:fs";
import fs from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { fail, ok, type Result } from "@/lib/platform/result";
import { writeWhole } from "@/lib/platform/whole-file";
import { FORMAT, SIGNATURE } from "./format";

const OWNER_ONLY = 0o600;

const CAUSES: Record<string, string> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "its folder does not exist",
  EACCES: "there is no permission",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

/** Puts a header and a checksum around whole lines. The file is replaced in one step, or not at all. */
export async function writeBackup(file: string, body: AsyncIterable<string>, now: Date): Promise<Result> {
  const existing = await fs.stat(file).catch(() => null);
  if (existing && !existing.isFile()) return unwritable(file, "it is a folder or a device, not a file");
  const target = existing ? await fs.realpath(file) : file;
  try {
    await writeWhole(target, async (partial) => {
      await fs.writeFile(partial, "", { flag: "wx", mode: OWNER_ONLY });
      // "r+", or a stream that opens late would make the file again after a failure has removed it.
      await pipeline(
        enveloped(body, now),
        createGzip(),
        createWriteStream(partial, { flags: "r+", flush: true }),
      );
    });
    return ok();
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""];
    if (cause) return unwritable(file, cause);
    throw error;
  }
}

function unwritable(file: string, cause: string): Result {
  return fail("unwritable", `Cannot write ${file}: ${cause}.`);
}

async function* enveloped(body: AsyncIterable<string>, now: Date): AsyncGenerator<string> {
  const header = `${JSON.stringify({ signature: SIGNATURE, format: FORMAT, created: now })}\n`;
  const hash = createHash("sha256").update(header);
  yield header;
  for await (const lines of body) {
    hash.update(lines);
    yield lines;
  }
  yield `${JSON.stringify({ sha256: hash.digest("hex") })}\n`;
}

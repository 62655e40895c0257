import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { crc32 } from "node:zlib";
import yauzl, { type Entry, type Options, type ZipFile } from "yauzl";
import { causeOf } from "@/lib/platform/log";
import { fail, ok, type Failure, type Result } from "@/lib/platform/result";
import { MAX_PACKED_FILES, MAX_UNPACKED_BYTES, MAX_UNPACKED_FILE_BYTES, MAX_ZIP_BYTES } from "./limits";

/** A file in a zip or a folder, which is read only if it is wanted. */
export interface ListedFile {
  /** With `/` between folders. */
  name: string;
  size: number;
  read(): Promise<Result<Uint8Array>>;
}

const mebibytes = (bytes: number): string => `${bytes / 2 ** 20} MiB`;
const damaged = (cause: string): Failure => fail("damaged", `The zip is damaged or cut short (${cause}).`);
const open = promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer);

export function tooManyFiles(): Failure {
  return fail(
    "too_large",
    `There are too many files: the limit is ${MAX_PACKED_FILES.toLocaleString("en")}.`,
  );
}

/** Lists a zip without unpacking it. Nothing is ever written to disk. */
export async function listZip(bytes: Uint8Array): Promise<Result<ListedFile[]>> {
  if (bytes.length > MAX_ZIP_BYTES)
    return fail("too_large", `The zip is too large: the limit is ${mebibytes(MAX_ZIP_BYTES)}.`);
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) return fail("not_a_zip", "That is not a zip file.");
  try {
    const zip = await open(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), { lazyEntries: true });
    if (zip.entryCount > MAX_PACKED_FILES) return tooManyFiles();
    const files: ListedFile[] = [];
    await new Promise((resolve, reject) => {
      zip.on("end", resolve).on("error", reject);
      zip.on("entry", (entry: Entry) => {
        const { fileName: name, uncompressedSize: size } = entry;
        if (!name.endsWith("/")) files.push({ name, size, read: () => unpack(zip, entry) });
        zip.readEntry();
      });
      zip.readEntry();
    });
    return ok(files);
  } catch (error) {
    return damaged(causeOf(error).replace(/\. .*|\.$/, ""));
  }
}

/** yauzl stops at the size that the zip declares, so `withinLimits` holds for a zip that lies too. */
async function unpack(zip: ZipFile, entry: Entry): Promise<Result<Uint8Array>> {
  if (entry.isEncrypted()) return fail("encrypted", "The zip is protected by a password.");
  try {
    const bytes = await buffer(
      await promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip))(entry),
    );
    return crc32(bytes) === entry.crc32 ? ok(bytes) : damaged(`${entry.fileName} fails its checksum`);
  } catch (error) {
    return damaged(`${entry.fileName}: ${causeOf(error)}`);
  }
}

/** Call it on the files that will be read, before reading any. */
export function withinLimits(files: ListedFile[]): Result {
  const large = files.find(({ size }) => size > MAX_UNPACKED_FILE_BYTES);
  if (large)
    return fail(
      "too_large",
      `${large.name} is too large: the limit is ${mebibytes(MAX_UNPACKED_FILE_BYTES)}.`,
    );
  if (files.reduce((total, { size }) => total + size, 0) > MAX_UNPACKED_BYTES)
    return fail(
      "too_large",
      `The files are too large unpacked: the limit is ${mebibytes(MAX_UNPACKED_BYTES)}.`,
    );
  return ok();
}

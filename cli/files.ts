import fs from "node:fs/promises";
import path from "node:path";
import { ok, type Result } from "@/lib/platform/result";
import { MAX_FEED_BYTES, MAX_PACKED_FILES, MAX_ZIP_BYTES } from "@/lib/reading/limits";
import { listZip, tooManyFiles, type ListedFile } from "@/lib/reading/zip";

const CAUSES: Record<string, string> = {
  ENOENT: "There is no such file or folder",
  EACCES: "There is no permission to read",
  EISDIR: "That is a folder, not a file",
};

export function isWebAddress(typed: string): boolean {
  return /^\s*(https?|feed):/i.test(typed);
}

/** `npm run` moves to the checkout's root, but a path means what it did where it was typed. */
export function userPath(typed: string): string {
  const typedIn = process.env.npm_lifecycle_event === "cairn" ? process.env.INIT_CWD : undefined;
  return path.resolve(typedIn ?? ".", typed);
}

/** Reads no further than the limit, so that a huge file or an endless pipe is refused at once. */
export async function readLimited(
  file: string,
  adviceIfMissing = "",
  maxBytes = MAX_FEED_BYTES,
): Promise<Buffer> {
  const chunks: Buffer[] = [];
  try {
    const handle = await fs.open(file);
    for await (const chunk of handle.createReadStream({ end: maxBytes })) chunks.push(chunk as Buffer);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    const advice = code === "ENOENT" && adviceIfMissing ? `. ${adviceIfMissing}` : "";
    throw new Error(CAUSES[code] ? `${CAUSES[code]}: ${file}${advice}` : message);
  }
  const bytes = Buffer.concat(chunks);
  if (bytes.length > maxBytes)
    throw new Error(`The file is too large: the limit is ${maxBytes / 2 ** 20} MiB.`);
  return bytes;
}

export function isReadableFolder(target: string): Promise<boolean> {
  return fs.readdir(target).then(
    () => true,
    () => false,
  );
}

/** The files of a zip or a folder, without following links. */
export async function filesAt(target: string): Promise<Result<ListedFile[]>> {
  if (!(await isReadableFolder(target))) return listZip(await readLimited(target, "", MAX_ZIP_BYTES));
  const files: ListedFile[] = [];
  const waiting = await namesIn(target);
  // The loop also takes the names that it adds.
  for (const name of waiting) {
    const file = path.join(target, name);
    const found = await fs.lstat(file);
    if (found.isFile()) files.push({ name, size: found.size, read: async () => ok(await readLimited(file)) });
    if (found.isDirectory()) for (const inner of await namesIn(file)) waiting.push(`${name}/${inner}`);
    if (waiting.length > MAX_PACKED_FILES) return tooManyFiles();
  }
  return ok(files);
}

/** The names in a folder, sorted and without hidden ones; none if it is not a folder. */
export async function namesIn(folder: string): Promise<string[]> {
  const names = await fs.readdir(folder).catch(() => []);
  return names.filter((name) => !name.startsWith(".")).sort();
}

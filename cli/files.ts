import fs from "node:fs/promises";
import path from "node:path";
import { MAX_FEED_BYTES } from "@/lib/reading/limits";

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
export async function readLimited(file: string, adviceIfMissing = ""): Promise<Buffer> {
  const chunks: Buffer[] = [];
  try {
    const handle = await fs.open(file);
    for await (const chunk of handle.createReadStream({ end: MAX_FEED_BYTES })) chunks.push(chunk as Buffer);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    const advice = code === "ENOENT" && adviceIfMissing ? `. ${adviceIfMissing}` : "";
    throw new Error(CAUSES[code] ? `${CAUSES[code]}: ${file}${advice}` : message);
  }
  const bytes = Buffer.concat(chunks);
  if (bytes.length > MAX_FEED_BYTES)
    throw new Error(`The file is too large: the limit is ${MAX_FEED_BYTES / 2 ** 20} MiB.`);
  return bytes;
}

export function isReadableFolder(target: string): Promise<boolean> {
  return fs.readdir(target).then(
    () => true,
    () => false,
  );
}

/** The names in a folder, sorted and without hidden ones; none if it is not a folder. */
export async function namesIn(folder: string): Promise<string[]> {
  const names = await fs.readdir(folder).catch(() => []);
  return names.filter((name) => !name.startsWith(".")).sort();
}

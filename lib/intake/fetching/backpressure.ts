import pLimit from "p-limit";
import type { Answer } from "@/lib/platform/http/download";

const LARGE_BYTES = 512 * 1024;

/** Enough that there is always a feed to analyse while Postgres is busy with another. */
const any = pLimit(12);
/** A parsed feed is many times the size of its bytes. */
const large = pLimit(2);

/** Reads and stores a downloaded feed, once there is room for it in memory. */
export function whenMemoryAllows<T>({ bytes }: Answer, work: () => Promise<T>): Promise<T> {
  return bytes.length < LARGE_BYTES ? any(work) : large(() => any(work));
}

/** Resolves when the feeds that are waiting now have had their turn. */
export async function caughtUp(): Promise<void> {
  await Promise.all([any(() => {}), large(() => {})]);
}

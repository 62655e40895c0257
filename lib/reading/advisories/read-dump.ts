import { fail, ok, type Result } from "@/lib/platform/result";
import { withinLimits, type ListedFile } from "../zip";
import { rememberingOrder } from "./affected";
import { flawsOf, type Flaw } from "./flaws";
import { readRecord, type AdvisoryRecord } from "./read-record";

/** More than for other zips, since only one record is unpacked at a time. */
const MAX_DUMP_BYTES = 2 ** 30;
const RECORD_FILE = /(?:^|\/)[^/.][^/]*\.json$/i;

export interface Dump {
  flaws: Flaw[];
  records: number;
  /** The names of the JSON files that are not OSV records. */
  skipped: string[];
  /** When its latest record was written. */
  newest: Date | null;
}

interface Options {
  signal?: AbortSignal;
  onProgress?: (done: number, total: number) => void;
}

export async function readDump(
  listed: ListedFile[],
  { signal, onProgress }: Options = {},
): Promise<Result<Dump>> {
  const files = listed.filter(({ name }) => RECORD_FILE.test(name));
  if (files.reduce((total, { size }) => total + size, 0) > MAX_DUMP_BYTES)
    return fail("too_large", "The records are too large unpacked: the limit is 1 GiB.");
  const records: AdvisoryRecord[] = [];
  const skipped: string[] = [];
  let order = rememberingOrder();
  for (const [done, file] of files.entries()) {
    signal?.throwIfAborted();
    const fits = withinLimits([file]);
    const bytes = fits.ok ? await file.read() : fits;
    if (!bytes.ok) return bytes;
    // Begun again now and then, to bound what it remembers.
    if (done % 200 === 0) order = rememberingOrder();
    const record = readRecord(bytes.value, order);
    if (record) records.push(record);
    else skipped.push(file.name);
    onProgress?.(done + 1, files.length);
  }
  if (!records.some(({ packages }) => packages.length > 0))
    return fail("wrong_zip", "There are no OSV records of Python packages in it, as JSON files.");
  if (skipped.length > records.length)
    return fail("wrong_zip", `Most of its files are not OSV records, such as ${skipped[0]}.`);
  const latest = records.reduce((time, { modified }) => Math.max(time, modified?.getTime() ?? 0), 0);
  return ok({
    flaws: flawsOf(records),
    records: records.length,
    skipped,
    newest: latest ? new Date(latest) : null,
  });
}

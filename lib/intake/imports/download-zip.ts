import { download } from "@/lib/platform/http/download";
import { retryAfter } from "@/lib/platform/http/waits";
import { fail, ok, type Result } from "@/lib/platform/result";
import { MINUTE, type Clock } from "@/lib/platform/time";
import { MAX_ZIP_BYTES } from "@/lib/reading/limits";
import { listZip, type ListedFile } from "@/lib/reading/zip";

const TIMEOUT_MS = 5 * MINUTE;

interface Validators {
  etag: string | null;
  lastModified: string | null;
}

/** Null if it has not changed. A failure has the wait that the server asked for, if it did. */
export async function downloadZip(
  url: string,
  { etag, lastModified }: Validators,
  clock: Clock,
  signal?: AbortSignal,
): Promise<Result<{ files: ListedFile[]; validators: Validators } | null> & { waitMs?: number }> {
  const conditions = {
    ...(etag && { "if-none-match": etag }),
    ...(lastModified && { "if-modified-since": lastModified }),
  };
  const answer = await download(url, {
    maxBytes: MAX_ZIP_BYTES,
    timeoutMs: TIMEOUT_MS,
    headers: conditions,
    signal,
  });
  if (!answer.ok) return answer;
  const { status, headers, bytes } = answer.value;
  if (status === 304 && (etag || lastModified)) return ok(null);
  if (status !== 200)
    return { ...fail("status", `${url} answered HTTP ${status}.`), waitMs: retryAfter(headers, clock()) };
  const files = await listZip(bytes);
  const validators = { etag: headers.etag ?? null, lastModified: headers["last-modified"] ?? null };
  return files.ok ? ok({ files: files.value, validators }) : files;
}

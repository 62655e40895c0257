import { createHash } from "node:crypto";
import { STATUS_CODES } from "node:http";
import type { Source } from "@/db/schema";
import { download, type Answer } from "@/lib/platform/http/download";
import { retryAfter } from "@/lib/platform/http/waits";
import type { Failure } from "@/lib/platform/result";
import { MAX_FEED_BYTES } from "@/lib/reading/limits";

const ACCEPT =
  "application/atom+xml, application/rss+xml, application/feed+json, application/xml;q=0.9, */*;q=0.8";
const NOT_MODIFIED = 304;
const PASSING_FAILURES = new Set([
  "proxy_refused",
  "unreachable",
  "refused",
  "reset",
  "timeout",
  "truncated",
  "unavailable",
]);

export interface FetchFailure extends Failure {
  retryAfterMs?: number;
}

export type Fetched<T> = { ok: true; value: T } | FetchFailure;

export interface Attempt {
  now: Date;
  signal?: AbortSignal;
}

type Validators = Partial<Pick<Source, "etag" | "lastModified">>;

/** Whether trying again in a few minutes might go better. */
export function mayPass({ code }: Failure): boolean {
  return PASSING_FAILURES.has(code);
}

export async function requestFeed(
  url: string,
  { etag, lastModified }: Validators,
  { now, signal }: Attempt,
): Promise<Fetched<Answer>> {
  const headers = {
    accept: ACCEPT,
    ...(etag && { "if-none-match": etag }),
    ...(lastModified && { "if-modified-since": lastModified }),
  };
  const answer = await download(url, { maxBytes: MAX_FEED_BYTES, headers, signal });
  if (!answer.ok && answer.code === "proxy")
    throw Object.assign(new Error(answer.message), { code: "PROXY_DOWN" });
  if (!answer.ok) return answer;
  const { status } = answer.value;
  if (status < 300 || (status === NOT_MODIFIED && (etag || lastModified))) return answer;
  return { ok: false, ...refusal(status), retryAfterMs: retryAfter(answer.value.headers, now) };
}

/** Opens each digest. Change it when the reader gets more from a feed, and unchanged feeds are read again. */
export const READER_MARK = "2:";

export function digestOf({ bytes }: Answer): string {
  return READER_MARK + createHash("sha1").update(bytes).digest("base64url");
}

export function isUnchanged(answer: Answer, digest: string | null | undefined): boolean {
  return answer.status === NOT_MODIFIED || digestOf(answer) === digest;
}

function refusal(status: number): Pick<Failure, "code" | "message"> {
  const http = `HTTP ${status} ${STATUS_CODES[status] ?? ""}`.trim();
  if (status === 404) return { code: "missing", message: `There is no feed at this address (${http}).` };
  if (status === 410)
    return { code: "gone", message: `The site says that the feed is gone for good (${http}).` };
  if (status === 429) return { code: "unavailable", message: `The site asks Cairn to slow down (${http}).` };
  if (status >= 500) return { code: "unavailable", message: `The site's server is in trouble (${http}).` };
  return { code: "status", message: `The site would not give Cairn the feed (${http}).` };
}

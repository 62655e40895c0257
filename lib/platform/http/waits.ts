import type { IncomingHttpHeaders } from "node:http";
import { SECOND } from "../time";

/** How long `Retry-After` asks us to stay away, in milliseconds. */
export function retryAfter(headers: IncomingHttpHeaders, now: Date): number {
  const value = headers["retry-after"]?.trim() ?? "";
  const wait = /^\d+$/.test(value) ? Number(value) * SECOND : Date.parse(value) - now.getTime();
  return wait > 0 ? wait : 0;
}

/** How much longer `Cache-Control` says that the answer stays fresh, in milliseconds. */
export function freshFor(headers: IncomingHttpHeaders): number {
  const control = headers["cache-control"] ?? "";
  if (/\bno-(?:cache|store)\b/i.test(control)) return 0;
  const maxAge = Number(/\bmax-age="?(\d+)/i.exec(control)?.[1] ?? 0);
  const left = maxAge - (Number(headers.age) || 0);
  return left > 0 ? left * SECOND : 0;
}

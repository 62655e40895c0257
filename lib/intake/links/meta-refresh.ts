import type { Answer } from "@/lib/platform/http/download";
import { resolveLink } from "@/lib/reading/links";

/** A page that only sends the reader on is tiny. */
const LARGEST_STUB_BYTES = 4096;
const REFRESH_TAG = /<meta\b[^<>]*\bhttp-equiv=["']?refresh[^<>]*>/i;
const DELAY_AND_TARGET = /\bcontent=["']? ?(\d{1,2}) ?[;,] ?(?:url ?= ?)?["']?([^"'<> ]+)/i;

export interface Refresh {
  url: string;
  isPermanent: boolean;
}

/** Where a `<meta>` tag redirects, which is the only way that a static site can. */
export function refreshOf({ bytes, url: from }: Answer): Refresh | null {
  if (bytes.length > LARGEST_STUB_BYTES) return null;
  const [markup = ""] = bytes.toString("utf8").split(/<noscript/i);
  const [, delay, target] = DELAY_AND_TARGET.exec(REFRESH_TAG.exec(markup)?.[0] ?? "") ?? [];
  const url = resolveLink(target?.replaceAll("&amp;", "&"), from);
  return url && url !== from ? { url, isPermanent: delay === "0" } : null;
}

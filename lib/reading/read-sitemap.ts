import { gunzipSync } from "node:zlib";
import { fail, ok, type Result } from "@/lib/platform/result";
import { decode } from "./decode";
import { decodeEntities } from "./feeds/xml/tags";
import { MAX_FEED_BYTES, MAX_SITEMAP_ADDRESSES } from "./limits";
import { resolveLink } from "./links";
import { cleanText, clip } from "./text/plain-text";
import type { Download } from "./types";

export interface Sitemap {
  /** Whether it lists other sitemaps, rather than pages. */
  isIndex: boolean;
  /** `lastmod` is as written: it is only ever compared with itself. */
  entries: { url: string; lastmod: string | null }[];
}

const ROOT = /<(?:\w{1,20}:)?(urlset|sitemapindex)[\s>/]/i;
/** With the root's own prefix only, since `image:loc` is a picture's address. */
const fields = (prefix: string): RegExp =>
  new RegExp(
    `<${prefix}(?:(url|sitemap)[\\s>]|(loc|lastmod)>\\s{0,200}(?:<!\\[CDATA\\[)?([^<\\]]{0,2100}))`,
    "gi",
  );

/** An XML sitemap or index, or a plain list of addresses, gzipped or not. */
export function readSitemap(download: Download & { url: string }): Result<Sitemap> {
  const bytes = unpacked(download.bytes);
  if (!bytes.ok) return bytes;
  const text = decode({ ...download, bytes: bytes.value });
  const root = ROOT.exec(text);
  if (!root) return readList(text);

  const entries: Sitemap["entries"] = [];
  let entry: Partial<Sitemap["entries"][number]> = {};
  const close = (): void => {
    if (entry.url) entries.push({ url: entry.url, lastmod: entry.lastmod ?? null });
    entry = {};
  };
  for (const [, opening, name = "", value = ""] of text.matchAll(fields(/\w+:/.exec(root[0])?.[0] ?? ""))) {
    const isAddress = name.toLowerCase() === "loc";
    if (opening || (isAddress && entry.url)) close();
    if (entries.length >= MAX_SITEMAP_ADDRESSES) break;
    if (isAddress) entry.url = resolveLink(decodeEntities(value), download.url) ?? undefined;
    else if (name) entry.lastmod = clip(cleanText(value), 40) || null;
  }
  close();
  return ok({ isIndex: root[1]?.toLowerCase() === "sitemapindex", entries });
}

function unpacked(bytes: Uint8Array): Result<Uint8Array> {
  const tooLarge = fail(
    "too_large",
    `The sitemap is too large: the limit is ${MAX_FEED_BYTES / 2 ** 20} MiB.`,
  );
  if (bytes.length > MAX_FEED_BYTES) return tooLarge;
  try {
    return ok(
      bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes, { maxOutputLength: MAX_FEED_BYTES }) : bytes,
    );
  } catch (error) {
    return error instanceof RangeError ? tooLarge : fail("damaged", "The sitemap cannot be unpacked.");
  }
}

function readList(text: string): Result<Sitemap> {
  if (!/^\s*https?:\/\//i.test(text)) return fail("not_a_sitemap", "That is not a sitemap.");
  const urls = text
    .trim()
    .split(/\s+/, MAX_SITEMAP_ADDRESSES)
    .flatMap((line) => resolveLink(line) ?? []);
  return ok({ isIndex: false, entries: urls.map((url) => ({ url, lastmod: null })) });
}

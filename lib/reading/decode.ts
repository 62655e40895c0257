import { isUtf8 } from "node:buffer";
import { gunzipSync } from "node:zlib";
import { getBOMEncoding, normalizeEncoding, TextDecoder } from "@exodus/bytes/encoding.js";
import { fail, ok, type Result } from "@/lib/platform/result";
import { MAX_FEED_BYTES } from "./limits";
import type { Download } from "./types";

const WESTERN = "windows-1252";
/** Claims that add nothing to what the bytes show. Stray bytes are read as Western anyway. */
const DEFAULT_CLAIM = /^(?:utf-|windows-1252|replacement|x-user)/;
const DECLARATION_BYTES = 4096;
const CHARSET = /charset\s{0,9}=\s{0,9}["']?([\w:.-]+)/i;
const PROLOG = /<\?xml[^<>]{0,100}encoding\s{0,9}=\s{0,9}["']([\w:.-]+)/i;
const META = /<meta[^<>]{0,200}charset\s{0,9}=\s{0,9}["']?([\w:.-]+)/i;

/** Markup is mostly ASCII, so in UTF-16 every other byte of it is zero. */
function sniffUtf16(bytes: Uint8Array): string | null {
  const sample = bytes.subarray(0, 64);
  const mostlyZero = (parity: number): boolean =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length / 4;
  if (mostlyZero(0) === mostlyZero(1)) return null;
  return mostlyZero(1) ? "utf-16le" : "utf-16be";
}

/** The encodings that the header and the document name, in that order. */
function declaredEncodings({ bytes, contentType = "" }: Download): string[] {
  const head = String.fromCharCode(...bytes.subarray(0, DECLARATION_BYTES));
  return [CHARSET.exec(contentType), PROLOG.exec(head) ?? META.exec(head)].flatMap(
    (match) => normalizeEncoding(match?.[1] ?? "") ?? [],
  );
}

/** The length of the valid multi-byte UTF-8 sequence at `at`, or 0. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] ?? 0;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let i = 1; i < length; i++) if (((bytes[at + i] ?? 0) & 0xc0) !== 0x80) return 0;
  return length;
}

/** Rewrites each byte that is not UTF-8 as the Windows-1252 character it was probably pasted as. */
function mendUtf8(bytes: Uint8Array): { mended: Uint8Array; valid: number; stray: number } {
  const western = new TextDecoder(WESTERN).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  const replacements = [...western].map((character) => Buffer.from(character));
  const mended = new Uint8Array(bytes.length * 3);
  let [size, valid, stray, sequenceEnd] = [0, 0, 0, 0];
  bytes.forEach((byte, at) => {
    if (byte >= 0x80 && at >= sequenceEnd) {
      sequenceEnd = at + sequenceLength(bytes, at);
      if (sequenceEnd > at) valid++;
      else stray++;
    }
    if (byte < 0x80 || at < sequenceEnd) mended[size++] = byte;
    else for (const replacement of replacements[byte] ?? []) mended[size++] = replacement;
  });
  return { mended: mended.subarray(0, size), valid, stray };
}

/** The bytes outrank what is claimed for them, as legacy text is never UTF-8 by chance. */
function read(download: Download): { text: string; isGuess?: boolean } {
  const { bytes } = download;
  const as = (encoding: string): { text: string } => ({ text: new TextDecoder(encoding).decode(bytes) });
  const marked = getBOMEncoding(bytes);
  const wide = marked === "utf-8" ? null : (marked ?? sniffUtf16(bytes));
  if (wide) return as(wide);

  const claims = declaredEncodings(download);
  const legacy = claims.find((name) => !DEFAULT_CLAIM.test(name));
  // ISO-2022-JP is the exception: it is all ASCII.
  if (legacy === "iso-2022-jp" && bytes.includes(0x1b)) return as(legacy);
  if (isUtf8(bytes)) return as("utf-8");

  const { mended, valid, stray } = mendUtf8(bytes);
  const isMostlyUtf8 = valid > stray * 2;
  if (legacy && !isMostlyUtf8) return as(legacy);
  return { text: new TextDecoder().decode(mended), isGuess: claims.length === 0 && valid < stray };
}

/** Western text has an accent here and there. Another script misread as Western has little else. */
function isGarbled(text: string): boolean {
  const unusual = text.replace(/[\t-~]+/g, "").length;
  const inRuns = text.length - text.replace(/[^\t-~]{4,99}/g, "").length;
  return inRuns > unusual / 3;
}

export function decode(download: Download): string {
  return read(download).text;
}

type Unreadable = "empty" | "too_large" | "truncated" | "not_a_feed";

/** A file that was saved gzipped is often served so, with no `Content-Encoding` to say it. */
function unpacked(bytes: Uint8Array): Result<Uint8Array, Unreadable> {
  const tooLarge = fail(
    "too_large",
    `The document is too large: the limit is ${MAX_FEED_BYTES / 2 ** 20} MiB.`,
  );
  if (bytes.length > MAX_FEED_BYTES) return tooLarge;
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return ok(bytes);
  try {
    return ok(gunzipSync(bytes, { maxOutputLength: MAX_FEED_BYTES }));
  } catch (error) {
    if (error instanceof RangeError) return tooLarge;
    return fail("truncated", "The document is gzipped, and is cut off or damaged.");
  }
}

/** Decodes a whole document, which must be legible, and neither empty nor over the size limit. */
export function decodeDocument(download: Download): Result<string, Unreadable> {
  const bytes = unpacked(download.bytes);
  if (!bytes.ok) return bytes;
  const { text, isGuess } = read({ ...download, bytes: bytes.value });
  if (isGuess && isGarbled(text)) {
    return fail(
      "not_a_feed",
      "The document cannot be read: it is not UTF-8 text, and names no other encoding.",
    );
  }
  const trimmed = text.replaceAll("\0", "").replaceAll("\r\n", "\n").trim();
  return trimmed ? ok(trimmed) : fail("empty", "The document is empty.");
}

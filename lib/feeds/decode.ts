import { isUtf8 } from "node:buffer";
import { getBOMEncoding, normalizeEncoding, TextDecoder } from "@exodus/bytes/encoding.js";
import { MAX_FEED_BYTES } from "@/lib/feeds/limits";
import type { Download } from "@/lib/feeds/types";
import { fail, ok, type Result } from "@/lib/result";

const WESTERN = "windows-1252";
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

/** The legacy encoding that the header or the document names, if either does. */
function declaredEncoding({ bytes, contentType = "" }: Download): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, DECLARATION_BYTES));
  const named = [CHARSET.exec(contentType), PROLOG.exec(head) ?? META.exec(head)]
    .map((match) => (match?.[1] ? normalizeEncoding(match[1]) : null))
    .filter((name): name is string => name !== null && !/^(?:utf-|replacement|x-user)/.test(name));
  // Servers say Latin-1 by default, so any other claim is the deliberate one.
  return named.find((name) => name !== WESTERN) ?? named[0];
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

/** Bytes as text. The bytes outrank what is claimed for them, as legacy text is never UTF-8 by chance. */
export function decode(download: Download): string {
  const { bytes } = download;
  const marked = getBOMEncoding(bytes);
  const wide = marked === "utf-8" ? null : (marked ?? sniffUtf16(bytes));
  if (wide) return new TextDecoder(wide).decode(bytes);

  const declared = declaredEncoding(download);
  // ISO-2022-JP is the exception: it is all ASCII.
  if (declared === "iso-2022-jp" && bytes.includes(0x1b)) return new TextDecoder(declared).decode(bytes);
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);

  const { mended, valid, stray } = mendUtf8(bytes);
  if (declared && valid <= stray * 2) return new TextDecoder(declared).decode(bytes);
  return new TextDecoder().decode(mended);
}

/** Decodes a whole document, which must be neither empty nor over the size limit. */
export function decodeDocument(download: Download): Result<string, "empty" | "too_large"> {
  if (download.bytes.length > MAX_FEED_BYTES) {
    return fail("too_large", `The document is too large: the limit is ${MAX_FEED_BYTES / 2 ** 20} MiB.`);
  }
  const text = decode(download).replaceAll("\0", "").trim();
  return text ? ok(text) : fail("empty", "The document is empty.");
}

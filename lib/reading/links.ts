import { MAX_ADDRESS_CHARS } from "./limits";

/** A link as an absolute http(s) address without credentials, or null if it cannot be one. */
export function resolveLink(link: string | null | undefined, base?: string | null): string | null {
  const written = link?.trim();
  if (!written || written.length > MAX_ADDRESS_CHARS) return null;
  const url = URL.parse(
    /^www\.[\w-]+\.[a-z]/i.test(written) ? `https://${written}` : written,
    base ?? undefined,
  );
  if (url?.protocol !== "https:" && url?.protocol !== "http:") return null;
  if (url.username || url.password) url.username = url.password = "";
  return url.href.length <= MAX_ADDRESS_CHARS ? url.href : null;
}

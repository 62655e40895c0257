const HERE = "http://here.invalid";

/** A redirect target that cannot lead off the site: the given path, or else the fallback. */
export function localPath(target: unknown, fallback: string): string {
  if (typeof target !== "string" || !target.startsWith("/")) return fallback;
  const url = URL.parse(target, HERE);
  return url?.origin === HERE && !url.pathname.startsWith("//")
    ? url.pathname + url.search + url.hash
    : fallback;
}

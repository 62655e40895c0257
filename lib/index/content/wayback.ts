/** The Wayback Machine redirects this to the copy that it took nearest the date. */
export function waybackUrl(url: string, posted: Date): string {
  const timestamp = posted.toISOString().replace(/\D/g, "").slice(0, 14);
  return `https://web.archive.org/web/${timestamp}/${url}`;
}

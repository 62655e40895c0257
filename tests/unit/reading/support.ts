import type { Result } from "@/lib/platform/result";
import { readFeed } from "@/lib/reading/feeds/read-feed";
import type { Download, Entry, Feed } from "@/lib/reading/types";

export const FEED_URL = "https://blog.example.com/feed.xml";
export const POST_URL = "https://blog.example.com/post/";

export function download(text: string, url = FEED_URL): Download & { url: string } {
  return { bytes: Buffer.from(text), url };
}

export function unwrap<T>(result: Result<T>): T {
  if (!result.ok) throw new Error(result.message);
  return result.value;
}

export function rss(channel: string): string {
  return `<rss version="2.0"><channel><title>Notes</title>${channel}</channel></rss>`;
}

export function item(fields: string, link = POST_URL): string {
  return `<item><link>${link}</link>${fields}</item>`;
}

export async function feedOf(text: string): Promise<Feed> {
  return unwrap(await readFeed(download(text)));
}

/** The entry that an RSS item with these fields becomes. */
export async function entryOf(fields: string): Promise<Entry> {
  const [entry] = (await feedOf(rss(item(fields)))).entries;
  if (!entry) throw new Error("The item was left out.");
  return entry;
}

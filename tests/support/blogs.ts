import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, sources } from "@/db/schema";
import { DAY, HOUR, later } from "@/lib/platform/time";
import { makeSource, NOW } from "./factories";
import { serve } from "./servers";
import { rss } from "./web";

export const hour = (count: number) => later(NOW, count * HOUR);
export const day = (count: number) => later(NOW, count * DAY);

export const itemsAt = (origin: string, slugs: string[]) =>
  slugs.map((slug) => ({ link: `${origin}/${slug}/`, title: `Django and ${slug}` }));

/** An approved source, with a server that has these posts in its feed. */
export async function startBlog(slugs = ["forms", "views"], host?: string) {
  const server = await serve({}, host);
  const feedOf = (listed: string[], extra = "") =>
    rss(itemsAt(server.origin, listed), { link: `${server.origin}/`, extra });
  server.routes["/feed.xml"] = feedOf(slugs);
  const source = await makeSource({ url: `${server.origin}/feed.xml` });
  return { ...server, source, id: source.id, feedOf };
}

export const sourceRow = async (id: number) =>
  (await db().select().from(sources).where(eq(sources.id, id)))[0]!;

export const postRow = async (id: number) =>
  (await db().select().from(content).where(eq(content.id, id)))[0]!;

export const storedUrls = async () =>
  (await db().select().from(content).orderBy(content.url)).map(({ url }) => url);

import { inspectArchive } from "@/lib/intake/archive/manage";
import { readDueArchives } from "@/lib/intake/archive/read-due";
import { fetchSource } from "@/lib/intake/fetching/fetch-source";
import { OPERATOR } from "@/lib/people/permissions";
import { NOW, unwrap } from "@/tests/support/factories";
import { pathsAsked, serve } from "@/tests/support/servers";
import { publishBlog } from "@/tests/support/whole-blog";

export const readArchives = (now = NOW) => readDueArchives(now, { toTheEnd: true });

/** A blog whose feed has been fetched, and whose archive has not been read. */
export async function blogWithArchive(count?: number) {
  const server = await serve();
  const { posts, source } = await publishBlog(server, count);
  unwrap(await fetchSource(source.id, NOW));
  server.requests.length = 0;
  return { ...server, posts, source, asked: () => pathsAsked(server) };
}

export async function skippedOf(id: number) {
  const { skipped } = unwrap(await inspectArchive({ actor: OPERATOR, now: NOW }, { id }));
  return Object.fromEntries(
    skipped.map(({ reason, examples }) => [reason, examples.map((url) => new URL(url).pathname)]),
  );
}

import { writePost } from "@/tests/bench/prose";
import { rss, startWebServer } from "@/tests/support/web";

export const FEEDS = 500;
export const ENTRIES_PER_FEED = 40;
const LATENCY_MS = 100;
/** Far enough along that these are not the posts of the large data sets. */
const FIRST_POST = 1_000_000;

function writeFeed(
  feed: number,
  originOf: (feed: number) => string,
  firstPost: number,
  feeds: number,
): Buffer {
  const addressOf = (post: number): string => {
    const number = Math.abs(post - firstPost) % (feeds * ENTRIES_PER_FEED);
    return `${originOf(Math.floor(number / ENTRIES_PER_FEED))}/posts/${number}/`;
  };
  const posts = Array.from({ length: ENTRIES_PER_FEED }, (_, entry) =>
    writePost(firstPost + feed * ENTRIES_PER_FEED + entry, addressOf),
  );
  return Buffer.from(rss(posts, { title: `Blog ${firstPost + feed}`, link: `${originOf(feed)}/` }));
}

/** Each feed on a loopback host of its own, answering after a delay, and with an ETag. */
export async function serveFeeds({ count = FEEDS, latencyMs = LATENCY_MS } = {}) {
  const servers = await Promise.all(
    Array.from({ length: count }, (_, feed) =>
      startWebServer({}, `127.1.${Math.floor(feed / 250)}.${(feed % 250) + 1}`),
    ),
  );
  servers.forEach(({ routes }, feed) => {
    const body = writeFeed(feed, (other) => servers[other]!.origin, FIRST_POST, count);
    const headers = { "content-type": "application/rss+xml", etag: `"${feed}"` };
    routes["/feed.xml"] = (request, response) => {
      const unchanged = request.headers["if-none-match"] === headers.etag;
      setTimeout(
        () => response.writeHead(unchanged ? 304 : 200, headers).end(unchanged ? "" : body),
        latencyMs,
      );
    };
  });
  return {
    urls: servers.map(({ origin }) => `${origin}/feed.xml`),
    close: () => Promise.all(servers.map((server) => server.close())),
  };
}

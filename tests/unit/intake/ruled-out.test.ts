import { expect, test } from "vitest";
import type { Source } from "@/db/schema";
import { objectionTo } from "@/lib/intake/sources/ruled-out";

const playlist = (id: string, hasHome: boolean) => ({
  url: `https://www.youtube.com/feeds/videos.xml?playlist_id=${id}`,
  siteUrl: hasHome ? `https://www.youtube.com/playlist?list=${id}` : null,
});
const blog = (feed: string, siteUrl: string) => ({ url: new URL(feed, siteUrl).href, siteUrl });

test.each([
  [playlist("a", false), playlist("b", false), false],
  [playlist("a", true), playlist("b", true), false],
  [playlist("a", true), playlist("a", true), true],
  [
    blog("/a/b/releases.atom", "https://github.com/"),
    blog("/c/d/releases.atom", "https://github.com/"),
    false,
  ],
  [
    blog("/feed/@pony", "https://medium.com/@pony?source=rss-1a------2"),
    blog("/@pony/feed", "https://medium.com/@pony"),
    true,
  ],
  [blog("/rss.xml", "https://a.example/index.html"), blog("/til/rss.xml", "https://a.example/til/"), true],
])("declining %j speaks against %j: %s", (declined, waiting, expected) => {
  const ruledOut = [{ ...declined, title: "Declined", status: "declined" } as Source];
  const objection = objectionTo({ ...waiting, type: "feed", status: "pending" }, ruledOut);
  expect(objection !== undefined).toBe(expected);
});

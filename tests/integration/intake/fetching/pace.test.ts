import { afterEach, expect, test, vi } from "vitest";
import { dueSources } from "@/lib/intake/fetching/due";
import { fetchSource } from "@/lib/intake/fetching/fetch-source";
import { day, hour, itemsAt, startBlog } from "@/tests/support/blogs";
import { useDatabase } from "@/tests/support/database";
import { NOW } from "@/tests/support/factories";
import { rss } from "@/tests/support/web";

useDatabase();
afterEach(() => void vi.unstubAllEnvs());

/** The whole hours until the next fetch of a blog that posts this often, once a fetch has found nothing new. */
async function hoursUntilDue(daysApart: number) {
  const blog = await startBlog();
  const items = itemsAt(blog.origin, [..."abcdefghijkl"]);
  blog.routes["/feed.xml"] = rss(
    items.map((item, n) => ({ ...item, date: day(-daysApart * (n + 1)).toISOString() })),
  );
  await fetchSource(blog.id, NOW);
  await fetchSource(blog.id, NOW);
  let hours = 0;
  while ((await dueSources(hour(hours))).length === 0) hours += 1;
  return hours;
}

test.each([
  [0.2, 1],
  [1, 1],
  [7, 7],
  [90, 12],
])("a blog that posts every %d days is fetched every %d hours", async (daysApart, hours) => {
  expect(await hoursUntilDue(daysApart)).toBe(hours);
});

test("CAIRN_FETCH_HOURS holds for a quiet blog too", async () => {
  vi.stubEnv("CAIRN_FETCH_HOURS", "1");
  expect(await hoursUntilDue(90)).toBe(1);
});

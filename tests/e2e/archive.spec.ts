import { expect, test } from "@playwright/test";
import { recordJobFailure } from "@/lib/operations/jobs/record";
import { cairn } from "@/tests/support/cairn";
import { escapeXml, startWebServer } from "@/tests/support/web";
import { publishBlog, storedPosts, themed } from "@/tests/support/whole-blog";
import { press, signInAs, useSite } from "./site";

const site = useSite();

const HOSTILE = `<img src=x onerror="document.title='owned'"></script>]]> {{7*7}}`;

test("an admin sees what an archive gave and turns it off, and a crawled page's text stays text", async ({
  page,
  request,
}) => {
  const server = await startWebServer();
  const { posts, source } = await publishBlog(server);
  const text = escapeXml(HOSTILE);
  server.routes[posts[9].path] = posts[9]
    .page({
      more: `Quince ${text} <a href="javascript:alert(1)">jam</a>`,
      head: `<meta name="author" content="${text}">`,
    })
    .replaceAll(posts[9].title, `Django ${text}`);
  server.routes[posts[8].path] = themed("Loading", '<div id="root"></div>');
  for (const command of ["fetch", "archive"]) expect((await cairn([command], site.env)).code).toBe(0);
  await server.close();
  const { id, links } = (await storedPosts()).find(({ title }) => title.includes("onerror"))!;
  expect(links).toEqual([]);

  await signInAs(page, "admin");
  for (const path of ["/browse?q=quince", `/content/${id}`, `/admin/content/${id}`, `/review/${id}`]) {
    await page.goto(site.url + path);
    await expect(page.getByRole("main")).toContainText(HOSTILE);
    await expect(page.locator("main img")).toHaveCount(0);
  }
  expect(await (await request.get(`${site.url}/feed.xml?q=quince`)).text()).not.toContain("<img");

  await page.goto(`${site.url}/admin/sources/${source.id}`);
  await expect(
    page.getByText("It has added 8 posts that no feed listed, and the whole text of 3 more"),
  ).toBeVisible();
  await expect(page.getByText("Needs JavaScript (1)")).toBeVisible();
  await press(page, "Turn the archive off");
  await expect(page.getByRole("button", { name: "Turn the archive on" })).toBeVisible();
  expect((await page.goto(`${site.url}/content/${id}`))!.status()).toBe(404);
});

test("the overview opens with totals, and the cause of what is wrong", async ({ page }) => {
  await recordJobFailure("archive", new Error("The disk is full."), new Date());
  await signInAs(page, "admin");
  await page.goto(`${site.url}/admin`);
  const status = page.getByRole("region", { name: "Status" });
  await expect(
    status.getByText("The last run of the archive job failed. The disk is full."),
  ).toBeInViewport();
  await expect(status.getByRole("link", { name: /feeds? failing/ })).toBeInViewport();
});

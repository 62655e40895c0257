import { gzipSync } from "node:zlib";
import { expect, test, type Page } from "@playwright/test";
import { db } from "@/db/connection";
import { content } from "@/db/schema";
import { makePost } from "@/tests/support/factories";
import { loadSample } from "./sample";
import { expectToFit, press, signInAs, useSite } from "./site";

const PHONE = { width: 360, height: 800 };
const MOST_SCRIPT_BYTES = 165_000;

const site = useSite(() => ({ CAIRN_STARTER: "on" }));
let sample: Awaited<ReturnType<typeof loadSample>>;
test.beforeAll(async () => {
  sample = await loadSample();
  await makePost({ title: "Zero-downtime migrations, on the air", kind: "podcast" });
  await makePost({ title: "Zero-downtime migrations, in writing" });
});

const lists = () => [
  "/browse",
  "/browse?level=beginner",
  "/browse?q=slow+queries",
  "/browse?q=migrations&kind=talk&since=2015&using=5.1",
  "/docs?q=ponies",
  "/topics/orm",
  `/sources/${sample.blog.slug}`,
];
const results = (page: Page) => page.getByRole("main").getByRole("listitem");
const firstResult = (page: Page) => results(page).getByRole("link").first();

test.describe("on a phone without JavaScript", () => {
  test.use({ viewport: PHONE, javaScriptEnabled: false });

  test("a list's first result starts in the upper third", async ({ page }) => {
    for (const address of lists()) {
      await page.goto(site.url + address);
      expect.soft((await firstResult(page).boundingBox())!.y, address).toBeLessThan(PHONE.height / 3);
      await expectToFit(page);
    }
  });

  test("the query shows once, in its box", async ({ page }) => {
    await page.goto(`${site.url}/browse?q=downtime+zero`);
    await expect(page.getByRole("combobox", { name: "Search" })).toHaveValue("downtime zero");
    await expect(page.getByRole("main")).not.toContainText("downtime zero");
  });

  test("the menu and the filters open over the page", async ({ page }) => {
    await page.goto(`${site.url}/about`);
    await press(page, "Menu");
    await page.getByRole("link", { name: "Browse", exact: true }).click();
    await press(page, "Filters");
    await page.getByText("Source", { exact: true }).click();
    await page.getByRole("navigation", { name: "Source" }).getByRole("link", { name: "Pony Notes" }).click();
    await expect(page.getByRole("link", { name: "Remove filter: Pony Notes" })).toBeInViewport();
  });
});

test("the first result is a few tab stops after the skip link, and the filters can be skipped to", async ({
  page,
}) => {
  const skip = async (address: string) => {
    await page.goto(site.url + address);
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(/#main$/);
  };
  for (const address of lists()) {
    await skip(address);
    let stops = 0;
    while (stops < 60 && !(await firstResult(page).evaluate((link) => link.matches(":focus")))) {
      await page.keyboard.press("Tab");
      stops++;
    }
    expect.soft(stops, address).toBeLessThanOrEqual(10);
  }

  await skip("/browse");
  await page.getByRole("link", { name: "Skip to filters" }).press("Enter");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("complementary", { name: "Filters" }).locator(":focus")).toHaveCount(1);
});

test("a talk, an episode, an article and a section each have their own sign and colour", async ({ page }) => {
  const signs = () =>
    results(page)
      .locator("svg")
      .evaluateAll((all) => all.map((sign) => [sign.innerHTML, getComputedStyle(sign).color]));
  await page.goto(`${site.url}/browse?q="zero-downtime+migrations"`);
  const posts = await signs();
  await page.goto(`${site.url}/docs?q=ponies`);
  const all = [...posts, (await signs())[0]];
  expect(all).toHaveLength(4);
  expect(new Set(all.flat()).size).toBe(8);
});

test("a row shows a reviewer's level, and leaves a middling estimate to the post's own page", async ({
  page,
}) => {
  await page.goto(`${site.url}/browse?level=expert&reviewed=1`);
  await expect(results(page).getByText("Expert", { exact: true })).toBeVisible();

  await page.goto(`${site.url}/browse?level=intermediate&kind=docs`);
  await expect(results(page).getByText("(estimated)")).toHaveCount(0);
  await page
    .getByRole("link", { name: /^Details of/ })
    .first()
    .click();
  await expect(page.getByText("Intermediate (estimated)")).toBeVisible();
});

test("an admin's header keeps its links and its search on one line", async ({ page }) => {
  await signInAs(page, "admin");
  await page.goto(`${site.url}/about`);
  const header = page.getByRole("banner");
  for (const width of [1024, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    const search = (await header.getByRole("combobox").boundingBox())!;
    expect(search.width).toBeGreaterThan(100);
    for (const name of ["Django Cairn", "Must-reads", "Project"]) {
      const link = (await header.getByRole("link", { name }).boundingBox())!;
      expect(Math.abs(link.y + link.height / 2 - search.y - search.height / 2), name).toBeLessThan(4);
    }
    await expectToFit(page);
  }
});

test("a page loads nothing from another host, and little JavaScript", async ({ page }) => {
  const hosts = new Set<string>();
  let scripts: Promise<Buffer>[] = [];
  page.on("request", (request) => hosts.add(new URL(request.url()).origin));
  page.on("response", (response) => {
    if (response.request().resourceType() === "script") scripts.push(response.body());
  });
  const others = ["/", `/content/${sample.orm.id}`, "/trails/make-the-orm-fast", "/weekly", "/suggest"];
  for (const address of [...lists(), ...others, "/project", "/upgrade?from=4.2&to=5.2"]) {
    scripts = [];
    await page.goto(site.url + address, { waitUntil: "networkidle" });
    const bytes = (await Promise.all(scripts)).reduce((sum, body) => sum + gzipSync(body).length, 0);
    expect(bytes, address).toBeGreaterThan(0);
    expect(bytes, address).toBeLessThan(MOST_SCRIPT_BYTES);
  }
  expect([...hosts]).toEqual([site.url]);
});

test("the navigation has Must-reads only while there are some", async ({ page }) => {
  const link = page.getByRole("banner").getByRole("link", { name: "Must-reads" });
  await page.goto(`${site.url}/trails`);
  await expect(link).toBeVisible();

  await db().update(content).set({ mustReadFrom: null });
  await page.goto(`${site.url}/topics`);
  await expect(link).toHaveCount(0);
});

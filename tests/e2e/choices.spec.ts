import { expect, test, type Page } from "@playwright/test";
import { loadSample } from "./sample";
import { press, useSite } from "./site";

// Browsers keep the pages that a reader has left, but Playwright and headless Chromium each turn that off.
test.use({
  launchOptions: {
    executablePath: process.env.CAIRN_TEST_BROWSER,
    args: ["--enable-bfcache"],
    ignoreDefaultArgs: ["--disable-back-forward-cache"],
  },
});

const site = useSite(() => ({ CAIRN_STARTER: "on" }));
test.beforeAll(loadSample);

const box = (page: Page) => page.getByRole("combobox", { name: "Search" });
const remembers = (page: Page, version: string) =>
  page.waitForFunction((wanted) => localStorage.getItem("cairn:using") === wanted, version);

test("a suggestion keeps the version and the filters", async ({ page }) => {
  await page.goto(`${site.url}/browse?kind=talk&using=5.1`);
  await remembers(page, "5.1");
  await box(page).fill("migr");
  await page.getByRole("option", { name: "Migrations", exact: true }).click();
  await expect(page).toHaveURL(`${site.url}/topics/migrations?kind=talk&using=5.1`);

  await page.goto(`${site.url}/about`);
  await expect(page.getByRole("link", { name: "Django Cairn" })).toHaveAttribute("href", "/?using=5.1");
  await box(page).fill("zero-down");
  await page.getByRole("option", { name: "Zero-downtime migrations" }).click();
  await expect(page).toHaveURL(/\/content\/\d+\?using=5\.1$/);
});

test("after Back, the search box and the picker describe the page that they are on", async ({ page }) => {
  // Playwright's locators lose their way in a page that has come out of the cache.
  const shown = () =>
    page.evaluate(() => ({
      isKept: "isKept" in window,
      q: document.querySelector<HTMLInputElement>("[name=q]")?.value,
      using: document.querySelector<HTMLSelectElement>("select[name=using]")?.value,
      remembered: localStorage.getItem("cairn:using"),
    }));
  await page.goto(`${site.url}/browse?q=migrations&using=5.1`);
  await remembers(page, "5.1");
  await page.evaluate(() => Object.assign(window, { isKept: true }));
  await box(page).fill("testing");
  await page.getByLabel("I use Django").selectOption("4.2");
  await press(page, "Apply");
  await remembers(page, "4.2");

  // Later, so that this call has answered before its page goes.
  await page.evaluate(() => void setTimeout(() => history.back(), 100));
  await expect(async () =>
    expect(await shown()).toEqual({ isKept: true, q: "migrations", using: "5.1", remembered: "5.1" }),
  ).toPass({ timeout: 15_000 });
});

test("a version that Django does not have is set aside, and not remembered", async ({ page }) => {
  await page.goto(`${site.url}/browse?using=5.1`);
  await remembers(page, "5.1");
  await page.goto(`${site.url}/browse?q=glance&using=9.9`);
  await expect(page.getByText("Cairn knows of no Django 9.9")).toBeVisible();
  await expect(page.getByRole("link", { name: "Django at a glance", exact: true })).toHaveAttribute(
    "href",
    /\/en\/5\.1\/intro/,
  );
  await expect(page.locator("a[href*='9.9']")).toHaveCount(0);
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the version outlasts every link and form on every kind of page", async ({ page }) => {
    const kindOf = (href: string) => /^\/[a-z-]*\/?/.exec(href)![0];
    const pages = new Map([["/", "/?using=5.1"]]);
    for (const address of pages.values()) {
      await page.goto(site.url + address);
      const { links, forms } = await page.evaluate(() => ({
        links: [...document.querySelectorAll("a[href^='/']")].map((link) => link.getAttribute("href")!),
        forms: [...document.forms]
          .filter(({ method }) => method === "get")
          .map((form) => new FormData(form).getAll("using").join()),
      }));
      // Feeds are no pages, and some links are there to change the version.
      const onward = links.filter((href) => !/\.(xml|json|opml|md|txt)\b|^\/api\/|using=(?!5\.1)/.test(href));
      expect(
        onward.filter((href) => !href.includes("using=5.1")),
        address,
      ).toEqual([]);
      expect(new Set(forms), address).toEqual(new Set(["5.1"]));
      for (const href of onward) if (!pages.has(kindOf(href))) pages.set(kindOf(href), href);
    }
    expect([...pages.keys()]).toEqual(expect.arrayContaining(["/content/", "/topics/", "/project"]));

    await page.goto(`${site.url}/about?using=5.1`);
    await box(page).fill("routing");
    await box(page).press("Enter");
    await expect(page.getByRole("link", { name: "Remove filter: Suits Django 5.1" })).toBeVisible();
  });

  test("the version outlasts a redirect, from another name or after a form", async ({ page }) => {
    await page.goto(`${site.url}/packages/DRF?using=5.1`);
    await expect(page).toHaveURL(`${site.url}/packages/djangorestframework?using=5.1`);

    await page.goto(`${site.url}/project?using=5.1`);
    await page.getByLabel("Paste the file").fill("Django==4.2.7");
    await page.getByRole("button", { name: "Check project" }).press("Enter");
    await expect(page).toHaveURL(/\/project\?.+&using=5\.1$/);
    await expect(page.getByRole("main")).toContainText("4.2.7");
  });

  test("a trail says why it cannot be ticked", async ({ page }) => {
    await page.goto(`${site.url}/trails/make-the-orm-fast`);
    await expect(page.getByText("Ticking off steps needs JavaScript")).toBeVisible();
  });
});

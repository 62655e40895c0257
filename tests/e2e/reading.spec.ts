import { expect, test } from "@playwright/test";
import { loadSample } from "./sample";
import { press, useSite } from "./site";

const site = useSite(() => ({ CAIRN_STARTER: "on" }));
test.beforeAll(loadSample);
test.beforeEach(({ page }) => page.goto(site.url));

for (const width of [360, 1280]) {
  test.describe(`in three actions from the front page, at ${width} px`, () => {
    test.use({ viewport: { width, height: 800 } });

    test("a beginner's must-read on testing", async ({ page }) => {
      await page.getByRole("link", { name: "Testing", exact: true }).last().click();
      await page.getByRole("link", { name: /^Beginner \d/ }).click();
      await expect(page.getByRole("main").getByRole("listitem").first()).toContainText(
        /Your first Django test.*Must-read/,
      );
    });

    test("talks about migrations", async ({ page }) => {
      await page.getByRole("link", { name: "Migrations", exact: true }).last().click();
      await page.getByRole("link", { name: /^Talks/ }).click();
      await expect(page.getByRole("main").getByRole("listitem")).toHaveText([/Zero-downtime migrations/]);
    });

    test("what to read for an upgrade from 4.2 to 5.2", async ({ page }) => {
      await page.getByLabel("Upgrade from").selectOption("4.2");
      await page.getByRole("combobox", { name: "to", exact: true }).selectOption("5.2");
      await press(page, "Plan");
      await expect(page.getByRole("heading", { level: 2 })).toHaveText([
        "Django 5.0",
        "Django 5.1",
        "Django 5.2 LTS",
      ]);
      await expect(page.getByRole("link", { name: /^Upgrading to Django 5.0/ }).first()).toBeVisible();
    });

    test("a feed of expert ORM posts", async ({ page, request }) => {
      await page.getByRole("link", { name: "ORM", exact: true }).last().click();
      await page.getByRole("link", { name: /^Expert \d/ }).click();
      const feed = page.getByRole("main").getByRole("link", { name: "Feed" });
      await expect(feed).toHaveAttribute("href", "/feed.xml?tag=orm&level=expert");
      expect(await (await request.get(site.url + (await feed.getAttribute("href")))).text()).toContain(
        "Inside the Django ORM compiler",
      );
    });
  });
}

test("search works from the keyboard, suggests, and owns up to fixing a typo", async ({ page }) => {
  const box = page.getByRole("combobox", { name: "Search" });
  await expect(async () => {
    await page.keyboard.press("/");
    await expect(box).toBeFocused({ timeout: 200 });
  }).toPass();
  await page.keyboard.type("migr");
  await expect(page.getByRole("listbox").getByRole("option").first()).toContainText("Migrations");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/topics\/migrations/);

  await box.fill("migartions");
  await box.press("Enter");
  await expect(page.getByText("Showing results for migrations")).toBeVisible();
  await expect(page.locator("mark").first()).toHaveText(/migrat/i);
});

test("Tab reaches every control on a list page, and shows where it is", async ({ page }) => {
  await page.goto(`${site.url}/topics/migrations`);
  const controls = await page.locator(":is(a, button, input, select, summary):visible").count();
  for (let step = 0; step < controls; step++) {
    await page.keyboard.press("Tab");
    await expect(page.locator(":focus")).toHaveCSS("outline-style", "solid");
  }
  await expect(page.getByRole("link", { name: "Reviewer sign-in" })).toBeFocused();
});

test("the browser remembers the reader's Django version, until they take it off", async ({
  page,
  context,
}) => {
  const outdated = page.getByRole("link", { name: "Routing with regular expressions", exact: true });
  await page.getByLabel("I use Django").selectOption("5.2");
  await press(page, "Apply");
  await page.waitForFunction(() => localStorage.getItem("cairn:using") === "5.2");

  await page.goto(`${site.url}/levels/beginner`);
  await expect(page.getByRole("link", { name: "Django at a glance", exact: true })).toHaveAttribute(
    "href",
    /\/en\/5\.2\/intro/,
  );
  const loaded: string[] = [];
  page.on("request", (request) => request.isNavigationRequest() && loaded.push(request.url()));
  await page.getByRole("combobox", { name: "Search" }).fill("django");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("link", { name: "Remove filter: Suits Django 5.2" })).toBeVisible();
  expect(loaded).toEqual([`${site.url}/browse?q=django&using=5.2`]);

  await page.goto(`${site.url}/browse?kind=article`);
  await page.getByRole("link", { name: "Show only what suits Django 5.2" }).click();
  await expect(page).toHaveURL(/using=5\.2/);
  await expect(outdated).toBeHidden();
  expect(await context.cookies()).toEqual([]);

  await page.getByRole("link", { name: "Remove filter: Suits Django 5.2" }).click();
  await expect(outdated).toBeVisible();
  await page.waitForFunction(() => localStorage.getItem("cairn:using") === "");
});

test("ticks on a trail stay in the browser", async ({ page }) => {
  await page.getByRole("link", { name: "Make the ORM fast" }).click();
  await page.getByLabel("Done: Making queries").check();
  await page.reload();
  await expect(page.getByText("1 of 5 done")).toBeVisible();
});

test("the guide's pages lead on from the front page, and what is not one is not found", async ({ page }) => {
  await page.getByRole("link", { name: /^Beginner/ }).click();
  await page.getByText("A series of 8").click();
  await expect(page.getByRole("link", { name: "Writing your first Django app, part 8" })).toBeVisible();

  await page.getByRole("link", { name: "Packages", exact: true }).click();
  await page.locator("details", { hasText: "django-rest-auth" }).locator("summary").click();
  await page.getByRole("link", { name: "django-rest-auth", exact: true }).click();
  await expect(page.getByText("This package is retired.")).toBeVisible();
  await page.getByRole("link", { name: "Weekly", exact: true }).click();
  await page.getByRole("link", { name: "Permanent link" }).click();
  await expect(page).toHaveURL(/weekly\/\d{4}-W\d\d$/);

  await page.goto(`${site.url}/packages/DRF`);
  await expect(page).toHaveURL(/packages\/djangorestframework$/);
  for (const path of ["/packages/nonesuch", "/weekly/2999-W01", "/weekly/2025-W53", "/levels/all"])
    expect((await page.request.get(site.url + path)).status(), path).toBe(404);
});

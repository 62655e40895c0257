import { expect, test } from "@playwright/test";
import { makePost } from "@/tests/support/factories";
import { expectToFit, press, signInAs, useSite } from "./site";

const site = useSite();
test.use({ javaScriptEnabled: false, viewport: { width: 360, height: 740 } });

test("an editor picks one post, leaves out another, and takes the week as Markdown", async ({ page }) => {
  const published = new Date("2025-09-10T12:00:00Z");
  await makePost({ title: "Django [ponies] <b>", published });
  await makePost({ title: "A dull Django note", published });
  await makePost({ title: "Django the week after", published: new Date("2025-09-15T00:00:00Z") });
  await signInAs(page, "reviewer");
  await page.goto(`${site.url}/weekly/2025-W37`);
  await page.getByRole("link", { name: "Edit this week" }).click();
  const row = (title: string) => page.getByRole("listitem").filter({ hasText: title });
  await row("ponies").getByText("Pick", { exact: true }).click();
  await row("ponies").getByLabel("Your line").fill("Read it **twice**.");
  await row("ponies").getByRole("button", { name: "Pick it" }).click();
  await row("dull").getByRole("button", { name: "Leave out" }).click();
  await expect(row("dull").getByRole("button", { name: "Put back" })).toBeVisible();
  await expectToFit(page);

  await page.getByRole("link", { name: "As readers see it" }).click();
  const main = page.getByRole("main");
  await expect(main.getByRole("heading", { level: 2 })).toHaveText(["Picks of the week"]);
  await expect(main.locator("strong", { hasText: "twice" })).toBeVisible();
  const markdown = await page.request.get(`${site.url}/weekly/2025-W37.md`);
  expect(markdown.headers()["content-type"]).toContain("text/markdown");
  expect(await markdown.text()).toContain(String.raw`[Django \[ponies\] \<b\>]`);
  expect(await markdown.text()).not.toContain("dull");

  await page.getByRole("link", { name: "All 2 posts of the week" }).click();
  await expect(main.getByRole("listitem")).toHaveText([/dull/, /ponies/]);
});

test("a plan opens with its summary, and leads to a release's own page", async ({ page }) => {
  await makePost({ title: "GeneratedField by example" });
  await makePost({ title: "My third ticket", text: "It landed in Django 5.0." });
  await page.goto(`${site.url}/upgrade?from=4.2&to=5.0`);
  const summary = page.getByRole("region", { name: "Summary" });
  await expect(summary).toContainText("Python 3.10");
  await expect(summary.getByText("No longer supported")).toHaveClass(/trouble/);
  await expectToFit(page);

  await page.getByRole("link", { name: "All about 5.0" }).click();
  const main = page.getByRole("main");
  await expect(main.getByRole("heading", { level: 2 }).first()).toHaveText("Django 5.0 release notes");
  await expect(main.getByRole("listitem")).toHaveText([/GeneratedField/, /third ticket/]);
  await main.getByRole("combobox", { name: "Search" }).fill("ticket");
  await press(page, "Search");
  await expect(main.getByRole("listitem")).toHaveText([/third ticket/]);
});

test("a search for alternatives leads to packages, and a short name to its page", async ({ page }) => {
  await page.goto(`${site.url}/browse?q=drf+vs+ninja`);
  const compared = page.getByRole("region", { name: "Packages compared" });
  await expect(compared.getByRole("heading")).toHaveText(["djangorestframework", "django-ninja"]);
  await expectToFit(page);
  await page.goto(`${site.url}/browse?q=celery+alternatives`);
  await compared.getByRole("link", { name: "huey" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("huey");
  await page.goto(`${site.url}/packages/ninja`);
  await expect(page).toHaveURL(/packages\/django-ninja$/);
});

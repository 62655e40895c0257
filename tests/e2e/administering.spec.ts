import { expect, test } from "@playwright/test";
import { htmlPage, startWebServer } from "@/tests/support/web";
import { alertOn, press, signInAs, useSite } from "./site";

const site = useSite();

test("a pasted link is filled in from its page", async ({ page }) => {
  const head = `<meta name="description" content="How to keep a long history of migrations short.">
    <meta property="article:published_time" content="2024-05-06T10:00:00Z">`;
  const web = await startWebServer({ "/talk/": htmlPage("Squashing migrations", { head }) });
  try {
    await signInAs(page, "admin");
    await page.goto(`${site.url}/admin/content`);
    await page.getByLabel("Link").fill(`${web.origin}/talk/`);
    await press(page, "Add to the index");
    await expect(page.getByLabel("Title")).toHaveValue("Squashing migrations");
    await expect(page.getByLabel("Description")).toHaveValue(/long history of migrations/);
    await expect(page.getByLabel("Date")).toHaveValue("2024-05-06");
  } finally {
    await web.close();
  }
});

test("a release is changed without losing what was known of it", async ({ page }) => {
  await signInAs(page, "admin");
  await page.goto(`${site.url}/admin/releases`);
  await page.getByLabel("Version", { exact: true }).fill("5.2");
  await page.getByLabel("Release date").fill("2025-04-02");
  await press(page, "Save release");
  await expect(alertOn(page)).toContainText("listed already");

  await page.getByRole("link", { name: "5.2 LTS" }).click();
  await page.getByLabel("End of support").fill("2024-01");
  await press(page, "Save release");
  await expect(alertOn(page)).toContainText("cannot end before");
  await page.getByLabel("End of support").fill("2029-01");
  await press(page, "Save release");
  await expect(page.getByRole("row", { name: "5.2 LTS 2025-04-02 2029-01" })).toBeVisible();
});

test("a file over the limit is refused beside its field", async ({ page }) => {
  await signInAs(page, "admin");
  await page.goto(`${site.url}/admin/sources`, { waitUntil: "networkidle" });
  const upload = page.getByLabel("OPML file");
  await upload.setInputFiles({ name: "all.opml", mimeType: "text/xml", buffer: Buffer.alloc(3 * 2 ** 20) });
  await page.getByRole("button", { name: "Import" }).click();
  await expect(upload).toHaveAccessibleDescription(/the limit is 2 MiB/);
});

test("a form that is sent while offline keeps what was typed", async ({ page, context }) => {
  await signInAs(page, "admin");
  await page.goto(`${site.url}/admin/people`, { waitUntil: "networkidle" });
  await page.getByLabel("Email").fill("newcomer@example.org");
  await context.setOffline(true);
  await page.getByRole("button", { name: "Send invitation" }).click();
  await expect(alertOn(page)).toContainText("try again");

  await context.setOffline(false);
  await press(page, "Send invitation");
  await expect(page.getByText("newcomer@example.org")).toBeVisible();
});

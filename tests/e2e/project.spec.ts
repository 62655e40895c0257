import { expect, test } from "@playwright/test";
import { storeAdvisories } from "@/lib/intake/advisories/store";
import { readDump } from "@/lib/reading/advisories/read-dump";
import { listZip } from "@/lib/reading/zip";
import { unwrap } from "@/tests/support/factories";
import { osvRecord, osvZip } from "@/tests/support/osv";
import { alertOn, press, useSite } from "./site";

const site = useSite();
const FILE = "-r base.txt\n--index-url https://me:hunter2@index.example/simple\nDjango==4.1.7\n";

test.beforeAll(async () => {
  const zip = await osvZip([osvRecord("PYSEC-1", "django", "introduced 4.1, fixed 4.1.9")]);
  await storeAdvisories(unwrap(await readDump(unwrap(await listZip(zip)))), new Date());
});

test("a pasted file gives a report that keeps its ticks, and news on the front page", async ({ page }) => {
  await page.goto(`${site.url}/project`);
  await page.getByLabel("Paste the file").fill(FILE);
  await press(page, "Check project");
  await expect(page.getByRole("main")).toContainText(/-r base\.txt.*4\.1\.9 mends it/);
  await page.getByRole("checkbox").first().check();
  await page.reload();
  await expect(page.getByRole("checkbox").first()).toBeChecked();
  await expect(page.locator("meta[name=robots]")).toHaveAttribute("content", "noindex");
  expect(await page.content()).not.toContain("hunter2");
  await page.goto(site.url);
  await expect(page.getByRole("region", { name: "Your project" })).toContainText("PYSEC-1 affects django");
});

test("it works without JavaScript, and from a terminal", async ({ browser, request }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(`${site.url}/project`);
  await page.getByLabel("Paste the file").fill("Dear all, hello");
  const [refusal] = await Promise.all([page.waitForResponse(/project$/), press(page, "Check project")]);
  expect(refusal.status()).toBe(400);
  await expect(alertOn(page)).toContainText("not a dependency file");
  await page
    .getByLabel("Or upload it")
    .setInputFiles({ name: "x", mimeType: "text/plain", buffer: Buffer.from(FILE) });
  await press(page, "Check project");
  await expect(page.getByRole("heading", { level: 1 })).toContainText("From Django 4.1.7");
  await page.close();

  const post = (data: string) =>
    request.post(`${site.url}/api/v1/project`, { data, headers: { accept: "text/markdown" } });
  expect(await (await post(FILE + "#".repeat(3e6))).text()).toContain("- [ ] **django 4.1.7**");
  expect((await post("Dear all, hello")).status()).toBe(400);
});

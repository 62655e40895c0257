import { expect, test } from "@playwright/test";
import { makePost } from "@/tests/support/factories";
import { queuedMail } from "@/tests/support/reading";
import { rss, startWebServer } from "@/tests/support/web";
import { alertOn, expectToFit, press, signInAs, useSite } from "./site";

const site = useSite();
test.use({ javaScriptEnabled: false, viewport: { width: 360, height: 740 } });

let web: Awaited<ReturnType<typeof startWebServer>>;
test.beforeAll(async () => (web = await startWebServer()));
test.afterAll(() => web.close());

const subjectsTo = async (address: string) =>
  (await queuedMail()).filter(({ recipient }) => recipient === address).map(({ subject }) => subject);

test("an author suggests a blog that is down, gets a post shown, and has the blog removed", async ({
  page,
  browser,
}) => {
  const admin = await browser.newPage();
  await signInAs(admin, "admin");
  async function adminPresses(button: string) {
    await admin.goto(`${site.url}/admin`);
    await expectToFit(admin);
    await press(admin, button);
    await expect(admin.getByRole("button", { name: button, exact: true })).toBeHidden();
    await page.goto(page.url());
  }

  await page.goto(`${site.url}/suggest`);
  await page.getByLabel("Address").fill(`${web.origin}/rss`);
  await page.getByLabel("Title").fill("Pony Notes");
  await page.getByLabel("Contact").fill("author@example.org");
  await page.getByLabel("Reason").fill("It is mine.");
  await press(page, "Send suggestion");
  await expect(alertOn(page)).toContainText("404");
  await expect(page.getByLabel("Reason")).toHaveValue("It is mine.");
  await press(page, "Send it anyway");
  await expect(page.getByText("waiting for an admin")).toBeVisible();
  await admin.goto(`${site.url}/admin`);
  await expect(admin.getByText("Cairn found nothing to read there")).toBeVisible();

  web.routes["/rss"] = rss([
    { link: `${web.origin}/forms/`, title: "Django forms" },
    { link: `${web.origin}/bread/`, title: "My sourdough", html: "Bread for my family on holiday." },
  ]);
  await adminPresses("Approve ticked");
  await expect(page.getByRole("listitem").filter({ hasText: "My sourdough" })).toContainText("off topic");
  await press(page, "Ask to show it");
  await expect(page.getByText("Waiting for an admin")).toBeVisible();
  await expectToFit(page);
  await adminPresses("Show the post");
  await expect(page.getByText("with 2 posts")).toBeVisible();

  await page.getByText("Remove it from Cairn").click();
  await press(page, "Ask for removal");
  await adminPresses("Take the source off");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("No longer shown");
  expect(await subjectsTo("author@example.org")).toEqual(
    ["approved", "granted", "granted"].map((decision) => expect.stringMatching(`127.0.0.1.* ${decision}`)),
  );
});

test("an author’s report is honoured with one click, and they hear", async ({ page }) => {
  const address = `${site.url}/content/${(await makePost()).id}`;
  await page.goto(address);
  await page.getByText("Report a problem").click();
  await page.getByLabel("I am the author").check();
  await page.getByLabel("Your email").fill("writer@example.org");
  await press(page, "Send report");
  await signInAs(page, "admin");
  await page.goto(`${site.url}/admin`);
  await expectToFit(page);
  await press(page, "Take this post off");
  await expect(page.getByText("No reports are open.")).toBeVisible();
  expect((await page.goto(address))?.status()).toBe(404);
  expect(await subjectsTo("writer@example.org")).toEqual([
    expect.stringContaining("posts.example was granted"),
  ]);
});

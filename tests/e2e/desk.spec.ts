import { expect, test, type Page } from "@playwright/test";
import { makePost } from "@/tests/support/factories";
import { htmlPage, startWebServer } from "@/tests/support/web";
import { expectToFit, press, signInAs, useSite } from "./site";

const site = useSite();
test.use({ javaScriptEnabled: false, viewport: { width: 360, height: 740 } });

let web: Awaited<ReturnType<typeof startWebServer>>;
test.beforeAll(async () => {
  web = await startWebServer({ "/south/": htmlPage("Using South"), "/squash/": htmlPage("Squashing") });
});
test.afterAll(() => web.close());

const link = (page: Page, name: string) => page.getByRole("link", { name, exact: true });

test("a reader’s nomination is picked, scheduled, and gives way to the next", async ({ page }) => {
  const posts = [await makePost(), await makePost()];
  for (const { id } of posts) {
    await page.goto(`${site.url}/content/${id}`);
    await page.getByText("Report a problem").click();
    await page.getByLabel("It deserves a review").check();
    await page.getByLabel("Details").fill("It taught me signals.");
    await press(page, "Send report");
    await expect(page.getByText("on the reviewers’ shortlist")).toBeVisible();
  }
  await signInAs(page, "reviewer");
  await link(page, "Nominated").click();
  await expectToFit(page);
  await link(page, `Review ${posts[0].title}`).click();
  await expect(page.getByText("It taught me signals.")).toBeVisible();
  await expectToFit(page);
  await page.getByRole("radio", { name: "Expert" }).check();
  await page.getByLabel("Publish date").fill("2099-03-04");
  await press(page, "Publish and next");
  await expect(page.getByRole("status")).toContainText("will appear on 4 Mar 2099");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(posts[1].title);

  await press(page, "Skip");
  await expect(page.getByText("Nothing is waiting here")).toBeVisible();
  await link(page, "Skipped").click();
  await press(page, "Put back");
  await link(page, "Nominated").click();
  await expect(link(page, `Review ${posts[1].title}`)).toBeVisible();
});

test("a pasted link is called outdated, and readers are sent on", async ({ page }) => {
  const better = await makePost({ title: "Migrations today" });
  const { actor } = await signInAs(page, "reviewer");
  await page.getByLabel("Link", { exact: true }).fill(`${web.origin}/south/`);
  await press(page, "Review this link");
  await page.getByRole("radio", { name: "Beginner" }).check();
  await page.getByRole("radio", { name: "Outdated" }).check();
  await page.getByLabel("What to read instead").fill(better.url);
  await press(page, "Publish");
  // The refusal keeps what was typed.
  await expect(page.getByLabel("What to read instead")).toHaveValue(better.url);
  await page.getByLabel("Review", { exact: true }).fill("Django has its own now.");
  await press(page, "Publish");

  await page.goto(`${site.url}/browse?q=south`);
  const row = page.getByRole("listitem").filter({ hasText: "Using South" });
  await expect(row).toContainText("Outdated");
  await expect(row.getByRole("link", { name: better.title })).toHaveAttribute("href", better.url);
  await link(page, "Details of Using South").click();
  await expect(page.getByText("A reviewer found this outdated.")).toBeVisible();
  await link(page, actor.name).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(actor.name);
  await expect(page.getByRole("article")).toContainText("Django has its own now.");
  await expectToFit(page);
  for (const feed of ["feed.xml", "feed.json"])
    expect(await (await fetch(`${site.url}/${feed}?reviewed=1`)).text()).toContain("Outdated: Using South");
});

test("a trail is laid from a search and a pasted link", async ({ page }) => {
  await makePost({ title: "Writing middleware" });
  await signInAs(page, "reviewer");
  await page.goto(`${site.url}/review/trails`);
  await page.getByLabel("Title").fill("A way");
  await page.getByLabel("Goal").fill("Get there.");
  await press(page, "Create trail");
  await page.getByLabel("Search for a step").fill("middleware");
  await press(page, "Find");
  await press(page, "Add to this trail");
  await expect(page.getByText("On this trail")).toBeVisible();
  await page.getByLabel("Link", { exact: true }).fill(`${web.origin}/squash/`);
  await press(page, "Add step");
  for (const step of ["1. Writing middleware", "2. Squashing"]) await expect(link(page, step)).toBeVisible();
  await expectToFit(page);
});

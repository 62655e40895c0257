import { expect, test } from "@playwright/test";
import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { users } from "@/db/schema";
import { makePost, makeSource } from "@/tests/support/factories";
import { makeReview } from "@/tests/support/reviews";
import { expectToFit, press, signInAs, useSite } from "./site";

const site = useSite();
test.use({ javaScriptEnabled: false, viewport: { width: 360, height: 740 } });

test("a reader finds an author, an admin puts their work together, and they have their page taken down", async ({
  page,
  browser,
}) => {
  const [event, blog] = [await makeSource({ title: "PonyCon" }), await makeSource({ title: "Pony Notes" })];
  const talk = await makePost({ title: "Calm migrations", author: "Иван Петров", kind: "talk" }, event);
  await makePost({ title: "Quick forms", author: "Bo Ray", kind: "talk" }, event);
  await makePost({ title: "Fewer queries", author: "Ivan Petrov" });
  await makePost({ title: "Django signals" }, blog);
  const title = page.getByRole("heading", { level: 1 });
  const link = (name: string) => page.getByRole("link", { name, exact: true });

  const admin = await browser.newPage();
  await signInAs(admin, "admin");
  await admin.goto(`${site.url}/admin/sources/${blog.id}`);
  await admin.getByText("Name an author").click();
  await admin.getByLabel("Their author").fill("Иван Петров");
  await press(admin, "Save author");
  await expect(admin.getByText("are by Иван Петров")).toBeVisible();
  await admin.goto(`${site.url}/authors/ivan-petrov`);
  await admin.getByRole("link", { name: "Edit", exact: true }).click();
  await admin.getByLabel("Into").fill("иван-петров");
  await press(admin, "Merge authors");
  await press(admin, "Yes, go ahead");
  await expect(admin.getByText("Merged into Иван Петров")).toBeVisible();

  await page.goto(`${site.url}/content/${talk.id}`);
  await expect(page.getByRole("heading", { name: "More from Иван Петров" })).toBeVisible();
  await expect(page.getByRole("heading", { name: "More from PonyCon" })).toBeVisible();
  await link("Bo Ray").click();
  await link("All authors").click();
  await page.getByLabel("Name").fill("петр");
  await press(page, "Find");
  await expect(link("Bo Ray")).toBeHidden();
  await link("Иван Петров").click();
  await expect(page.getByText("2 posts and 1 talk")).toBeVisible();
  await expectToFit(page);
  const address = page.url();
  const feed = await page.getByRole("main").getByRole("link", { name: "Feed" }).getAttribute("href");
  expect((await (await page.request.get(site.url + feed)).text()).match(/<\/entry>/g)).toHaveLength(3);

  await page.goto(`${site.url}/browse?q=ivan+petrov`);
  await page.getByText("Author:").getByRole("link").click();
  await expect(page).toHaveURL(address);
  await page.goto(`${site.url}/authors/ivan-petrov`);
  await expect(page).toHaveURL(address);
  await expect(title).toHaveText("Иван Петров");

  await page.getByText("Ask for this page to go").click();
  await page.getByLabel("Your email").fill("ivan@example.org");
  await press(page, "Send request");
  await expect(page.getByText("An admin will look at it")).toBeVisible();
  await admin.goto(`${site.url}/admin`);
  await press(admin, "Hide the page");
  await expect(admin.getByText("is hidden")).toBeVisible();
  expect((await page.goto(address))!.status()).toBe(404);
  await page.goto(`${site.url}/content/${talk.id}`);
  await expect(page.getByText("Иван Петров")).toBeVisible();
  await expect(link("Иван Петров")).toBeHidden();
});

test("a reviewer's former address leads to the one with all their letters", async ({ page }) => {
  const { actor } = await makeReview(await makePost());
  await db().update(users).set({ name: "Анна Ли" }).where(eq(users.id, actor.id));
  await page.goto(`${site.url}/reviewers/reviewer`);
  await expect(page).toHaveURL(encodeURI(`${site.url}/reviewers/анна-ли`));
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Анна Ли");
  for (const path of ["/reviewers/%25", "/authors/%2500"])
    expect((await page.request.get(site.url + path)).status(), path).toBe(404);
});

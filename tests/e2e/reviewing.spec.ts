import { expect, test, type Page } from "@playwright/test";
import { db } from "@/db/connection";
import { sessions } from "@/db/schema";
import { findReview } from "@/lib/curation/reviews/save";
import { makePost, unwrap } from "@/tests/support/factories";
import { alertOn, press, signInAs, signInLink, useSite } from "./site";

const site = useSite();

const reviewBox = (page: Page) => page.getByLabel("Review", { exact: true });

test("a shortlist is worked from the keyboard", async ({ page }) => {
  const [last, skipped, first] = [
    await makePost({ title: "Last" }),
    await makePost({ title: "Skipped" }),
    await makePost({ title: "First" }),
  ];
  const reviewer = await signInAs(page, "reviewer");
  const reach = async ({ title }: { title: string }) => {
    await expect(page.getByRole("heading", { name: title, exact: true })).toBeVisible();
    await expect(page.getByLabel("Keyboard shortcuts")).toBeChecked();
  };
  await page.getByRole("link", { name: "Review First" }).click();
  await reach(first);
  await page.keyboard.type("3mrSo 1 must skip this.");
  await page.keyboard.press("Control+Enter");
  await reach(skipped);
  await expect(reviewBox(page)).toHaveValue("");
  await expect(page.getByRole("link", { name: "Go back to that review" })).toHaveAttribute(
    "href",
    `/review/${first.id}`,
  );
  await page.keyboard.press("s");
  await reach(last);
  await page.keyboard.type("1p");
  await expect(page.getByText("Nothing is waiting here")).toBeVisible();
  await page.getByRole("link", { name: "Skipped" }).click();
  await expect(page.getByRole("link", { name: "Review Skipped" })).toBeVisible();

  const saved = async ({ id }: { id: number }) => unwrap(await findReview(reviewer, { contentId: id }));
  expect(await saved(first)).toMatchObject({
    level: "expert",
    mustRead: true,
    review: "So 1 must skip this.",
    published: true,
  });
  expect(await saved(last)).toMatchObject({ level: "beginner", mustRead: false });
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    async function write(page: Page, id: number, text: string) {
      await page.goto(`${site.url}/content/${id}`);
      await page.getByRole("radio", { name: "Expert" }).check();
      await reviewBox(page).fill(text);
    }

    test("a stale tab is shown the newer text, and keeps its own", async ({ page, context }) => {
      const { id } = await makePost();
      await signInAs(page, "reviewer");
      const otherTab = await context.newPage();
      await write(page, id, "From the old tab");
      await write(otherTab, id, "From the new tab");
      await press(otherTab, "Publish");
      await expect(otherTab.getByRole("article")).toContainText("From the new tab");

      await press(page, "Publish");
      await expect(alertOn(page)).toContainText("saved from somewhere else");
      await expect(page.getByText("From the new tab")).toBeVisible();
      await expect(reviewBox(page)).toHaveValue("From the old tab");
      await press(page, "Publish");
      await expect(page.getByRole("article")).toContainText("From the old tab");
    });

    test("an expired sign-in loses nothing", async ({ page, context }) => {
      const { id } = await makePost();
      const { email } = await signInAs(page, "reviewer");
      await write(page, id, "An hour's work");
      await db()
        .update(sessions)
        .set({ expires: new Date(0) });
      await press(page, "Publish");
      await expect(alertOn(page)).toContainText("expired");
      await expect(reviewBox(page)).toHaveValue("An hour's work");

      const otherTab = await context.newPage();
      await otherTab.goto(await signInLink(email));
      await press(otherTab, "Sign in");
      await expect(otherTab).toHaveURL(/review/);
      await press(page, "Publish");
      await expect(page.getByRole("article")).toContainText("An hour's work");
    });

    test("a reviewer lays a trail from content pages, and publishes it", async ({ page }) => {
      const posts = [await makePost(), await makePost()];
      await signInAs(page, "reviewer");
      await page.goto(`${site.url}/review/trails`);
      await page.getByLabel("Title").fill("A way");
      await page.getByLabel("Goal").fill("Get there.");
      await press(page, "Create trail");
      await page.waitForURL(/trails\/\d+/);
      const editor = page.url();
      for (const { id } of posts) {
        await page.goto(`${site.url}/content/${id}`);
        await page.getByText("Add to a trail").click();
        await press(page, "Add step");
        await expect(page.getByText("Added to “A way”.")).toBeVisible();
      }
      await page.goto(editor);
      await press(page, "Move up");
      await expect(page.getByRole("link", { name: `1. ${posts[1].title}` })).toBeVisible();
      await page.getByLabel("Published").check();
      await press(page, "Save trail");
      await page.getByRole("link", { name: "See it as readers do" }).click();
      await expect(page.getByRole("heading", { level: 2 })).toHaveText([posts[1].title, posts[0].title]);
    });
  });
}

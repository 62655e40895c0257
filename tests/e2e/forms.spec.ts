import { setTimeout as sleep } from "node:timers/promises";
import { expect, test, type Locator, type Page } from "@playwright/test";
import { eq, isNull } from "drizzle-orm";
import { db } from "@/db/connection";
import { reports, users } from "@/db/schema";
import { reportProblem } from "@/lib/curation/moderation/reports";
import { findReview } from "@/lib/curation/reviews/save";
import { createTrail } from "@/lib/curation/trails/edit";
import { addStep } from "@/lib/curation/trails/steps";
import { makeCaller, makePost, makeSource, unwrap } from "@/tests/support/factories";
import { alertOn, press, signInAs, signInLink, useSite } from "./site";

const site = useSite();

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

/** Twice at one spot, whatever is there by the second time. */
async function doubleClick(target: Locator, apartMs = 300) {
  await target.hover();
  const { mouse } = target.page();
  for (const pause of [apartMs, 0]) {
    await mouse.down();
    await mouse.up();
    await sleep(pause);
  }
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("a double click decides one thing, and what cannot be undone is asked first", async ({ page }) => {
      await db().delete(reports);
      for (const title of ["First", "Other"]) {
        const { id } = await makePost({ title });
        unwrap(await reportProblem({ client: "test", now: new Date() }, { contentId: id, reason: "dead" }));
      }
      const { email } = await makeCaller("reviewer");
      await signInAs(page, "admin");
      await page.waitForLoadState("networkidle");
      await doubleClick(button(page, "Close report").first());
      await expect(page.getByRole("status")).toContainText("Closed the report on “First”.");
      expect(await db().$count(reports, isNull(reports.closedAt))).toBe(1);

      await page.goto(`${site.url}/admin/people`);
      const removed = await db().$count(users, isNull(users.role));
      await page
        .getByRole("listitem")
        .filter({ hasText: email })
        .getByRole("button", { name: "Remove" })
        .click();
      await expect(alertOn(page)).toContainText("They are signed out");
      expect(await db().$count(users, isNull(users.role))).toBe(removed);
      await doubleClick(button(page, "Yes, go ahead"));
      await expect(page.getByRole("status")).toContainText(`Removed ${email}.`);
      expect(await db().$count(users, isNull(users.role))).toBe(removed + 1);
    });

    test("saving a trail or moving a step keeps every note, whose links the preview shows", async ({
      page,
    }) => {
      const owner = await signInAs(page, "reviewer");
      const { id: trailId } = unwrap(await createTrail(owner, { title: "A way", goal: "Go.", level: "all" }));
      for (const title of ["One", "Two"])
        unwrap(await addStep(owner, { trailId, item: (await makePost({ title })).url }));
      await page.goto(`${site.url}/review/trails/${trailId}`);
      await page.getByLabel("Note on step 1").fill("Then [this](https://a.example/).");
      await press(page, "Save trail");
      await expect(page.getByRole("status")).toContainText("Saved the trail");
      await page.getByLabel("Note on step 2").fill("Start here.");
      await press(page, "Move up");
      await expect(page.getByRole("status")).toContainText("“Two” is now step 1.");
      await page.getByRole("link", { name: "Preview it" }).click();
      await expect(page.locator("ol .note")).toHaveText(["Start here.", "Then this."]);
      await expect(page.getByRole("link", { name: "this" })).toHaveAttribute("href", "https://a.example/");
    });

    test("neither Skip, a bad date nor Enter drops a review or publishes it", async ({ page }) => {
      const { id } = await makePost();
      const reviewer = await signInAs(page, "reviewer");
      await page.goto(`${site.url}/review/${id}?list=cited`);
      await page.getByRole("radio", { name: "Expert" }).check();
      await page.getByRole("radio", { name: "Outdated" }).check();
      await page.getByLabel("Review", { exact: true }).fill("Half a thought");
      await press(page, "Skip");
      await expect(alertOn(page)).toContainText("not saved");
      await page.getByLabel("Publish date").fill("04/31/2027");
      await page.locator("button[name=published][value='1']").click();
      await expect(alertOn(page)).toContainText("YYYY-MM-DD");
      await page.getByLabel("Publish date").fill("");
      await page.getByLabel("What to read instead").press("Enter");
      await expect(page.getByRole("status")).toContainText("Saved as a draft");
      expect(unwrap(await findReview(reviewer, { contentId: id }))).toMatchObject({
        review: "Half a thought",
        published: false,
      });
    });
  });
}

test.describe("a request whose answer the browser dropped for a second click", () => {
  test.use({ javaScriptEnabled: false });

  test("has signed in all the same, but no other page's button can use its link", async ({
    page,
    request,
  }) => {
    const link = await signInLink((await makeCaller("reviewer")).email);
    const actionOf = async () => site.url + (await page.locator("main form").getAttribute("action"));
    await page.goto(link);
    const anothers = await actionOf();
    await page.goto(link);
    await request.post(await actionOf(), { maxRedirects: 0 });
    await press(page, "Sign in");
    await expect(page).toHaveURL(`${site.url}/review`);
    expect((await request.post(anothers, { maxRedirects: 0 })).headers().location).toContain("Verification");
  });

  test("has filed one report", async ({ page, request }) => {
    const { id } = await makePost();
    await page.goto(`${site.url}/content/${id}`);
    await page.getByText("Report a problem").click();
    await page.getByLabel("It deserves a review").check();
    const multipart = await page
      .locator("form", { has: button(page, "Send report") })
      .evaluate((form: HTMLFormElement) => Object.fromEntries(new FormData(form)) as Record<string, string>);
    await request.post(page.url(), { multipart, headers: { origin: site.url } });
    await press(page, "Send report");
    await expect(page.getByText("on the reviewers’ shortlist")).toBeVisible();
    expect(await db().$count(reports, eq(reports.contentId, id))).toBe(1);
  });
});

test("typed tags are saved by Ctrl+Enter, and asked about before Skip drops them", async ({ page }) => {
  const { id } = await makePost();
  const reviewer = await signInAs(page, "reviewer");
  await page.goto(`${site.url}/review/${id}?list=cited`);
  await expect(page.getByLabel("Keyboard shortcuts")).toBeChecked();
  await page.getByRole("radio", { name: "Expert" }).check();
  await page.getByText("Correct topics and versions").click();
  await page.getByLabel("Django versions").fill("4.2");
  const questions: string[] = [];
  page.on("dialog", (dialog) => void dialog.dismiss().then(() => questions.push(dialog.message())));
  await press(page, "Skip");
  await expect.poll(() => questions).toEqual([expect.stringContaining("not saved")]);
  await page.getByLabel("Django versions").press("Control+Enter");
  await expect(page.getByRole("status")).toContainText("Saved the tags");
  await expect(page.getByRole("radio", { name: "Expert" })).toBeChecked();
  expect(unwrap(await findReview(reviewer, { contentId: id }))).toBeNull();
});

test("an author gets from a source's page to its requests, and undated posts count on the list", async ({
  page,
}) => {
  const source = await makeSource({ title: "Aardvark Notes" });
  await makePost({ published: null }, source);
  await page.goto(`${site.url}/sources`);
  await expect(page.getByRole("listitem").filter({ hasText: source.title })).toContainText("1 indexed");
  await page.getByRole("link", { name: source.title }).click();
  await page.getByRole("link", { name: "Ask for a change" }).click();
  await page.getByLabel("Contact email").fill("author@example.org");
  await page.getByLabel("Who are you?").fill("Its author.");
  await press(page, "Open my private page");
  await expect(page.getByText("Remove it from Cairn")).toBeVisible();
});

import AxeBuilder from "@axe-core/playwright";
import { expect, test, type Page } from "@playwright/test";
import { makeCaller } from "@/tests/support/factories";
import { loadSample } from "./sample";
import { signInAs, signInLink, useSite } from "./site";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

const site = useSite(() => ({ CAIRN_STARTER: "on" }));
let sample: Awaited<ReturnType<typeof loadSample>>;
test.beforeAll(async () => (sample = await loadSample()));

/** Each page is checked wide and light, then narrow and dark, with everything unfolded. */
async function check(page: Page, addresses: string[]) {
  test.slow();
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(`${page.url()}: ${error.message}`));
  page.on(
    "console",
    (message) => message.text().includes("Content Security Policy") && faults.push(message.text()),
  );
  page.on(
    "request",
    (request) => request.url().startsWith(site.url) || faults.push(`Loaded ${request.url()}`),
  );
  for (const address of addresses) {
    const response = await page.goto(new URL(address, site.url).href);
    expect(response!.status(), address).toBe(address.includes("missing") ? 404 : 200);
    await page.getByRole("main").waitFor();
    await page
      .locator("details")
      .evaluateAll((all) => all.forEach((details) => details.setAttribute("open", "")));
    for (const [width, colorScheme] of [
      [1280, "light"],
      [360, "dark"],
    ] as const) {
      await page.setViewportSize({ width, height: 800 });
      await page.emulateMedia({ colorScheme });
      const { violations, passes } = await new AxeBuilder({ page })
        .setLegacyMode()
        .options({ resultTypes: ["violations"] })
        .withTags(WCAG_22_AA)
        .analyze();
      expect(passes.map(({ id }) => id)).toEqual(expect.arrayContaining(["color-contrast", "target-size"]));
      faults.push(
        ...violations.map(({ id, nodes }) => `${address} (${colorScheme}): ${id} at ${nodes[0].html}`),
      );
      if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
        faults.push(`${address} scrolls sideways at ${width}`);
    }
  }
  expect(faults).toEqual([]);
}

test("public pages", async ({ page }) => {
  const { blog, orm, outdated, awkward, dead, token, authors, reviewer } = sample;
  await check(page, [
    /\S+\/setup\?token=\S+/.exec(site.output())![0],
    await signInLink((await makeCaller("reviewer")).email),
    ...[
      "/",
      "/browse?limit=10",
      "/browse?q=ponies&using=5.1",
      "/docs?q=ponies",
      "/browse?q=migartions&kind=docs",
      "/browse?q=zzzz&level=expert",
      "/browse?level=wrong",
    ],
    ...[
      "/must-reads",
      "/reviews",
      "/topics",
      "/topics/orm",
      "/django",
      "/django/5.1",
      "/upgrade",
      "/levels/beginner",
      "/packages",
      "/project",
      "/tools",
      "/packages/celery",
      "/browse?q=drf+vs+ninja",
      "/browse?q=celery+alternatives",
      "/weekly",
      "/authors",
      "/authors/ann-lee",
      "/sources",
      `/sources/${blog.slug}`,
    ],
    ...[orm, outdated, awkward, dead].map(({ id }) => `/content/${id}`),
    ...[
      "/trails",
      "/trails/make-the-orm-fast",
      "/suggest",
      `/suggest/${token}`,
      `/suggest/${authors}`,
      `/reviewers/${reviewer}`,
      "/about",
      "/sign-in",
      "/topics/missing",
    ],
  ]);
});

test("review and admin pages", async ({ page }) => {
  const { blog, outdated, awkward } = sample;
  await signInAs(page, "admin");
  await check(page, [
    ...[
      "/account",
      "/unsaved-review",
      "/review",
      `/review/${outdated.id}?list=cited`,
      "/review/mine",
      "/review/week",
      "/review/filtered",
      "/review/trails",
      "/review/trails/3?q=routing",
    ],
    ...[
      "/admin",
      "/admin/sources?q=pony",
      `/admin/sources/${blog.id}`,
      "/admin/authors",
      "/admin/authors/1",
      "/admin/content?q=able",
      `/admin/content/${awkward.id}`,
    ],
    ...["cited", "topics", "manuals", "releases", "people", "outbox", "audit"].map(
      (name) => `/admin/${name}`,
    ),
  ]);
});

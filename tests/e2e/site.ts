import { expect, test, type Page } from "@playwright/test";
import { connect, disconnect } from "@/db/connection";
import { createSignInLink } from "@/lib/people/accounts/people";
import { OPERATOR } from "@/lib/people/permissions";
import type { Role } from "@/lib/platform/vocabulary";
import { startSite, type Env, type Site } from "@/tests/support/cairn";
import { makeCaller, unwrap } from "@/tests/support/factories";
import { createDatabase } from "@/tests/support/postgres";

/** Gives a test file the production site on a database of its own, which the file can also reach directly. */
export function useSite(settings: () => Env | Promise<Env> = () => ({})) {
  const site = {} as Site;
  let database: Awaited<ReturnType<typeof createDatabase>>;
  test.beforeAll(async () => {
    database = await createDatabase(process.env.CAIRN_TEST_POSTGRES!);
    const defaults = { DATABASE_URL: database.url, CAIRN_STARTER: "off", CAIRN_SCHEDULER: "off" };
    Object.assign(site, await startSite({ ...defaults, ...(await settings()) }));
    process.env.CAIRN_URL = site.url;
    connect(database.url);
  });
  test.afterAll(async () => {
    await site.stop();
    await disconnect();
    await database.drop();
  });
  return site;
}

export async function signInLink(email: string) {
  return unwrap(await createSignInLink({ actor: OPERATOR, now: new Date() }, { email }));
}

/** Signs the page in as someone new. */
export async function signInAs(page: Page, role: Role) {
  const caller = await makeCaller(role, new Date());
  await page.goto(await signInLink(caller.email));
  await press(page, "Sign in");
  await expect(page.getByRole("link", { name: "Account" })).toBeVisible();
  return caller;
}

export function press(page: Page, name: string) {
  return page.getByRole("button", { name, exact: true }).click();
}

/** The form's own message, rather than the framework's route announcer. */
export function alertOn(page: Page) {
  return page.getByRole("main").getByRole("alert");
}

export async function expectToFit(page: Page) {
  const width = await page.locator("html").evaluate((root) => root.scrollWidth);
  expect(width, `${page.url()} scrolls sideways`).toBeLessThanOrEqual(page.viewportSize()!.width);
}

import fs from "node:fs";
import { expect, test } from "@playwright/test";
import { sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { makePost } from "@/tests/support/factories";
import { makeManual } from "@/tests/support/manuals";
import { temporaryFolder } from "@/tests/support/postgres";
import { startWebServer } from "@/tests/support/web";
import { press, signInAs, useSite } from "./site";

const FRAME = '  File "/home/ada/shop/views.py", line 12, in checkout\n    pay(basket["é"])\n';
const ERROR = "django.db.utils.OperationalError: (2006, 'MySQL server has gone away')";
const TRACEBACK = `Traceback (most recent call last):\n${FRAME.repeat(130)}${ERROR}`;

let hub: Awaited<ReturnType<typeof startWebServer>>;
let cache: string;
const site = useSite(async () => {
  hub = await startWebServer({ "*": (_, response) => void response.writeHead(503).end() });
  cache = temporaryFolder();
  return { CAIRN_MODEL: "", HF_ENDPOINT: hub.origin, NO_PROXY: "*", XDG_CACHE_HOME: cache };
});
test.beforeAll(async () => {
  await makePost({ title: "Celery to chew on", text: "Django said that the MySQL server has gone away." });
  await makePost({ title: "Postgres performance in 15 minutes" });
});
test.afterAll(async () => {
  await hub.close();
  fs.rmSync(cache, { recursive: true });
});

test("without the hub, the console and /admin say that search is by words", async ({ page }) => {
  await expect.poll(site.output).toContain("answered 503. Search is by words alone");
  await signInAs(page, "admin");
  await page.goto(`${site.url}/admin`);
  await expect(page.getByRole("region", { name: "Status" })).toContainText(/by words alone.*answered 503/);
  expect(site.output().match(/by words alone/g)).toHaveLength(1);
});

test("a whole traceback in the search box finds its error, and says what was searched for", async ({
  page,
}) => {
  await page.goto(`${site.url}/browse`);
  const main = page.getByRole("main");
  await main.getByRole("combobox", { name: "Search" }).fill(TRACEBACK);
  await press(page, "Search");
  await expect(main).toContainText("Searched for OperationalError 2006 MySQL server has gone away.");
  await expect(main.getByRole("listitem")).toHaveText([/Celery to chew on/]);
  await expect(main.getByRole("combobox", { name: "Search" })).toHaveValue(ERROR);
  await main.getByRole("link", { name: "Newest" }).click();
  await expect(main.getByRole("listitem")).toHaveText([/Celery to chew on/]);
});

test("pasting a traceback leaves only its error in the box", async ({ page }) => {
  await page.goto(`${site.url}/browse`, { waitUntil: "networkidle" });
  const box = page.getByRole("main").getByRole("combobox", { name: "Search" });
  await box.evaluate((input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", text);
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, TRACEBACK);
  await expect(box).toHaveValue(ERROR);
});

test("a question that nothing answers says so, and offers other places to ask", async ({ page, request }) => {
  const search = new URLSearchParams({ q: "log users out after 15 minutes of inactivity" });
  await page.goto(`${site.url}/browse?${search}`);
  const main = page.getByRole("main");
  await expect(main).toContainText(/Nothing here seems to answer this.*1 nearest result/);
  await expect(main.getByRole("link", { name: "the Django forum" })).toHaveAttribute(
    "href",
    `https://forum.djangoproject.com/search?${search}`,
  );
  const matchOf = async (query: unknown) =>
    (await (await request.get(`${site.url}/api/v1/content?${query}`)).json()).match;
  expect([await matchOf(search), await matchOf("q=celery"), await matchOf("")]).toEqual([
    "weak",
    "good",
    undefined,
  ]);
});

test("a setting completes, and its section stands above the posts", async ({ page }) => {
  await makeManual("django", "6.1", {
    "ref/settings/":
      '<h1>Settings</h1><h2 id="age">setting: CONN_MAX_AGE</h2><p>How long a connection lasts.</p>',
  });
  await makePost({ title: "Lasting connections", text: "Set CONN_MAX_AGE." });
  await page.goto(`${site.url}/browse`);
  await page.getByRole("main").getByRole("combobox", { name: "Search" }).fill("CONN_M");
  await page.getByRole("option", { name: "CONN_MAX_AGE" }).click();
  await expect(page.getByRole("main").getByRole("listitem")).toHaveText([
    /Django 6.1 › Settings/,
    /Lasting connections/,
  ]);
  await page.getByRole("link", { name: "More sections" }).click();
  const section = page.getByRole("link", { name: "CONN_MAX_AGE" });
  await expect(section).toHaveAttribute("href", "https://docs.djangoproject.com/en/6.1/ref/settings/#age");
});

test("a flood of searches is refused with 429, which nobody else is given", async () => {
  const ask = (path: string) => fetch(site.url + path);
  let flooding: Promise<Response>[] = [];
  // The first search waits for this lock, and the rest for their turns.
  await db().transaction(async (tx) => {
    await tx.execute(sql`lock table search_documents`);
    flooding = Array.from({ length: 34 }, (_, at) => ask(`/api/v1/content?q=flood${at}`));
    expect((await Promise.race(flooding)).status).toBe(429);
    const { status, headers } = await ask("/browse?q=flood");
    expect([status, headers.get("retry-after"), headers.get("cache-control")]).toEqual([
      429,
      "5",
      "private, no-store",
    ]);
  });
  expect((await Promise.all(flooding)).filter(({ ok }) => ok)).toHaveLength(33);
});

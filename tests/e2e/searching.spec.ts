import fs from "node:fs";
import { expect, test } from "@playwright/test";
import { makePost } from "@/tests/support/factories";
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

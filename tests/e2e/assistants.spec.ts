import { expect, test } from "@playwright/test";
import { sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { makePost } from "@/tests/support/factories";
import { mcpClient } from "@/tests/support/mcp";
import { press, useSite } from "./site";

const site = useSite();
const CODE = "from django.conf.urls import url\nSECRET = 'hunter2'\narea = models.GeneratedField()\n";
const AS_TEXT = { accept: "text/plain" };

test.beforeAll(async () => {
  await makePost({ title: "Celery in Django", text: "Run celery tasks. ".repeat(30) });
});

for (const mode of ["legacy", "auto"] as const) {
  test(`a client of the ${mode} kind has four read-only tools, and its code is not logged`, async () => {
    const { client, tools, call } = await mcpClient(site.url, { versionNegotiation: { mode } });
    expect(tools.filter((tool) => tool.annotations?.readOnlyHint).map(({ name }) => name)).toEqual([
      ...["search", "check_code", "upgrade_plan", "check_project"],
    ]);
    expect((await call("check_code", { code: CODE, using: "4.2" })).data.findings).toHaveLength(2);
    expect((await call("check_code", { code: CODE, using: 4.2 })).isError).toBe(true);
    expect((await call("check_project", { file: CODE })).isError).toBe(true);
    await client.close();
    expect(site.output()).not.toContain("hunter2");
  });
}

test("a call leaves the page cache as it was", async () => {
  const { client, call } = await mcpClient(site.url);
  // Written past the site, so that only a page drawn afresh has it. Tried again if the cache ran out by itself.
  await expect(async () => {
    const address = `${site.url}/browse?limit=${1 + (Date.now() % 99)}`;
    const before = await (await fetch(address)).text();
    await makePost({ published: new Date() });
    await call("check_code", { code: CODE, using: "4.2" });
    expect(await (await fetch(address)).text()).toBe(before);
  }).toPass({ timeout: 20_000 });
  await client.close();
});

test("calls are held to the limits of size and rate", async () => {
  const post = (params: object) =>
    fetch(`${site.url}/mcp`, {
      method: "POST",
      headers: { "content-type": "application/json", accept: "application/json, text/event-stream" },
      body: JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tools/call", params }),
    });
  const huge = await post({ name: "check_project", arguments: { file: "#".repeat(7 * 2 ** 20) } });
  expect([huge.status, await huge.text()]).toEqual([413, expect.stringContaining("6 MiB")]);

  let flood: Promise<Response>[] = [];
  await db().transaction(async (tx) => {
    await tx.execute(sql`lock table search_documents`);
    flood = Array.from({ length: 34 }, (_, at) => post({ name: "search", arguments: { q: `flood${at}` } }));
    expect((await Promise.race(flood)).status).toBe(429);
  });
  expect((await Promise.all(flood)).filter(({ ok }) => ok)).toHaveLength(33);
});

test("a terminal gets searches, plans and checks as text, and a program as JSON", async ({ request }) => {
  const api = `${site.url}/api/v1`;
  const found = await request.get(`${api}/content?q=celery`, { headers: AS_TEXT });
  expect(found.headers()["content-type"]).toBe("text/plain; charset=utf-8");
  expect(await found.text()).toMatch(/“Celery in Django” \(Blog.*\n {2}https:.*\n( {2}> .{1,76}\n)+\n/);
  const plan = await request.get(`${api}/upgrade?from=4.2&to=5.2`, { headers: AS_TEXT });
  expect(await plan.text()).toContain("index_together");

  const usual = { accept: "application/json, text/plain, */*" };
  const asked = await request.get(`${api}/content?q=ugettext_lazy`, { headers: usual });
  expect(await asked.json()).toMatchObject({ removed: [{ removedIn: "4.0" }], added: [] });
  expect(await (await request.get(`${api}/packages/DRF`)).json()).toMatchObject({
    name: "djangorestframework",
  });
  expect((await request.get(`${api}/packages/no-such-thing`)).status()).toBe(404);
  expect((await request.get(`${api}/upgrade?from=9.9`)).status()).toBe(400);

  const check = (data: string | Buffer) => request.post(`${api}/check-code?using=4.2`, { data });
  const { findings } = await (await check(CODE)).json();
  expect(findings).toMatchObject([{ line: 1 }, { line: 3 }]);
  expect(await (await check(Buffer.from(`\ufeff${CODE}`, "utf16le"))).json()).toMatchObject({ findings });
  expect((await check("#".repeat(200_001))).status()).toBe(413);
});

test("the instructions have this site's address", async ({ page, request }) => {
  expect(await (await request.get(`${site.url}/llms.txt`)).text()).toContain(`${site.url}/mcp`);
  await page.goto(`${site.url}/mcp`);
  await expect(page).toHaveURL(`${site.url}/tools`);
  await expect(page.getByRole("main")).toContainText(`${site.url}/api/v1/check-code`);
});

test("code pasted into the search box is checked, and again for another version", async ({ page }) => {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(`${site.url}/browse`);
  await page.evaluate((code) => navigator.clipboard.writeText(code), CODE);
  await page.getByRole("main").getByRole("combobox", { name: "Search" }).press("ControlOrMeta+V");
  const [answer] = await Promise.all([page.waitForResponse(/browse\?q=/), press(page, "Search")]);
  expect(answer.headers()["cache-control"]).toBe("private, no-store");
  const findings = page.getByRole("region", { name: "Your code" }).getByRole("listitem");
  await expect(findings).toHaveText([/removed in Django 4\.0.*Line 1/]);
  await expect(page.locator("a[href*=hunter2]")).toHaveCount(0);

  await page.getByLabel("I use Django").selectOption("4.2");
  await press(page, "Apply");
  await expect(findings).toHaveText([/Line 1/, /not available until Django 5\.0.*Line 3/]);
});

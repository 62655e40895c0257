import { expect, test, type Page } from "@playwright/test";
import { db } from "@/db/connection";
import { auditLog, sources } from "@/db/schema";
import { reportProblem } from "@/lib/curation/moderation/reports";
import { suggestSource } from "@/lib/curation/moderation/suggest";
import { saveReview } from "@/lib/curation/reviews/save";
import { setDisplayName } from "@/lib/people/accounts/profile";
import { makePost, makeSource, unwrap } from "@/tests/support/factories";
import { signInAs, useSite } from "./site";

const site = useSite();

/** The fields that a browser without JavaScript would send for the form that has this button. */
async function fieldsOf(page: Page, button: string) {
  const form = page.locator("form", { has: page.getByRole("button", { name: button, exact: true }) });
  return (await form.evaluate((element: HTMLFormElement) =>
    Object.fromEntries(new FormData(element)),
  )) as Record<string, string>;
}

test.describe("posting straight to a server action", () => {
  test.use({ javaScriptEnabled: false });

  test("changes nothing without an admin's session", async ({ page, browser, request }) => {
    const { id } = await makeSource();
    const address = `${site.url}/admin/sources/${id}`;
    await signInAs(page, "admin");
    await page.goto(address);
    const options = { multipart: await fieldsOf(page, "Deactivate"), headers: { origin: site.url } };
    const reviewer = await browser.newPage();
    await signInAs(reviewer, "reviewer");
    const state = async () => [await db().select().from(sources), await db().select().from(auditLog)];
    const before = await state();

    for (const sender of [request, reviewer.request]) {
      for (const target of [address, `${site.url}/about`]) await sender.post(target, options);
    }
    expect(await state()).toEqual(before);
    // The same request does work for the admin, so it was the session that was missing.
    await page.request.post(address, options);
    expect(await state()).not.toEqual(before);
  });

  test("with a forged X-Forwarded-For does not lift the rate limit", async ({ page, request }) => {
    await page.goto(`${site.url}/suggest`);
    const fields = await fieldsOf(page, "Send suggestion");
    const statuses = [];
    for (let sent = 0; sent < 21; sent++) {
      const multipart = {
        ...fields,
        url: `blog-${sent}.example`,
        title: "T",
        contact: `fan${sent}@example.org`,
        reason: "R",
      };
      const headers = {
        origin: site.url,
        "x-forwarded-for": `192.0.2.${sent}`,
        "x-cairn-client": String(sent),
      };
      const response = await request.post(`${site.url}/suggest`, { multipart, headers, maxRedirects: 0 });
      statuses.push((await response.text()).includes("too many") ? "refused" : response.status());
    }
    expect(statuses).toEqual([...Array(20).fill(303), "refused"]);
  });
});

test("hostile text stays text on every page", async ({ page }) => {
  const hostile = `"></script><img id=pwned src=x><script>document.title="pwned"</script>`;
  const admin = await signInAs(page, "admin");
  const source = await makeSource({ title: hostile });
  const post = await makePost(
    { title: hostile, summary: hostile, author: hostile, tags: [hostile], text: `Django 5.2 ${hostile}` },
    source,
  );
  const review = `${hostile} [click](javascript:alert(1)) ![](https://tracker.example/x.png)`;
  const visitor = { client: "test", now: new Date() };
  unwrap(await setDisplayName(admin, { name: hostile }));
  unwrap(
    await saveReview(admin, { contentId: post.id, review, level: "all", mustRead: true, published: true }),
  );
  unwrap(await reportProblem(visitor, { contentId: post.id, reason: "conduct", details: hostile }));
  const token = unwrap(
    await suggestSource(visitor, {
      url: "new.example",
      title: hostile,
      reason: hostile,
      contact: "a@example.org",
    }),
  );

  const paths = [
    "/",
    "/browse",
    `/browse?q=${encodeURIComponent(hostile)}`,
    `/content/${post.id}`,
    "/sources",
    `/sources/${source.slug}`,
    "/reviews",
    "/must-reads",
    `/suggest/${token}`,
    "/review/mine",
    "/admin",
    "/admin/content",
    "/admin/outbox",
    "/admin/audit",
  ];
  for (const path of paths) {
    await page.goto(site.url + path);
    await expect(page.getByRole("main"), path).toContainText(hostile);
    await expect(page.locator("img, [href^='javascript:']"), path).toHaveCount(0);
  }
});

test("only anonymous public pages may be shared, and every answer has the security headers", async ({
  page,
  request,
}) => {
  await signInAs(page, "reviewer");
  const cacheControl = async (sender: typeof request, path: string) => {
    const headers = (await sender.get(site.url + path)).headers();
    expect(headers["content-security-policy"]).toMatch(/default-src 'self'; script-src 'self' 'nonce-/);
    expect(headers["x-content-type-options"]).toBe("nosniff");
    return headers["cache-control"];
  };
  expect(await cacheControl(page.request, "/")).toBe("private, no-store");
  expect(await cacheControl(request, "/")).toContain("s-maxage=55");
  expect(await (await request.get(site.url)).text()).not.toContain('href="/account"');
  expect(await (await page.request.get(site.url)).text()).toContain('href="/account"');
  for (const path of ["/suggest", "/sign-in", "/content/999999", "/api/v1/content"])
    expect(await cacheControl(request, path)).toBe("private, no-store");
});

test("feeds answer conditional requests, and the API is open to other origins", async ({ request }) => {
  for (const path of ["/feed.xml", "/feed.json?level=expert", "/sources.opml"]) {
    const { etag } = (await request.get(site.url + path)).headers();
    expect((await request.get(site.url + path, { headers: { "if-none-match": etag } })).status()).toBe(304);
  }
  const refusal = await request.get(`${site.url}/api/v1/content?level=wizard`);
  expect([refusal.status(), refusal.headers()["access-control-allow-origin"]]).toEqual([400, "*"]);
  expect((await refusal.json()).error).toContain("level");
});

test("a method that Cairn has no use for is a 405", async ({ request }) => {
  for (const [method, path] of [
    ["TRACE", "/api/v1/topics"],
    ["POST", "/api/v1/content"],
    ["PROPFIND", "/"],
  ]) {
    const response = await request.fetch(site.url + path, { method });
    expect([response.status(), response.headers().allow]).toEqual([405, expect.stringContaining("GET")]);
  }
});

test("odd addresses are a 404 and an oversized upload a 413, never a crash", async ({ request }) => {
  for (const path of [
    "/content/0",
    "/content/1e3",
    "/content/99999999999",
    "/sources/%00",
    "/topics/none",
    "/django/9.9",
    "/trails/none",
    "/suggest/guess",
    "/api/v1/none",
  ]) {
    expect((await request.get(site.url + path)).status(), path).toBe(404);
  }
  expect((await request.post(`${site.url}/suggest`, { data: Buffer.alloc(3 * 2 ** 20) })).status()).toBe(413);
  const undeclared = {
    method: "POST",
    body: new Blob([Buffer.alloc(20 * 2 ** 20)]).stream(),
    duplex: "half",
  };
  const headers = { "content-type": "application/json" };
  await expect(fetch(`${site.url}/api/auth/signout`, { ...undeclared, headers })).rejects.toThrow();
  expect((await request.get(`${site.url}/api/health`)).status()).toBe(200);
});

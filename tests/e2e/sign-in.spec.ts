import { expect, test, type Page } from "@playwright/test";
import { OAuth2Server } from "oauth2-mock-server";
import { db } from "@/db/connection";
import { oauthAccounts } from "@/db/schema";
import { removePerson } from "@/lib/curation/reviews/removed-reviewers";
import { addPerson } from "@/lib/people/accounts/people";
import { OPERATOR } from "@/lib/people/permissions";
import { makeCaller, NOW, unwrap } from "@/tests/support/factories";
import { queuedMail } from "@/tests/support/reading";
import { startWebServer } from "@/tests/support/web";
import { alertOn, press, signInAs, signInLink, useSite } from "./site";

const operator = { actor: OPERATOR, now: NOW };

const endpoints = { authorize: "/login/oauth/authorize", token: "/login/oauth/access_token" };
const oauth = new OAuth2Server(undefined, undefined, { endpoints });
let gitHub: Awaited<ReturnType<typeof startWebServer>>;

const site = useSite(async () => {
  gitHub = await startWebServer({ "*": oauth.service.requestHandler });
  oauth.issuer.url = `${gitHub.origin}/login/oauth`;
  await oauth.issuer.keys.generate("RS256");
  // GitHub speaks plain OAuth, without OpenID's token.
  oauth.service.on("beforeResponse", ({ body }) => delete body.id_token);
  return { AUTH_GITHUB_ID: "cairn", AUTH_GITHUB_SECRET: "test-secret", CAIRN_GITHUB_URL: gitHub.origin };
});
test.afterAll(() => gitHub.close());

async function signInWithGitHub(page: Page, id: number, emails: { email: string; verified: boolean }[]) {
  gitHub.routes["/api/v3/user"] = JSON.stringify({ id, login: "pony", email: emails[0].email });
  gitHub.routes["/api/v3/user/emails"] = JSON.stringify(emails);
  await page.goto(`${site.url}/sign-in`);
  await press(page, "Sign in with GitHub");
}

test("GitHub lets in an invited, verified address, and asks for a display name", async ({ page }) => {
  unwrap(await addPerson(operator, { email: "invited@example.org", role: "reviewer" }));
  await signInWithGitHub(page, 1, [
    { email: "other@example.org", verified: true },
    { email: "Invited@example.org", verified: true },
  ]);
  await page.getByLabel("Display name").fill("Test Reviewer");
  await press(page, "Save");
  await expect(page).toHaveURL(`${site.url}/review`);
  expect((await page.goto(`${site.url}/admin/people`))!.status()).toBe(403);
});

test("GitHub lets in neither a stranger nor an unverified address", async ({ page }) => {
  const { email } = await makeCaller("admin");
  await signInWithGitHub(page, 2, [
    { email, verified: false },
    { email: "stranger@example.org", verified: true },
  ]);
  await expect(alertOn(page)).toContainText("no invitation");
});

test("GitHub withholding the addresses is not taken for a missing invitation", async ({ page }) => {
  gitHub.routes["/api/v3/user"] = JSON.stringify({ id: 7, login: "pony" });
  gitHub.routes["/api/v3/user/emails"] = (_, response) => void response.writeHead(403).end("{}");
  await page.goto(`${site.url}/sign-in`);
  await press(page, "Sign in with GitHub");
  await expect(alertOn(page)).toContainText("did not give Cairn your email addresses");
});

test("a token endpoint that hangs ends in a message", async ({ page }) => {
  gitHub.routes[endpoints.token] = () => {};
  await page.goto(`${site.url}/sign-in`);
  await press(page, "Sign in with GitHub");
  await expect(alertOn(page)).toContainText("GitHub did not answer", { timeout: 60_000 });
  delete gitHub.routes[endpoints.token];
});

const verified = (email: string) => [{ email, verified: true }];

async function expectSignedInAs(page: Page, email: string) {
  await page.goto(`${site.url}/account`);
  await expect(page.getByText(`Signed in as ${email}`)).toBeVisible();
}

test("going through GitHub while someone else is signed in never opens their account", async ({ page }) => {
  const admin = await signInAs(page, "admin");
  const reviewer = await makeCaller("reviewer");
  await signInWithGitHub(page, 3, verified(reviewer.email));
  await expect(alertOn(page)).toContainText("Sign out first");
  await expectSignedInAs(page, admin.email);

  await page.context().clearCookies();
  await signInWithGitHub(page, 3, verified(reviewer.email));
  await expect(page).toHaveURL(`${site.url}/review`);
  await expectSignedInAs(page, reviewer.email);
});

test("a wrong link that is already stored is harmless, and its sessions end", async ({ page, browser }) => {
  const elsewhere = await browser.newPage();
  const admin = await signInAs(elsewhere, "admin");
  const reviewer = await makeCaller("reviewer");
  await db()
    .insert(oauthAccounts)
    .values({ userId: admin.actor.id, type: "oauth", provider: "github", providerAccountId: "4" });

  await signInWithGitHub(page, 4, verified(reviewer.email));
  await expect(page).toHaveURL(`${site.url}/review`);
  await expectSignedInAs(page, reviewer.email);
  await elsewhere.goto(`${site.url}/admin`);
  await expect(elsewhere).toHaveURL(/\/sign-in/);
});

test("a link stops working once the address has left the GitHub account", async ({ page }) => {
  const { email } = await makeCaller("reviewer");
  await signInWithGitHub(page, 5, verified(email));
  await expect(page).toHaveURL(`${site.url}/review`);
  await page.context().clearCookies();
  await signInWithGitHub(page, 5, verified("new-job@example.org"));
  await expect(alertOn(page)).toContainText("no invitation");
});

test("the account page shows the link, and removes it", async ({ page }) => {
  const { email } = await makeCaller("reviewer");
  await signInWithGitHub(page, 6, verified(email));
  await expect(page).toHaveURL(`${site.url}/review`);
  await page.goto(`${site.url}/account`);
  await expect(page.getByText("Linked to pony")).toBeVisible();
  await press(page, "Remove the link");
  await expect(page.getByText("No GitHub account is linked.")).toBeVisible();
  await expectSignedInAs(page, email);
});

test("a link survives a mail scanner, and then works once", async ({ page, request }) => {
  const link = await signInLink((await makeCaller("reviewer")).email);
  const formAction = /action="(\/api\/auth[^"]+)"/.exec(await (await request.get(link)).text())![1];
  await request.get(site.url + formAction.replaceAll("&amp;", "&"));
  await page.goto(link);
  await press(page, "Sign in");
  await expect(page).toHaveURL(`${site.url}/review`);
  await page.goto(link);
  await expect(alertOn(page)).toContainText("has been used");
});

test("a removed reviewer is out on their next request", async ({ page }) => {
  const { email } = await signInAs(page, "reviewer");
  unwrap(await removePerson(operator, { email }));
  await page.reload();
  await expect(page).toHaveURL(/\/sign-in/);
});

test("a forged Host header reaches no mailed link, and signing in redirects nowhere else", async ({
  browser,
  request,
}) => {
  const { email } = await makeCaller("reviewer");
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(`${site.url}/sign-in`);
  const fields = await page
    .locator("main form")
    .first()
    .evaluate((form: HTMLFormElement) => Object.fromEntries(new FormData(form)));
  const headers = { host: "evil.example", origin: "http://evil.example" };
  await request.post(`${site.url}/sign-in`, {
    multipart: { ...(fields as Record<string, string>), email },
    headers,
  });
  const { body } = (await queuedMail()).find(({ recipient }) => recipient === email)!;
  expect(body).toContain(`${site.url}/sign-in/confirm`);

  const query = new URLSearchParams({
    email,
    token: /token=(\S+)/.exec(body)![1],
    callbackUrl: "https://evil.example/",
  });
  const response = await request.post(`${site.url}/api/auth/callback/email?${query}`, { maxRedirects: 0 });
  expect(response.headers().location).toBe("/review");
});

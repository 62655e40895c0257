import { expect, test } from "@playwright/test";
import { startSmtpServer } from "@/tests/support/smtp";
import { htmlPage, rss, startWebServer } from "@/tests/support/web";
import { press, useSite } from "./site";

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    let smtp: Awaited<ReturnType<typeof startSmtpServer>>;
    let blog: Awaited<ReturnType<typeof startWebServer>>;
    const site = useSite(async () => {
      [smtp, blog] = await Promise.all([startSmtpServer(), startWebServer()]);
      return { SMTP_URL: smtp.url, CAIRN_SCHEDULER: "auto", CAIRN_FETCH_HOURS: "0.0005" };
    });
    test.afterAll(() => Promise.all([smtp.close(), blog.close()]));

    async function linkMailedTo(address: string, path: string) {
      const pattern = new RegExp(`${site.url}${path}\\S*`);
      const find = () =>
        smtp.mails
          .filter(({ to }) => to.includes(address))
          .flatMap(({ body }) => pattern.exec(body) ?? [])
          .at(-1);
      await expect.poll(find).toBeTruthy();
      return find()!;
    }

    test("a suggestion becomes a must-read that a beginner finds", async ({ browser }) => {
      const newPerson = async () =>
        (await browser.newContext({ javaScriptEnabled, baseURL: site.url })).newPage();
      const [fan, admin, reader] = [await newPerson(), await newPerson(), await newPerson()];
      const post = { link: `${blog.origin}/signals/`, title: "Testing Django signals" };
      blog.routes["/"] = htmlPage("Pony Notes", {
        head: `<link rel="alternate" type="application/rss+xml" href="/rss">`,
      });
      blog.routes["/rss"] = rss([post]);

      await test.step("the operator creates the first admin", async () => {
        await admin.goto(/\S+\/setup\?token=\S+/.exec(site.output())![0]);
        await admin.getByLabel("Email").fill("admin@example.org");
        await admin.getByLabel("Display name").fill("Test Admin");
        await press(admin, "Create account");
        await press(admin, "Sign in");
        await admin.getByRole("link", { name: "Account" }).click();
        await press(admin, "Sign out");
        await expect(admin.getByRole("heading", { name: "Find your way" })).toBeVisible();
      });

      await test.step("someone suggests a blog, getting a field wrong first", async () => {
        await fan.goto("/suggest");
        await fan.getByLabel("Address").fill(blog.origin);
        await fan.getByLabel("Title").fill("Pony Notes");
        await fan.getByLabel("Contact").fill("fan");
        await fan.getByLabel("Reason").fill("Clear and kind.");
        await press(fan, "Send suggestion");
        await expect(fan.getByLabel("Contact")).toHaveAccessibleDescription(/Enter an email address/);
        await expect(fan.getByLabel("Reason")).toHaveValue("Clear and kind.");
        await fan.getByLabel("Contact").fill("fan@example.org");
        await press(fan, "Send suggestion");
        await expect(fan.getByText("waiting for an admin")).toBeVisible();
      });

      await test.step("the admin follows the email, signs in and approves", async () => {
        await admin.goto(await linkMailedTo("admin@example.org", "/admin/sources/"));
        await admin.getByLabel("Email").fill("admin@example.org");
        await press(admin, "Email me a link");
        await admin.goto(await linkMailedTo("admin@example.org", "/sign-in/confirm"));
        await press(admin, "Sign in");
        await expect(admin.getByText("Clear and kind.")).toBeVisible();
        await expect(admin.getByRole("link", { name: post.title })).toBeVisible();
        await press(admin, "Approve");
        await expect(admin.getByText("Approved 1 source.")).toBeVisible();
        await fan.goto(await linkMailedTo("fan@example.org", "/suggest/"));
        await expect(fan.getByRole("heading", { name: "Approved" })).toBeVisible();
      });

      await test.step("the admin reviews what the fetch brought", async () => {
        await expect
          .poll(async () => (await fetch(`${site.url}/api/v1/content`)).text())
          .toContain(post.title);
        await admin.goto("/review");
        await admin.getByRole("link", { name: `Review ${post.title}` }).click();
        await admin.getByRole("radio", { name: "Beginner" }).check();
        await admin.getByLabel("Must-read").check();
        await admin.getByLabel("Review", { exact: true }).fill("Start with `Signal.send`.");
        await press(admin, "Publish and next");
        await expect(admin.getByText("Nothing is waiting here")).toBeVisible();
      });

      await test.step("a reader finds it under Beginner", async () => {
        await reader.goto("/");
        await reader.getByRole("link", { name: /^Beginner/ }).click();
        const row = reader.getByRole("listitem").filter({ hasText: post.title });
        await expect(row).toContainText("Must-read");
        await expect(row).toContainText("Start with Signal.send. — Test Admin");
        await expect(row.getByRole("link", { name: post.title, exact: true })).toHaveAttribute(
          "href",
          post.link,
        );

        await row.getByRole("link", { name: "Details" }).click();
        await reader.getByText("Report a problem").click();
        await reader.getByLabel("It is outdated").check();
        await press(reader, "Send report");
        await expect(reader.getByText("An admin will look at it")).toBeVisible();
        expect((await reader.goto("/content/999"))!.status()).toBe(404);
        await expect(reader.getByRole("heading", { level: 1 })).toHaveText(/trail ends here|Not Found/);
      });

      await test.step("the site picks up a new post by itself", async () => {
        blog.routes["/rss"] = rss([{ link: `${blog.origin}/new/`, title: "Django forms, afresh" }, post]);
        await expect
          .poll(async () => (await fetch(`${site.url}/browse`)).text(), { timeout: 60_000 })
          .toContain("Django forms, afresh");
      });

      expect(site.output()).not.toMatch(/@example\.org|confirm\?token|"level":"error"/);
    });
  });
}

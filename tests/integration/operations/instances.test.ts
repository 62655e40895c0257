import fs from "node:fs";
import path from "node:path";
import { readMigrationFiles } from "drizzle-orm/migrator";
import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { startSite, type Env, type Site } from "@/tests/support/cairn";
import { createDatabase, temporaryFolder } from "@/tests/support/postgres";
import { startSmtpServer } from "@/tests/support/smtp";
import { rss, startWebServer } from "@/tests/support/web";
import { submitForm } from "./forms";
import { json, PATIENTLY, query, statusOf } from "./support";

const ADMIN = "admin@example.org";
const FEEDS = ["/a.xml", "/b.xml", "/c.xml", "/d.xml", "/e.xml", "/f.xml"];
const SLOW_FEED_MS = 500;

const folder = temporaryFolder();
const database = await createDatabase(inject("postgresUrl"));
const smtp = await startSmtpServer();
const blogs = await startWebServer({
  // Slow, so that both timers come round while the feeds are still being fetched.
  "*": ({ url }, response) => {
    const feed = rss([{ title: `Django news from ${url}`, link: `https://posts.example${url}/1` }]);
    setTimeout(() => response.end(feed), SLOW_FEED_MS);
  },
});
const env: Env = { DATABASE_URL: database.url, SMTP_URL: smtp.url };
const count = async (rows: string) => (await query(database.url, `select from ${rows}`)).length;

let sites: [Site, Site];

beforeAll(async () => {
  sites = await Promise.all([startSite(env), startSite(env)]);
  const list = path.join(folder, "blogs.opml");
  const outlines = FEEDS.map((feed) => `<outline text="${feed}" xmlUrl="${blogs.origin}${feed}"/>`);
  fs.writeFileSync(list, `<opml version="2.0"><body>${outlines.join("")}</body></opml>`);
  await json(["import", list], env);
  await json(["user", "add", ADMIN, "--role", "admin"], env);
});

afterAll(async () => {
  await Promise.all(sites.map((site) => site.stop()));
  await Promise.all([database.drop(), blogs.close(), smtp.close()]);
  fs.rmSync(folder, { recursive: true });
});

test("two instances that start together migrate and seed once", async () => {
  const migrations = readMigrationFiles({ migrationsFolder: "db/migrations" });
  expect(await count("drizzle.__drizzle_migrations")).toBe(migrations.length);
  expect(await count("trails group by title having count(*) > 1")).toBe(0);
  for (const site of sites) {
    expect(await statusOf(`${site.url}/trails/your-first-django-site`)).toBe(200);
    expect(site.output()).not.toContain('"level":"error"');
  }
});

test("a session begun on one is good on the other", async () => {
  const { url: link } = await json(["user", "link", ADMIN], env);
  const signIn = new URLSearchParams({ token: new URL(link).searchParams.get("token")!, email: ADMIN });
  const { headers } = await fetch(`${sites[0].url}/api/auth/callback/email?${signIn}`, {
    method: "POST",
    headers: { origin: sites[0].url },
    redirect: "manual",
  });
  const cookie = headers
    .getSetCookie()
    .map((line) => line.split(";")[0])
    .join("; ");

  expect(await statusOf(`${sites[1].url}/account`)).toBe(307);
  expect(await statusOf(`${sites[1].url}/account`, { headers: { cookie } })).toBe(200);
});

test("they share a rate limit, and send each mail once", async () => {
  const refused: boolean[] = [];
  for (let attempt = 0; attempt < 12; attempt += 1) {
    const answer = await submitForm(`${sites[attempt % 2]!.url}/sign-in`, { email: ADMIN });
    refused.push((await answer.text()).includes("too many"));
  }
  expect(refused).toEqual([...Array(10).fill(false), true, true]);

  await expect.poll(() => count("outbox where sent_at is null"), PATIENTLY).toBe(0);
  expect(smtp.mails).toHaveLength(10);
});

test("they fetch each feed once", async () => {
  await expect.poll(() => count("fetch_history where ok"), PATIENTLY).toBe(FEEDS.length);
  const asked = blogs.requests.map(({ url }) => url!).filter((url) => FEEDS.includes(url));
  expect(asked.sort()).toEqual(FEEDS);
  expect(await count("content where url like 'https://posts.example/%'")).toBe(FEEDS.length);
});

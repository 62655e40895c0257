import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { djangoManual, ponyManual, zipOf } from "@/tests/support/built-manuals";
import { cairn } from "@/tests/support/cairn";
import { useDatabase } from "@/tests/support/database";
import { temporaryFolder } from "@/tests/support/postgres";
import { storedRows } from "@/tests/support/reading";
import { htmlPage, rss, startWebServer } from "@/tests/support/web";

const database = useDatabase();
const folder = temporaryFolder();
afterAll(() => fs.rmSync(folder, { recursive: true }));

const run = (...args: string[]) => cairn(args, { DATABASE_URL: database.url, CAIRN_STARTER: "off" });
const json = async (...args: string[]) => JSON.parse((await run(...args, "--json")).stdout);

function save(name: string, text: string | Buffer) {
  const file = path.join(folder, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
  return file;
}

test("preview needs no database, and no feed can drive the terminal", async () => {
  const item = {
    url: "/a/",
    title: "Red \x1b[31m\x9b2J",
    content_text: "Text.",
    date_published: "2026-03-01T10:00:00+01:00",
    tags: ["ORM"],
  };
  const file = save(
    "feed.json",
    JSON.stringify({ version: "https://jsonfeed.org/version/1.1", title: "Notes", items: [item] }),
  );
  const preview = (...args: string[]) =>
    cairn(["preview", file, "--base", "https://a.example/feed", ...args], {
      DATABASE_URL: "postgres://127.0.0.1:1/none",
    });
  expect(JSON.parse((await preview("--json")).stdout)).toEqual({
    title: "Notes",
    entries: [
      {
        url: "https://a.example/a/",
        title: expect.any(String),
        published: "2026-03-01T09:00:00Z",
        author: null,
        tags: ["ORM"],
        summary: "Text.",
      },
    ],
  });
  expect((await preview()).stdout).toMatch(/^[\P{Cc}\n]*Red[\P{Cc}\n]*$/u);
});

test.each([
  [["preview", "missing.xml"], /no such file/],
  [["preview", save("huge.xml", Buffer.alloc(16 * 2 ** 20, " "))], /too large/],
  [["import", save("page.xml", htmlPage("Home"))], /HTML/],
  [["import", path.dirname(save("empty/.keep", ""))], /holds no feeds/],
  [["import", "http://127.0.0.1/feed.xml"], /source add/],
  [["user", "link", "nobody@example.org"], /no account/],
  [["user", "add", "a@example.org", "--role", "boss"], /reviewer or admin/],
])("%j fails with one line that names the cause", async (args, cause) => {
  const { code, stdout, stderr } = await run(...args);
  expect({ code, stdout, lines: stderr.trim().split("\n") }).toEqual({
    code: 1,
    stdout: "",
    lines: [expect.stringMatching(cause)],
  });
});

test("a folder of feeds goes in under the addresses in its index, despite one bad file", async () => {
  save("feeds/bad.xml", "");
  save("feeds/good.rss", rss([{ link: "/post/", title: "Django forms" }]));
  save("feeds/INDEX.tsv", "file\tfeed_url\r\ngood.rss\thttps://a.example/rss\r\n");
  expect(await run("import", path.join(folder, "feeds"))).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^bad\.xml: .*empty/),
  });
  expect(await storedRows()).toMatchObject([{ url: "https://a.example/post/" }]);
  expect(await json("import", path.join(folder, "feeds"))).toMatchObject({
    added: 0,
    updated: 0,
    unchanged: 1,
  });
});

test("a home page is added as its feed, and fetched only once it is approved", async () => {
  const web = await startWebServer({
    "/": htmlPage("Home", { head: `<link rel="alternate" type="application/rss+xml" href="/rss">` }),
  });
  onTestFinished(web.close);
  web.routes["/rss"] = rss([{ link: `${web.origin}/post/`, title: "Django forms" }]);

  expect(await json("source", "add", web.origin)).toMatchObject({
    url: `${web.origin}/rss`,
    status: "pending",
  });
  expect(await json("fetch")).toMatchObject({ fetched: 0 });
  await run("source", "approve", "pony-notes");
  expect(await json("fetch")).toMatchObject({ fetched: 1, added: 1 });
  expect(await json("source", "list")).toMatchObject([
    { slug: "pony-notes", active: true, lastChecked: expect.any(String) },
  ]);
});

test("docs stores a zip or a folder at once, keeps it past a bad one, and removes it", async () => {
  const zip = await zipOf(djangoManual("5.2"));
  for (const [name, text] of Object.entries(ponyManual())) save(`pony/${name}`, text);
  await run("docs", "add", save("django.zip", zip), "--package", "Django");
  await run(
    "docs",
    "add",
    path.join(folder, "pony"),
    "--package",
    "pony",
    "--base",
    "https://pony.example/docs",
  );
  const refused = await run("docs", "add", save("cut.zip", zip.subarray(0, 900)), "--package", "django");
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining("damaged") });
  expect(await json("docs", "list")).toMatchObject([
    { package: "django", release: "5.2", url: "https://docs.djangoproject.com/en/5.2/", pages: 4 },
    { package: "pony", release: null, url: "https://pony.example/docs/", pages: 3 },
  ]);
  expect((await run("docs", "remove", "--package", "pony")).stdout).toBe("Removed the manual of pony.\n");
});

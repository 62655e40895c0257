import { expect, test } from "vitest";
import { migrate } from "@/db/migrate";
import { cairn, freePort, type Env } from "@/tests/support/cairn";
import { answer, serve } from "@/tests/support/servers";
import { breakableLink, databaseForTest, PATIENTLY, query, siteForTest, statusOf } from "./support";

/** The one line with which `cairn start` gives up. */
async function refusal(env: Env) {
  const { code, stderr } = await cairn(["start"], { PORT: String(await freePort()), ...env });
  expect(code).toBe(1);
  expect(stderr).toMatch(/^.+\n$/);
  return stderr;
}

const unreachable = async () => `postgres://cairn:hunter2@127.0.0.1:${await freePort()}/cairn`;

test("a taken port is named", async () => {
  const { port } = new URL((await serve()).origin);
  const line = await refusal({ PORT: port, DATABASE_URL: await unreachable() });
  expect(line).toContain(`Port ${port} is already in use`);
});

test("an unreachable database is named, without its password", async () => {
  const line = await refusal({ DATABASE_URL: await unreachable() });
  expect(line).toMatch(/DATABASE_URL.*ECONNREFUSED/);
  expect(line).not.toContain("hunter2");
});

test.each([
  ["PORT", "eighty"],
  ["DATABASE_URL", "mysql://127.0.0.1/cairn"],
  ["CAIRN_DATA_DIR", import.meta.filename],
])("a bad %s is named", async (name, value) => {
  expect(await refusal({ [name]: value })).toMatch(new RegExp(`^${name} `));
});

test("a missing Inngest event key is named", async () => {
  expect(await refusal({ INNGEST_SIGNING_KEY: "abcdef" })).toMatch(/^INNGEST_EVENT_KEY is not set/);
});

test("the site registers with Inngest by itself, and says so until it has", async () => {
  const inngest = await serve({ "*": answer(500, {}, "Not yet") });
  const keys = { INNGEST_SIGNING_KEY: "abcdef", INNGEST_EVENT_KEY: "key", INNGEST_BASE_URL: inngest.origin };
  const site = await siteForTest({ ...keys, DATABASE_URL: await databaseForTest(), CAIRN_STARTER: "off" });
  const problems = async () => (await (await fetch(`${site.url}/api/health`)).json()).problems;
  await expect.poll(problems, PATIENTLY).toEqual(["Cairn could not register with Inngest."]);

  inngest.routes["*"] = answer(200, { "content-type": "application/json" }, '{"ok":true}');
  await expect.poll(problems, PATIENTLY).toEqual([]);
  expect(inngest.requests.at(-1)!.url).toMatch(/^\/fn\/register/);
});

test("an older release refuses a newer database, and leaves it alone", async () => {
  const DATABASE_URL = await databaseForTest();
  await migrate(DATABASE_URL);
  await query(
    DATABASE_URL,
    `insert into drizzle.__drizzle_migrations (hash, created_at)
     select 'from a later release', max(created_at) + 1 from drizzle.__drizzle_migrations`,
  );
  expect(await refusal({ DATABASE_URL })).toContain("newer release");
  expect(await query(DATABASE_URL, "select from topics")).toEqual([]);
});

test("while the database is down the site says so, and then recovers by itself", async () => {
  const link = await breakableLink(await databaseForTest());
  const site = await siteForTest({ DATABASE_URL: link.url, CAIRN_STARTER: "off" });
  const statuses = () =>
    Promise.all(["/browse", "/api/v1/content", "/api/health"].map((path) => statusOf(site.url + path)));
  expect(await statuses()).toEqual([200, 200, 200]);

  link.cut();
  await expect.poll(statuses, PATIENTLY).toEqual([503, 503, 503]);
  const page = await fetch(`${site.url}/sources`);
  expect(page.headers.get("cache-control")).toContain("no-store");
  expect(await page.text()).toContain("The database is unavailable");
  expect(site.output()).toMatch(/"database.down","cause":"\w+/);

  await link.mend();
  await expect.poll(statuses, PATIENTLY).toEqual([200, 200, 200]);
  expect(await site.stop()).toBe(0);
});

test("a request that cannot be decoded is refused, and is not the server's fault", async () => {
  const { url } = await siteForTest({ DATABASE_URL: await databaseForTest(), CAIRN_STARTER: "off" });
  for (const path of ["/topics/%ff", "/content/%", "/api/v1/%c3%28", "/sources/%00"])
    expect(await statusOf(url + path), path).toBe(404);
  for (const [type, body] of [
    ["multipart/form-data; boundary=b", '--b\r\nContent-Disposition: form-data; name="url"\r\n\r\ncut o'],
    ["multipart/form-data; boundary=b", ""],
    ["multipart/form-data", "no boundary"],
    [
      "multipart/form-data; boundary=b",
      '--b\r\nContent-Disposition: form-data; name="url"\r\n\r\nx\r\n--b--\r\n',
    ],
  ]) {
    const headers = { "content-type": type, origin: url };
    expect(await statusOf(`${url}/suggest`, { method: "POST", headers, body }), body).toBe(400);
  }
});

import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { parseSettings } from "@/lib/platform/settings";
import { json, query, statusOf } from "@/tests/integration/operations/support";
import { cairn, startSite, type Site } from "@/tests/support/cairn";
import { createDatabase } from "@/tests/support/postgres";
import * as released from "./first-release";

let database: Awaited<ReturnType<typeof createDatabase>>;
let site: Site;
const get = async (path: string) => (await fetch(site.url + path)).json();

beforeAll(async () => {
  database = await createDatabase(inject("postgresUrl"));
  await released.fillAsFirstRelease(database.url);
  await query(
    database.url,
    "insert into sessions select 'admin', id, '2999-01-01' from users where role = 'admin'",
  );
  site = await startSite({ DATABASE_URL: database.url, CAIRN_STARTER: "off", CAIRN_SCHEDULER: "off" });
});

afterAll(async () => {
  await site.stop();
  await database.drop();
});

test.each(released.PUBLIC_ROUTES)("%s still answers", async (path) => {
  expect(await statusOf(site.url + path)).toBe(200);
});

test.each(released.SIGNED_IN_ROUTES)("%s still answers an admin", async (path) => {
  expect(await statusOf(site.url + path, { headers: { cookie: "authjs.session-token=admin" } })).toBe(200);
});

test("a sign-in link still answers", async () => {
  const { url } = await json(["user", "link", "reviewer-2@example.org"], site.env);
  expect(new URL(url).pathname).toBe("/sign-in/confirm");
  expect(await statusOf(url)).toBe(200);
});

test("a suggester's link still answers", async () => {
  const [suggestion] = await query(database.url, "select token from suggestions");
  expect(await statusOf(`${site.url}/suggest/${suggestion!.token}`)).toBe(200);
});

test("/api/inngest still answers, with Inngest configured", async () => {
  const env = { DATABASE_URL: database.url, CAIRN_STARTER: "off", INNGEST_DEV: "http://127.0.0.1:9" };
  const withInngest = await startSite(env);
  expect(await statusOf(`${withInngest.url}/api/inngest`).finally(withInngest.stop)).toBe(200);
});

test.each(Object.entries(released.API_FIELDS))("%s still has its fields", async (path, fields) => {
  const answer = await get(path);
  for (const field of fields) expect(answer).toHaveProperty(field);
});

test("the API still takes its parameters, and describes outdated APIs", async () => {
  const { paths } = await get("/api/v1/openapi.json");
  for (const [path, names] of Object.entries(released.API_PARAMETERS)) {
    expect(paths[path].get.parameters.map(({ name }) => name)).toEqual(expect.arrayContaining(names));
  }
  const item = paths["/content/{id}"].get.responses[200].content["application/json"].schema;
  expect(item.properties.outdated.items.required).toEqual(expect.arrayContaining(released.OUTDATED_FIELDS));
});

test.each(Object.entries(released.COMMAND_FLAGS))("cairn %s still has its flags", async (command, flags) => {
  const { stdout } = await cairn([...command.split(" "), "--help"]);
  // An unknown command gets its parent's help.
  expect(stdout).toMatch(new RegExp(`^Usage: cairn (\\w+\\|)?${command}\\b`));
  for (const flag of [...flags, "--json"]) expect(stdout).toContain(`  ${flag} `);
});

test("every setting is still read", () => {
  expect(Object.keys(parseSettings({}))).toEqual(expect.arrayContaining(released.SETTINGS));
});

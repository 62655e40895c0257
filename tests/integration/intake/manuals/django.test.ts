import { afterEach, expect, test, vi } from "vitest";
import { db } from "@/db/connection";
import { releases } from "@/db/schema";
import { failingManuals } from "@/lib/intake/manuals/due";
import { deleteManual, importManual } from "@/lib/intake/manuals/manage";
import { DAY, later } from "@/lib/platform/time";
import { listZip } from "@/lib/reading/zip";
import { djangoManual, ponyManual, zipOf, type Files } from "@/tests/support/built-manuals";
import { useDatabase } from "@/tests/support/database";
import { NOW, unwrap } from "@/tests/support/factories";
import { pathsAsked } from "@/tests/support/servers";
import { listed, operator, readManuals, serveFiles, storedSections } from "./support";

useDatabase();
afterEach(() => void vi.unstubAllEnvs());

const RELEASES = ["6.1", "6.0", "5.2", "4.2"];
const nameOf = (release: string) => `django-docs-${release}-en.zip`;
const releasesListed = async () => (await listed()).map(({ release }) => release);
const allProse = async () => (await storedSections()).map(({ prose }) => prose);

async function djangoSite() {
  const files: Files = {};
  for (const release of [...RELEASES, "6.9"]) files[nameOf(release)] = await zipOf(djangoManual(release));
  const server = await serveFiles(files);
  vi.stubEnv("CAIRN_STARTER", "on");
  vi.stubEnv("CAIRN_DJANGO_DOCS", server.origin);
  return { ...server, files };
}

test("each supported release and the LTS before them is fetched, newest first, and then asked for weekly", async () => {
  const site = await djangoSite();
  await readManuals();
  expect(pathsAsked(site)).toEqual(RELEASES.map((release) => `/${nameOf(release)}`));
  expect((await listed())[0]).toMatchObject({
    state: "ready",
    url: "https://docs.djangoproject.com/en/6.1/",
    pages: 4,
  });
  expect((await readManuals(later(NOW, 6 * DAY))).due).toBe(0);

  site.files[nameOf("5.2")] = await zipOf(djangoManual("5.2", "Never in production."));
  expect(await readManuals(later(NOW, 8 * DAY))).toMatchObject({
    stored: [{ manual: "Django 5.2" }],
    unchanged: ["Django 6.1", "Django 6.0", "Django 4.2"],
  });
  expect(await allProse()).toContain("Never in production.");
});

test("a new release brings its manual, and one that an admin removed or supplied is left alone", async () => {
  await djangoSite();
  const files = unwrap(await listZip(await zipOf(djangoManual("5.2", "Our own copy."))));
  unwrap(await importManual(operator, { package: "django", files }));
  await readManuals();
  unwrap(await deleteManual(operator, { id: (await listed())[1].id }));
  await db().insert(releases).values({ project: "django", version: "6.9", released: "2026-11-30" });
  await readManuals();
  expect(await releasesListed()).toEqual(["6.9", "6.1", "5.2", "4.2"]);
  expect(await allProse()).toContain("Our own copy.");
});

test("a damaged, wrong or missing zip gets an error, and the manual that was there stays", async () => {
  const { files } = await djangoSite();
  await readManuals();
  const before = await storedSections();
  files[nameOf("6.1")] = (files[nameOf("6.1")] as Buffer).subarray(0, 500);
  files[nameOf("6.0")] = files[nameOf("4.2")];
  files[nameOf("5.2")] = await zipOf(ponyManual());
  delete files[nameOf("4.2")];
  await readManuals(later(NOW, 8 * DAY));
  const causes = ["damaged", "not of 6.0", "manual of Pony", "HTTP 404"];
  expect((await listed()).map(({ lastError }) => lastError)).toEqual(
    causes.map((cause) => expect.stringContaining(cause)),
  );
  expect(await storedSections()).toEqual(before);
  expect(await failingManuals()).toHaveLength(4);
  vi.stubEnv("CAIRN_DJANGO_DOCS", "off");
  expect(await failingManuals()).toEqual([]);
});

test.each([
  ["CAIRN_STARTER", "off"],
  ["CAIRN_DJANGO_DOCS", "off"],
  ["CAIRN_OUTBOUND", "127.0.0.2"],
])("with %s=%s nothing is fetched, and nothing is failing", async (name, value) => {
  const site = await djangoSite();
  vi.stubEnv(name, value);
  await readManuals();
  expect([site.requests, await listed()]).toEqual([[], []]);
});

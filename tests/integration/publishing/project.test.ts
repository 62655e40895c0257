import { parseAtomFeed } from "feedsmith";
import { afterEach, expect, test, vi } from "vitest";
import { downloadAdvisories } from "@/lib/intake/advisories/download";
import { askPackageIndex } from "@/lib/intake/package-index";
import { findProblems } from "@/lib/operations/problems";
import { DAY, earlier, HOUR, later } from "@/lib/platform/time";
import { reportAsJson } from "@/lib/publishing/api/project";
import { projectFeed } from "@/lib/publishing/project/feed";
import { reportAsMarkdown } from "@/lib/publishing/project/markdown";
import { readProject, reportOnFile } from "@/lib/publishing/project/report";
import type { Files } from "@/tests/support/built-manuals";
import { useDatabase } from "@/tests/support/database";
import { makePost, NOW, unwrap, viewAt } from "@/tests/support/factories";
import { osvRecord, osvZip } from "@/tests/support/osv";
import { makeReview } from "@/tests/support/reviews";
import { serveFiles } from "../intake/manuals/support";

useDatabase();
afterEach(() => void vi.unstubAllEnvs());

const FILE = "Django==4.1.7\ncelery==5.2\npillow\ndjango-rest-swagger==2.2\n-r base.txt";
const RECORDS = [
  osvRecord("PYSEC-1", "Django", "introduced 4.1, fixed 4.1.9, introduced 4.2, fixed 4.2.1"),
  osvRecord("PYSEC-2", "django", "introduced 0, fixed 4.1.10", { summary: "<b>[x](y)\x1b[2J\bz" }),
  osvRecord("PYSEC-3", "django", "introduced 0, fixed 4.1.7"),
  osvRecord("PYSEC-4", "pillow", "introduced 0"),
];

const check = async (file = FILE, query = "") =>
  reportOnFile(Buffer.from(file), new URLSearchParams(query), await viewAt());
const json = async (file = FILE, query = "") => reportAsJson(unwrap(await check(file, query)));
const problems = async () => (await findProblems(NOW)).problems.map(({ what }) => what).join(" ");
const entries = async (file = FILE, now = NOW) =>
  parseAtomFeed(await projectFeed(unwrap(readProject(Buffer.from(file))).project, await viewAt(now)))
    .entries ?? [];
const ids = async (file = FILE, now = NOW) =>
  (await entries(file, now)).map(({ id }) => id!.replace("urn:django-cairn:", ""));

async function serveAdvisories() {
  const files: Files = { "all.zip": await osvZip(RECORDS) };
  vi.stubEnv("CAIRN_ADVISORIES", `${(await serveFiles(files)).origin}/all.zip`);
  unwrap(await downloadAdvisories(NOW));
  return files;
}

test("without advisories, nothing is called clean", async () => {
  expect((await json()).packages.filter(({ checked }) => checked)).toEqual([]);
  expect(reportAsMarkdown(unwrap(await check()))).toContain("Not checked: this site has no advisory data.");
});

test("a report has the flaws, the support, the retired packages and the checklist", async () => {
  await serveAdvisories();
  const report = await json();
  expect(report).toMatchObject({
    ...{ django: "4.1.7", to: "5.2", support: { django: { status: "unsupported" } } },
    packages: [
      { name: "celery", checked: true, advisories: [] },
      { name: "django", fixedIn: "4.1.10", advisories: [{ fixedIn: "4.1.9" }, { fixedIn: "4.1.10" }] },
      { name: "django-rest-swagger", useInstead: "`drf-spectacular`" },
      { name: "pillow", checked: false, advisories: [] },
    ],
    unused: [{ line: 5, text: "-r base.txt" }],
  });
  expect(report.checklist).toContainEqual(
    expect.objectContaining({
      text: expect.stringContaining("index_together"),
      url: expect.stringMatching(/5\.1\/#features-removed-in-5-1$/),
    }),
  );
  const markdown = reportAsMarkdown(unwrap(await check()));
  expect(markdown).toContain("- [ ] **django 4.1.7**: 4.1.10 mends both.");
  expect(markdown).toContain(String.raw`\<b\>\[x\](y) z`);
});

test("the reader may give the versions", async () => {
  expect(await json("celery==5.2")).toMatchObject({ django: null, notice: expect.stringContaining("Which") });
  expect(await json("celery==5.2", "django=3.2&to=4.0")).toMatchObject({ django: "3.2", to: "4.0" });
  for (const query of ["to=3.2", "to=pony", "django=pony"]) expect((await check(FILE, query)).ok).toBe(false);
});

test("advisories are loaded daily, and a bad download leaves the last good ones and shows in health", async () => {
  const files = await serveAdvisories();
  const after = (ms: number) => downloadAdvisories(later(NOW, ms));
  expect(unwrap(await after(HOUR))).toBe("not_due");
  expect(unwrap(await after(DAY))).toBe("unchanged");
  const good = files["all.zip"] as Buffer;
  for (const [day, bad] of ["<html>", good.subarray(0, 500), await osvZip([])].entries()) {
    files["all.zip"] = bad;
    expect((await after((day + 2) * DAY)).ok).toBe(false);
    expect((await json()).packages[1]!.advisories).toHaveLength(2);
    expect(await problems()).toContain("advisories could not be loaded");
  }
  files["all.zip"] = await osvZip(RECORDS.slice(1));
  unwrap(await after(9 * DAY));
  expect((await json()).packages[1]!.advisories).toHaveLength(1);
  expect(await problems()).not.toContain("advisories");
});

test("a new record of an old flaw is not announced again", async () => {
  const files = await serveAdvisories();
  const before = await ids();
  expect(before).toEqual(
    expect.arrayContaining(["advisory:django:PYSEC-1", "end-of-support:4.1", "release:6.1"]),
  );
  files["all.zip"] = await osvZip([
    ...RECORDS,
    osvRecord("GHSA-1", "django", "introduced 4.1, fixed 4.1.9", { aliases: ["CVE-1", "PYSEC-1"] }),
  ]);
  unwrap(await downloadAdvisories(later(NOW, DAY)));
  expect(await ids()).toEqual(before);
});

test("the end of support is announced 90 days ahead", async () => {
  const end = new Date(
    (await viewAt()).taxonomy.django.find(({ version }) => version === "4.2")!.endOfSupport!,
  );
  expect(await ids("django==4.2", earlier(end, 91 * DAY))).not.toContain("end-of-support:4.2");
  expect(await ids("django==4.2", earlier(end, 90 * DAY))).toContain("end-of-support:4.2");
});

test("posts on its packages are in the report, and a few a week in the feed, beside new must-reads", async () => {
  const post = (title: string, days: number, name = "celery") =>
    makePost({
      title,
      published: earlier(NOW, days * DAY),
      text: `Use ${name} in Django.`,
      code: [`pip install ${name}\nimport ${name}`],
    });
  for (const subject of ["Retries", "Chords", "Queues", "Locks", "Logging"])
    await post(`${subject} with Celery in Django`, 4);
  const old = await post("Celery in Django, explained", 400);
  await post("Pages with Wagtail in Django", 4, "wagtail");
  await makeReview(old, { mustRead: true });
  const posts = (await entries()).filter(({ id }) => id!.includes(":post:"));
  expect(posts.map(({ categories }) => categories![0]!.term)).toEqual(["Must-read", "Post", "Post", "Post"]);
  expect((await json()).reading.map(({ title }) => title)).toEqual([
    old.title,
    expect.stringContaining("Celery"),
  ]);
});

test("the package index is asked daily, only about Cairn's packages, and its failure loses nothing", async () => {
  const page = (version: string, classifiers: string[]) =>
    JSON.stringify({
      info: { version, classifiers },
      urls: [{ upload_time_iso_8601: "2026-03-01T10:00:00.5Z" }],
    });
  const files: Files = {
    "pypi/celery/json": page("5.6", ["Framework :: Django", "Framework :: Django :: 5.2"]),
    "pypi/django-rest-swagger/json": page("2.2", []),
  };
  const server = await serveFiles(files);
  expect((await askPackageIndex(NOW)).asked).toBe(0);
  vi.stubEnv("CAIRN_PACKAGE_INDEX", server.origin);
  await askPackageIndex(NOW, { all: true });
  expect((await askPackageIndex(later(NOW, HOUR))).asked).toBe(0);
  expect(server.requests).toHaveLength((await viewAt()).taxonomy.packages.size);
  expect(await problems()).not.toContain("package index");

  server.routes["*"] = (_, response) => void response.writeHead(500).end();
  expect(await askPackageIndex(later(NOW, DAY))).toMatchObject({ asked: 3, failed: 3 });
  expect(await problems()).toContain("package index");
  const markdown = reportAsMarkdown(unwrap(await check()));
  expect(markdown).toContain("| celery | 5.2 | 5.6 (1 Mar 2026) | 5.2 |");
  expect(markdown).toContain("| does not say |");
});

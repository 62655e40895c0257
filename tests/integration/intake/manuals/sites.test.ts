import { expect, test, vi } from "vitest";
import { MOST_USED_PACKAGES } from "@/lib/analysis/facts/most-used-packages";
import { approveManual, approveMostUsedManuals, deleteManual } from "@/lib/intake/manuals/manage";
import { findProblems } from "@/lib/operations/problems";
import { DAY, later } from "@/lib/platform/time";
import { mkdocsPage, ponyManual } from "@/tests/support/built-manuals";
import { useDatabase } from "@/tests/support/database";
import { NOW, unwrap } from "@/tests/support/factories";
import { answer, pathsAsked } from "@/tests/support/servers";
import { redirect } from "@/tests/support/web";
import { listed, operator, readManuals, serveFiles, storedPaths, storedSections } from "./support";

useDatabase();

const days = (count: number) => later(NOW, count * DAY);
const approve = async (url: string) => unwrap(await approveManual(operator, { package: "Django_Pony", url }));
const PAGES = ["", "api.html", "guide/riding.html"];

async function ponySite(folder = "/en/stable/") {
  const files = ponyManual();
  const server = await serveFiles(files, folder);
  return { ...server, files, home: server.origin + folder };
}

test("a Sphinx site is read from its inventory, once a week, without its changelog or its source", async () => {
  const site = await ponySite();
  await approve(site.home.slice(0, -1));
  expect(site.requests).toEqual([]);
  expect(await readManuals()).toMatchObject({ stored: [{ manual: "django-pony" }] });
  expect(await storedPaths()).toEqual(PAGES);
  expect((await storedSections()).flatMap(({ names }) => names.map(({ name }) => name)).sort()).toEqual([
    "PONY_HOME",
    "pony.Stable.feed",
  ]);
  expect(pathsAsked(site)).toEqual([
    "/robots.txt",
    ...["", "objects.inv", "sitemap.xml", ...PAGES.slice(1)].map((path) => `/en/stable/${path}`),
  ]);
  expect((await readManuals(days(6))).due).toBe(0);
  expect((await readManuals(days(8))).stored).toHaveLength(1);
});

test("an approved root leads to one version, and nothing is asked for outside what was approved", async () => {
  const site = await ponySite();
  site.routes["/"] = site.routes["/old/"] = redirect(site.home, 302);
  await approve(`${site.origin}/old/`);
  expect((await readManuals()).failures[0].message).toContain("outside the approved address");
  expect(pathsAsked(site)).toEqual(["/robots.txt", "/old/"]);

  await approve(site.origin);
  await readManuals();
  expect(await storedPaths()).toEqual(PAGES.map((path) => `en/stable/${path}`));
  expect(await storedSections()).toContainEqual(
    expect.objectContaining({
      url: `${site.origin}/`,
      names: [expect.objectContaining({ name: "PONY_HOME" })],
    }),
  );
});

test("a MkDocs site is read by its sitemap and links, but not its translations or what it rules out", async () => {
  const page = (title: string, more = "") => `<h1 id="t">${title}</h1><p>Text.</p>${more}`;
  const links = ["de/", "1.0/", "secret/", "quiet/", "a.pdf", "?q=1"]
    .map((link) => `<a href="${link}">Link</a>`)
    .join("");
  const site = await serveFiles({
    "robots.txt": "User-agent: *\nDisallow: /secret/",
    "sitemap.xml": "<urlset><url><loc>/orphan/</loc></url></urlset>",
    "index.html": mkdocsPage(page("Home", links)),
    "guide/index.html": mkdocsPage(page("Guide"), "../"),
    "orphan/index.html": mkdocsPage(page("Orphan"), "../"),
    "quiet/index.html": mkdocsPage(page("Quiet", `<meta name="robots" content="noindex">`), "../"),
    "de/index.html": mkdocsPage(page("Anfang"), "../", "de"),
    "1.0/index.html": mkdocsPage(page("Old")),
  });
  await approve(site.origin);
  await readManuals();
  expect(await storedPaths()).toEqual(["", "guide/", "orphan/"]);
  expect(pathsAsked(site).join(" ")).not.toMatch(/secret|pdf|\?|1\.0\/guide/);
});

test("a site that is no manual gets an error after a few requests, and the manual that was there stays", async () => {
  const [site, blog] = [
    await ponySite(),
    await serveFiles({ "index.html": `<h1>Blog</h1><a href="/post/">A post</a>` }),
  ];
  await approve(site.home);
  await readManuals();
  await approve(blog.origin);
  await readManuals();
  expect(await listed()).toMatchObject([
    { url: site.home, pages: 3, state: "failing", lastError: expect.stringContaining("no manual") },
  ]);
  expect(pathsAsked(blog)).not.toContain("/post/");
  expect((await findProblems(NOW)).problems).toContainEqual({
    what: "1 manual could not be read.",
    cause: expect.stringContaining("django-pony"),
  });
});

test.each([
  [
    "a page that fails",
    (site: Awaited<ReturnType<typeof ponySite>>) => (site.routes["/en/stable/api.html"] = answer(500)),
  ],
  [
    "a broken build",
    (site: Awaited<ReturnType<typeof ponySite>>) => PAGES.forEach((path) => delete site.files[path]),
  ],
])("%s costs a manual nothing until three reads agree", async (_, breakSite) => {
  const site = await ponySite();
  await approve(site.home);
  await readManuals();
  breakSite(site);
  for (const day of [8, 10]) expect((await readManuals(days(day))).failures).toHaveLength(1);
  expect(await storedPaths()).toEqual(PAGES);
  await readManuals(days(12));
  expect(await storedPaths()).not.toContain("api.html");
});

test("a site that asks for a wait gets it, and the reading goes on where it stopped", async () => {
  const site = await ponySite();
  site.routes["/en/stable/guide/riding.html"] = answer(429, { "retry-after": "3600" });
  await approve(site.home);
  expect((await readManuals()).unfinished).toHaveLength(1);
  expect(await listed()).toMatchObject([{ state: "reading", sections: 0, progress: { done: 4, total: 5 } }]);
  delete site.routes["/en/stable/guide/riding.html"];
  site.requests.length = 0;
  await readManuals(later(NOW, 600_000));
  await readManuals(later(NOW, 3_700_000));
  expect(pathsAsked(site)).toEqual(["/en/stable/guide/riding.html"]);
  expect(await storedPaths()).toEqual(PAGES);
});

test("a manual leaves the search when its robots.txt rules it out", async () => {
  const site = await ponySite("/");
  await approve(site.home);
  await readManuals();
  site.files["robots.txt"] = "User-agent: *\nDisallow: /";
  expect((await readManuals(days(8))).failures[0].message).toContain("robots.txt");
  expect(await storedPaths()).toEqual([]);
});

test("nothing is read with the archive off, or once the manual is removed", async () => {
  const site = await ponySite();
  const { id } = await approve(site.home);
  vi.stubEnv("CAIRN_ARCHIVE", "off");
  await readManuals();
  vi.stubEnv("CAIRN_ARCHIVE", "on");
  unwrap(await deleteManual(operator, { id }));
  await readManuals();
  expect(site.requests).toEqual([]);
});

test("the most used manuals are approved in one step, once", async () => {
  expect(unwrap(await approveMostUsedManuals(operator)).map((manual) => manual.package)).toEqual(
    MOST_USED_PACKAGES,
  );
  expect(unwrap(await approveMostUsedManuals(operator))).toEqual([]);
  expect(await listed()).toHaveLength(25);
});

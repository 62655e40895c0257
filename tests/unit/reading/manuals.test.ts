import fc from "fast-check";
import { expect, test } from "vitest";
import { MAX_UNPACKED_FILE_BYTES } from "@/lib/reading/limits";
import { readInventory } from "@/lib/reading/manuals/inventory";
import { isLeftOutPath } from "@/lib/reading/manuals/left-out";
import { readManualFiles } from "@/lib/reading/manuals/read-files";
import { parsePage, readManualPage } from "@/lib/reading/manuals/read-page";
import { listZip } from "@/lib/reading/zip";
import {
  djangoManual,
  inventoryOf,
  mkdocsPage,
  ponyManual,
  section,
  sphinxPage,
  zipOf,
  type Files,
} from "@/tests/support/built-manuals";

async function readZip(bytes: Buffer, name = "django", release: string | null = null) {
  const files = await listZip(bytes);
  return files.ok ? readManualFiles(files.value, { package: name, release }) : files;
}

async function pagesOf(files: Files, name?: string) {
  const read = await readZip(await zipOf(files), name);
  if (!read.ok) throw new Error(read.message);
  return Object.fromEntries(read.value.pages.map((page) => [page.path, page]));
}

const pageOf = (html: string) =>
  readManualPage(parsePage({ bytes: Buffer.from(html), url: "https://a.example/" }), "", false);

test("Django's pages have the paths and anchors of its site, and its release notes stay", async () => {
  const pages = await pagesOf(djangoManual("5.2"));
  expect(Object.keys(pages)).toEqual(["", "ref/checks/", "ref/settings/", "releases/"]);
  expect(pages["ref/settings/"]).toEqual({
    path: "ref/settings/",
    title: "Settings",
    sections: [
      { heading: "Settings", depth: 1, anchor: "settings", prose: "All of them.", code: [] },
      { heading: "DEBUG", depth: 3, anchor: "debug", prose: "Turns on debugging.", code: [] },
    ],
    names: [{ name: "DEBUG", role: "setting", anchor: "std-setting-DEBUG", section: 1 }],
  });
  expect(pages["ref/checks/"].names).toEqual([
    { name: "fields.E304", role: "check", anchor: "fields", section: 1 },
  ]);
});

test("a zip of the folder, as a Mac makes it, reads as one of its contents", async () => {
  const files = Object.entries(ponyManual());
  const wrapped = Object.fromEntries(
    files.flatMap(([name, content]) => [
      [`my docs/html/${name}`, content],
      [`__MACOSX/._${name}`, "x"],
    ]),
  );
  const pages = await pagesOf(wrapped, "pony");
  expect(pages).toEqual(await pagesOf(ponyManual(), "pony"));
  expect(Object.keys(pages)).toEqual(["api.html", "guide/riding.html", ""]);
  expect(pages["api.html"]).toMatchObject({
    sections: [{ prose: "feed()\nFeeds them." }],
    names: [{ name: "pony.Stable.feed", role: "method", anchor: "pony.Stable.feed", section: 0 }],
  });
});

test("a MkDocs page needs no title, names things by their headings, and loses its changelog", () => {
  const page = pageOf(
    mkdocsPage(`<p>Intro.</p><h2 id="a"><code>PAGE_SIZE</code></h2><pre>x = 1</pre><h2 id="log">Changelog</h2>
      <h3 id="v1">1.0</h3><p>Old.</p><h2 id="b"><a class="toclink" href="#b">.save(commit)</a></h2><p>Saves.</p>`),
  );
  expect(page).toMatchObject({
    sections: [
      { heading: "Untitled", anchor: null, prose: "Intro." },
      { heading: "PAGE_SIZE", anchor: "a", prose: "", code: ["x = 1"] },
      { heading: ".save(commit)", anchor: "b", prose: "Saves." },
    ],
    names: [
      { name: "PAGE_SIZE", role: "setting", section: 1 },
      { name: "save", role: "method", section: 2 },
    ],
  });
});

test("a table of contents, and a changelog under another name, are no pages", () => {
  expect(
    pageOf(sphinxPage(section(1, "Guide", `<div class="toctree-wrapper"><a href="a.html">A</a></div>`))),
  ).toBeNull();
  const versions = ["1.2.0", "v1.1 (2020)", "1.0.0"]
    .map((version) => section(2, version, "<p>Fixed.</p>"))
    .join("");
  expect(pageOf(sphinxPage(section(1, "Log", versions)))).toBeNull();
  expect(pageOf(sphinxPage(section(1, "Upgrading", versions)))).not.toBeNull();
});

test.each([
  ["history/whatsnew-4.0.html", true],
  ["community/release-notes/", true],
  ["CHANGELOG/", true],
  ["py-modindex.html", true],
  ["querying_history.html", false],
  ["releases/upgrading.html", false],
  ["topics/search/index.html", false],
])("%s is left out: %s", (path, isLeftOut) => {
  expect(isLeftOutPath(path, false)).toBe(isLeftOut);
});

test("what is not the manual that it is said to be is refused, with the cause", async () => {
  const django = await zipOf(djangoManual("5.2"));
  const refusals = [
    [readZip(Buffer.from("<html>")), "not a zip"],
    [readZip(django.subarray(0, -30)), "damaged or cut short"],
    [readZip(django, "django", "4.2"), "Django 5.2, not of 4.2"],
    [readZip(django, "pony"), "Django's own manual"],
    [readZip(await zipOf(ponyManual())), "manual of Pony"],
    [readZip(await zipOf({ "a.json": "{}" })), "no HTML pages"],
    [
      readZip(await zipOf({ "index.html": "<h1>My blog</h1><p>Hello.</p>" }), "pony"),
      "no manual built by Sphinx or MkDocs",
    ],
    [readZip(await zipOf({ ...ponyManual(), "objects.inv": "junk" }), "pony"), "objects.inv is damaged"],
    [
      readZip(await zipOf({ "index.html": Buffer.alloc(MAX_UNPACKED_FILE_BYTES + 1) })),
      "the limit is 10 MiB",
    ],
  ] as const;
  for (const [result, cause] of refusals)
    expect(await result).toMatchObject({ ok: false, message: expect.stringContaining(cause) });
});

test("a changed byte in a zip never changes a page's text", async () => {
  const whole = await zipOf(djangoManual("5.2"));
  const texts = Object.values(await pagesOf(djangoManual("5.2"))).map(({ sections }) => sections);
  await fc.assert(
    fc.asyncProperty(fc.nat(whole.length - 1), fc.integer({ min: 1, max: 255 }), async (at, change) => {
      const bytes = Buffer.from(whole);
      bytes[at] ^= change;
      const read = await readZip(bytes);
      // A changed name can let the index in.
      const pages = read.ok ? read.value.pages.filter(({ title }) => title !== "Index") : [];
      for (const { sections } of pages) expect(texts).toContainEqual(sections);
    }),
    { seed: 1, numRuns: 150 },
  );
});

test("an inventory's options, spaces and abbreviations are read", () => {
  const lines = [
    "migrate.--fake std:cmdoption 1 ref/admin.html#cmdoption-migrate-fake -",
    "a label std:label -1 a.html#$ A",
    "index std:doc -1  Home",
    "pony py:module 0 api/#module-$ -",
  ];
  expect(readInventory(inventoryOf("Pony", "1.0", lines))).toMatchObject({
    value: {
      pages: [""],
      objects: [
        { name: "migrate --fake", role: "option", path: "ref/admin.html", anchor: "cmdoption-migrate-fake" },
        { name: "pony", role: "module", path: "api/", anchor: "module-pony" },
      ],
    },
  });
});

import { describe, expect, test } from "vitest";
import { importFeed, importOpml } from "@/lib/intake/imports/feed";
import { importEvent } from "@/lib/intake/imports/pyvideo";
import { listSources } from "@/lib/intake/sources/inspect";
import { editSource } from "@/lib/intake/sources/manage";
import { mendStarterSources } from "@/lib/operations/starter/mend";
import { seedStarter } from "@/lib/operations/starter/seed";
import { OPERATOR } from "@/lib/people/permissions";
import { sourceRow } from "@/tests/support/blogs";
import { useDatabase } from "@/tests/support/database";
import { makePost, makeSource, NOW, unwrap } from "@/tests/support/factories";
import { api, storedRows, visibleTitles } from "@/tests/support/reading";
import { rss } from "@/tests/support/web";

useDatabase();

const operator = { actor: OPERATOR, now: NOW };
const json = (value: object) => Buffer.from(JSON.stringify(value));

test("importing a saved feed approves its waiting source", async () => {
  const { url, slug } = await makeSource({ status: "pending" });
  const bytes = Buffer.from(rss([{ link: "/post/", title: "Django forms" }]));
  expect(unwrap(await importFeed(operator, { bytes, base: url }))).toMatchObject({ source: slug, added: 1 });
  expect((await api("/content")).items).toMatchObject([{ url: new URL("/post/", url).href }]);
});

test("an OPML list adds its feeds once, and leaves a declined one declined", async () => {
  const declined = await makeSource({ status: "declined" });
  const bytes = Buffer.from(
    `<opml><body><outline text="A" xmlUrl="https://a.example/rss"/><outline xmlUrl="${declined.url}"/></body></opml>`,
  );
  expect(unwrap(await importOpml(operator, { bytes }))).toMatchObject({
    added: 1,
    skipped: [expect.stringContaining("declined")],
  });
  expect(unwrap(await importOpml(operator, { bytes }))).toMatchObject({ added: 0, unchanged: 1 });
});

describe("PyVideo", () => {
  const talk = (title: string, url: string | null, recorded: string | null = "2024-09-23") => ({
    name: `${title}.json`,
    bytes: json({ title, recorded, speakers: ["Pony Keeper"], duration: 1800, videos: url ? [{ url }] : [] }),
  });
  const event = (title: string, talks: object[]) => ({ name: "event", category: json({ title }), talks });

  test("every talk with a link gets in, the rest are reported, and a second import changes nothing", async () => {
    await makePost({ url: "https://www.youtube.com/watch?v=aaaaaaaaaaa", title: "From the channel's feed" });
    const input = event("DjangoCon 2024", [
      talk("Keynote", "https://youtu.be/aaaaaaaaaaa"),
      talk("Undated", "https://youtu.be/bbbbbbbbbbb", null),
      talk("Twin", "https://www.youtube.com/watch?v=bbbbbbbbbbb"),
      talk("Lost", null),
    ]);
    const { skipped } = unwrap(await importEvent(operator, input));
    expect(skipped).toEqual([
      expect.stringMatching(/Twin.*same video/),
      expect.stringMatching(/Lost.*no usable video link/),
    ]);
    const expected = {
      author: "Pony Keeper",
      kind: "talk",
      durationSeconds: 1800,
      posted: "2024-09-23T00:00:00.000Z",
    };
    expect((await api("/content?source=djangocon-2024")).items).toMatchObject([expected, expected]);
    expect(await storedRows()).toHaveLength(2);
    expect(unwrap(await importEvent(operator, input))).toMatchObject({ added: 0, updated: 0, unchanged: 2 });
  });

  test("a date that could be either of two days is reported, and a clear one is kept", async () => {
    const talks = [
      talk("Clear", "https://youtu.be/aaaaaaaaaaa", "25/12/2024"),
      talk("Unclear", "https://youtu.be/bbbbbbbbbbb", "05/12/2024"),
    ];
    const { warnings } = unwrap(await importEvent(operator, event("DjangoCon", talks)));
    expect(warnings).toEqual([expect.stringMatching(/^Unclear.*05\/12\/2024.*YYYY-MM-DD/)]);
    expect((await storedRows())[0]).toMatchObject({ posted: new Date("2024-12-25"), undated: false });
  });

  test("another event gives only its Django talks, and no source if it has none", async () => {
    const pandas = talk("Faster pandas", "https://youtu.be/ccccccccccc");
    unwrap(
      await importEvent(
        operator,
        event("PyCon 2024", [pandas, talk("Scaling Django", "https://youtu.be/ddddddddddd")]),
      ),
    );
    unwrap(await importEvent(operator, event("PyData 2024", [pandas])));
    expect(await visibleTitles()).toEqual(["Scaling Django"]);
    expect((await api("/sources")).items).toMatchObject([{ title: "PyCon 2024", type: "manual" }]);
  });
});

test("starter data goes in once, even from two processes, with every feed waiting and no link due", async () => {
  await Promise.all([seedStarter(NOW), seedStarter(NOW)]);
  const [rows, sources] = [await storedRows(), unwrap(await listSources(operator))];
  expect(rows.length).toBeGreaterThan(90);
  for (const row of rows)
    expect(row).toMatchObject({
      listed: true,
      lastChecked: NOW,
      nextCheck: null,
      description: expect.stringMatching(/\w/),
    });
  expect(sources.filter(({ status }) => status !== "pending")).toMatchObject([{ type: "manual" }]);
  expect((await api("/trails")).items).toMatchObject(
    [7, 6, 5, 5].map((stepCount) => ({ stepCount, author: null })),
  );
});

test("starter sources that an earlier release got wrong are mended once, unless an admin has edited them", async () => {
  const starter = (url: string, siteUrl: string) => makeSource({ url, siteUrl, origin: "starter" });
  const wagtail = await starter("https://wagtail.org/newsletter/feed/", "https://wagtail.org/");
  const layman = await starter(
    "https://www.mattlayman.com/categories/python/index.xml",
    "https://www.mattlayman.com/",
  );
  await mendStarterSources(NOW);
  expect(await sourceRow(wagtail.id)).toMatchObject({ siteKey: "wagtail.org/this-week-in-wagtail" });
  expect(await sourceRow(layman.id)).toMatchObject({ type: "site", url: "https://www.mattlayman.com/" });

  unwrap(await editSource(operator, wagtail));
  await mendStarterSources(NOW);
  expect(await sourceRow(wagtail.id)).toMatchObject({ siteUrl: "https://wagtail.org/" });
});

test("the API lists every active source, with or without anything to show", async () => {
  const { slug } = await makeSource();
  await makeSource({ status: "pending" });
  expect((await api("/sources")).items).toMatchObject([{ slug }]);
});

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { content, sources } from "@/db/schema";
import { visible } from "@/lib/index/content/visible";
import { fetchDueSources } from "@/lib/intake/fetching/fetch-due";
import { importOpml } from "@/lib/intake/imports/feed";
import { recheckDueLinks } from "@/lib/intake/links/recheck-due";
import { DAY, HOUR, later } from "@/lib/platform/time";
import { sourceRow } from "@/tests/support/blogs";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makeSource, NOW, unwrap } from "@/tests/support/factories";
import { serve } from "@/tests/support/servers";

useDatabase();

interface Rule {
  url: string;
  ifRequestHas?: string;
  status?: number;
  headers?: Record<string, string>;
  file?: string;
}

/** As the folder's README describes it. */
interface Case {
  feedUrls: string[];
  steps: { run: "fetch" | "recheck"; daysLater?: number; serve: Rule[] }[];
  listed?: string[];
  sourceUrl?: string;
  siteUrl?: string;
  held?: boolean;
  findings?: Record<string, string[]>;
  kinds?: Record<string, string>;
  notDatedToday?: string[];
}

const FOLDER = join(import.meta.dirname, "../../fixtures/cases-2/stored");
const OPML = "opml-html-in-attribute";
const read = (file: string) => readFileSync(join(FOLDER, file), "utf8");
const cases = readdirSync(FOLDER).filter((file) => file.endsWith(".expected.json") && !file.startsWith(OPML));

test.each(cases)("%s", async (file) => {
  const [blog, forum] = [await serve(), await serve({}, "127.0.0.2")];
  const local = (name: string) =>
    read(name)
      .replaceAll("https://blog.example.org", blog.origin)
      .replaceAll("https://forum.example.net", forum.origin);
  const { feedUrls, steps, ...expected } = JSON.parse(local(file)) as Case;
  const ids = [];
  for (const url of feedUrls) ids.push((await makeSource({ url, scope: "filter" })).id);

  let now = NOW;
  for (const step of steps) {
    now = later(now, step.daysLater ? step.daysLater * DAY : HOUR);
    blog.routes["*"] = forum.routes["*"] = ({ headers, url }, response) => {
      const rule = step.serve.find(
        (rule) =>
          ["*", `http://${headers.host}${url}`].includes(rule.url) &&
          (!rule.ifRequestHas || rule.ifRequestHas.toLowerCase() in headers),
      );
      response
        .writeHead(rule ? (rule.status ?? 200) : 404, rule?.headers)
        .end(rule?.file && local(rule.file));
    };
    await (step.run === "fetch" ? fetchDueSources : recheckDueLinks)(now, { all: true });
  }

  const source = await sourceRow(ids[0]!);
  const posts = await db()
    .select({ row: content, isListed: visible(now) })
    .from(content)
    .innerJoin(sources, eq(sources.id, content.sourceId))
    .orderBy(content.url);
  const at = (url: string) => posts.find(({ row }) => row.url === url)!.row;
  const listed = posts.filter(({ isListed }) => isListed).map(({ row }) => row.url);
  if (expected.listed) expect(listed).toEqual(expected.listed);
  if (expected.sourceUrl) expect(source.url).toBe(expected.sourceUrl);
  if (expected.siteUrl) expect(source.siteUrl).toBe(expected.siteUrl);
  expect(source.holdReason !== null).toBe(expected.held ?? false);
  if (expected.held) expect(posts.map(({ row }) => row.title).join()).not.toContain("casino");
  for (const [url, findings] of Object.entries(expected.findings ?? {})) {
    expect(at(url).lastChecked).toEqual(now);
    expect(findings).toContain(at(url).linkTrouble ?? "valid");
  }
  for (const [url, kind] of Object.entries(expected.kinds ?? {})) expect(at(url).kind).toBe(kind);
  for (const url of expected.notDatedToday ?? []) expect(at(url).undated).toBe(true);
});

test(OPML, async () => {
  const { feeds } = JSON.parse(read(`${OPML}.expected.json`)) as { feeds: string[] };
  unwrap(await importOpml(await makeCaller("admin"), { bytes: Buffer.from(read(`${OPML}.opml`)) }));
  expect((await db().select().from(sources).orderBy(sources.url)).map(({ url }) => url)).toEqual(feeds);
});

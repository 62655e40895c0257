import { readFileSync } from "node:fs";
import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { content } from "@/db/schema";
import { fetchSource } from "@/lib/intake/fetching/fetch-source";
import { isoDay } from "@/lib/platform/time";
import { titles } from "@/tests/integration/search/support";
import { useDatabase } from "@/tests/support/database";
import { makeSource, NOW, unwrap } from "@/tests/support/factories";
import { answer, serve } from "@/tests/support/servers";
import { readArchives } from "./support";

useDatabase();

/** A blog of six posts with one flaw, of which the feed has the newest two. The expected values are model-labelled. */
interface Case {
  name: string;
  site: Record<string, string>;
  expect: {
    listed: string[];
    posts?: Record<string, { title?: string; date?: string; author?: string; descriptionHas?: string }>;
    searches?: { q: string; finds?: string; first?: string; omits?: string }[];
  };
}

const file = new URL("../../../fixtures/cases-3/pages.json", import.meta.url);

test.each(JSON.parse(readFileSync(file, "utf8")) as Case[])("$name", async ({ site, expect: expected }) => {
  const { routes, origin } = await serve();
  routes["*"] = (request, response) => {
    const body = site[request.url!]?.replaceAll("{origin}", origin);
    const type = request.url!.endsWith(".xml") ? "application/xml" : "text/html";
    answer(body ? 200 : 404, { "content-type": type }, body)(request, response);
  };
  unwrap(await fetchSource((await makeSource({ url: `${origin}/feed.xml` })).id, NOW));
  await readArchives();

  const rows = await db().select().from(content).where(eq(content.listed, true));
  const at = (path: string) => rows.find(({ url }) => url === origin + path)!;
  expect(rows.map(({ url }) => url.replace(origin, "")).sort()).toEqual(expected.listed.toSorted());
  for (const [path, { descriptionHas = "", ...fields }] of Object.entries(expected.posts ?? {})) {
    expect({ ...at(path), date: !at(path).undated && isoDay(at(path).posted) }).toMatchObject(fields);
    expect(at(path).description).toContain(descriptionHas);
  }
  for (const { q, finds, first, omits } of expected.searches ?? []) {
    if (finds) expect(await titles({ q })).toContain(at(finds).title);
    if (first) expect((await titles({ q }))[0]).toBe(at(first).title);
    if (omits) expect(await titles({ q })).not.toContain(at(omits).title);
  }
});

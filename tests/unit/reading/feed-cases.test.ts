import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readFeed } from "@/lib/reading/feeds/read-feed";

interface Expected {
  why: string;
  feedUrl: string;
  contentType: string;
  refused?: string;
  entries?: { published: string | null; summaryIncludes?: string }[];
}

const FOLDER = join(import.meta.dirname, "../../fixtures");
const cases = ["feed-cases", "cases-2"].flatMap((set) =>
  readdirSync(join(FOLDER, set))
    .filter((file) => /^[^.]+\.(?:xml|json|html|gz)$/.test(file))
    .map((file) => join(set, file)),
);

test.each(cases)("%s", async (file) => {
  const answers = readFileSync(join(FOLDER, file.replace(/\.\w+$/, ".expected.json")), "utf8");
  const { why, feedUrl, contentType, refused, entries = [] } = JSON.parse(answers) as Expected;

  const result = await readFeed({ bytes: readFileSync(join(FOLDER, file)), url: feedUrl, contentType });

  const expectedEntries = entries.map(({ published, summaryIncludes = "", ...rest }) => ({
    ...rest,
    published: published === null ? null : new Date(published),
    summary: expect.stringContaining(summaryIncludes),
  }));
  expect(result, why).toMatchObject(
    refused
      ? { ok: false, message: expect.stringMatching(new RegExp(refused, "i")) }
      : { ok: true, value: { entries: expectedEntries } },
  );
});

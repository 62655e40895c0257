import { expect, test } from "vitest";
import { editContent } from "@/lib/index/content/edit";
import { parseFilters } from "@/lib/search/filters";
import { findContent } from "@/lib/search/find";
import { readTaxonomy } from "@/lib/index/taxonomy/read";
import { answer } from "@/lib/publishing/api/endpoints";
import { frontPage } from "@/lib/publishing/guide/front-page";
import { atomFeed, jsonFeed } from "@/lib/publishing/syndication/feeds";
import { day, postRow } from "@/tests/support/blogs";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makePost, makeSource, NOW, unwrap } from "@/tests/support/factories";

useDatabase();

const view = async () => ({ now: NOW, taxonomy: await readTaxonomy() });

async function threePosts() {
  const dated = await makePost({ title: "Django forms, dated", published: day(-400) });
  const first = await makePost({ title: "Django forms, undated", published: null });
  const second = await makePost({ title: "Django forms, also undated", published: null });
  return [dated.id, second.id, first.id];
}

test.each(["limit=1", "limit=1&q=forms&sort=newest"])(
  "undated posts follow the rest in %s",
  async (query) => {
    const ids = await threePosts();
    const items = [];
    for (let cursor: string | null = ""; cursor !== null;) {
      const page = unwrap(
        await answer(["content"], new URLSearchParams(`${query}&cursor=${cursor}`), await view()),
      ) as { items: object[]; next: string | null };
      items.push(...page.items);
      cursor = page.next;
    }
    expect(items).toMatchObject(ids.map((id, at) => ({ id, undated: at > 0 })));
  },
);

test("neither the front page nor a feed offers an undated post as new", async () => {
  const [dated] = await threePosts();
  expect((await frontPage(await view())).latest).toMatchObject({ thisWeek: false, items: [{ id: dated }] });
  const filters = unwrap(parseFilters(new URLSearchParams()));
  const page = { title: "All", filters, ...unwrap(await findContent(filters, await view())) };
  expect(page.items).toHaveLength(3);
  for (const write of [atomFeed, jsonFeed]) expect(write(page)).not.toContain(NOW.toISOString());
});

test("a date from the feed or from an admin ends it, and a feed that drops a date does not start it", async () => {
  const source = await makeSource();
  const entry = { url: "https://pony.example/forms/", title: "Django forms" };
  const { id } = await makePost({ ...entry, published: null }, source);
  await makePost({ ...entry, published: day(-9) }, source);
  await makePost({ ...entry, published: null }, source);
  expect(await postRow(id)).toMatchObject({ undated: false, posted: day(-9) });

  const admin = await makeCaller("admin");
  const other = await makePost({ published: null });
  const typed = {
    id: other.id,
    url: other.url,
    title: "Mine",
    description: "",
    author: "",
    kind: other.kind,
  };
  unwrap(await editContent(admin, { ...typed, posted: "" }));
  expect(await postRow(other.id)).toMatchObject({ undated: true });
  unwrap(await editContent(admin, { ...typed, posted: "2020-02-02" }));
  expect(await postRow(other.id)).toMatchObject({ undated: false, posted: new Date("2020-02-02") });
});

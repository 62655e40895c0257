import { describe, expect, test } from "vitest";
import { deleteReview, findReview, saveReview } from "@/lib/curation/reviews/save";
import { findContent } from "@/lib/search/find";
import { editSource } from "@/lib/intake/sources/manage";
import { DAY, HOUR, later } from "@/lib/platform/time";
import { frontPage } from "@/lib/publishing/guide/front-page";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makePost, makeSource, NOW, unwrap, viewAt } from "@/tests/support/factories";
import { api, visibleTitles } from "@/tests/support/reading";

useDatabase();

const praise = (contentId: number, fields = {}) => ({
  contentId,
  review: "Splendiferous.",
  level: "expert",
  mustRead: true,
  published: true,
  ...fields,
});

async function publicView(now = NOW) {
  const view = await viewAt(now);
  const queries = ["", "must_read=1", "reviewed=1", "level=expert", "q=splendiferous", "sort=best"];
  const lists = await Promise.all(queries.map((query) => api(`/content?${query}`, now)));
  return [
    lists,
    await api("/reviews", now),
    await frontPage(view),
    await findContent({ tag: [] }, view, { counts: true }),
  ];
}

test.each([
  ["a draft", { published: false }],
  ["a review whose date has not come", { publishDate: "2026-12-03" }],
])("%s changes nothing that the public can see", async (_, fields) => {
  const [{ id }] = [await makePost(), await makePost()];
  const before = await publicView();
  unwrap(await saveReview(await makeCaller("reviewer"), praise(id, fields)));
  expect(await publicView()).toEqual(before);
});

test("a scheduled review appears on its date with no job, under a display name", async () => {
  const [reviewer, post] = [await makeCaller("reviewer"), await makePost()];
  unwrap(await saveReview(reviewer, praise(post.id, { publishDate: "2026-12-03" })));
  const then = later(NOW, 2 * DAY);
  expect(await visibleTitles("must_read=1&level=expert&q=splendiferous", then)).toEqual([post.title]);
  expect((await api("/reviews", then)).items).toMatchObject([{ reviewer: reviewer.actor.name }]);
  expect(JSON.stringify(await publicView(then))).not.toContain(reviewer.email);
});

test("when reviewers disagree, any must-read counts, and the level is the most given, then the latest", async () => {
  const { id } = await makePost();
  const verdicts = [];
  for (const [hours, level] of ["beginner", "expert", "beginner", "all"].entries()) {
    const reviewer = await makeCaller("reviewer", later(NOW, hours * HOUR));
    unwrap(await saveReview(reviewer, praise(id, { level, mustRead: hours === 0 })));
    verdicts.push(await api(`/content/${id}`, reviewer.now));
  }
  expect(verdicts).toMatchObject(
    ["beginner", "expert", "beginner", "beginner"].map((level) => ({
      level,
      mustRead: true,
      levelEstimated: false,
    })),
  );
});

test("a reviewed post is not filtered out later", async () => {
  const [admin, source] = [await makeCaller("admin"), await makeSource()];
  const post = await makePost(
    { title: "My sourdough recipe", summary: "Bread for my family on holiday." },
    source,
  );
  unwrap(await saveReview(admin, praise(post.id)));
  unwrap(await editSource(admin, { ...source, scope: "filter" }));
  expect(await visibleTitles()).toEqual([post.title]);
});

describe("editing", () => {
  test("a two-digit year is refused", async () => {
    const result = await saveReview(
      await makeCaller("reviewer"),
      praise((await makePost()).id, { publishDate: "0026-12-21" }),
    );
    expect(result).toMatchObject({ fields: { publishDate: "Enter the year in full." } });
  });

  test("a stale tab does not overwrite newer text", async () => {
    const [reviewer, { id }] = [await makeCaller("reviewer"), await makePost()];
    unwrap(await saveReview(reviewer, praise(id)));
    unwrap(await saveReview(reviewer, praise(id, { revision: 1, review: "Newer" })));
    for (const revision of [0, 1])
      expect(await saveReview(reviewer, praise(id, { revision }))).toMatchObject({ code: "stale" });
    expect(unwrap(await findReview(reviewer, { contentId: id }))).toMatchObject({
      review: "Newer",
      revision: 2,
    });
  });

  test("reviewers reach their own reviews, and admins any", async () => {
    const [author, other, admin] = [
      await makeCaller("reviewer"),
      await makeCaller("reviewer"),
      await makeCaller("admin"),
    ];
    const { id } = await makePost();
    unwrap(await saveReview(author, praise(id)));
    const theirs = praise(id, { userId: author.actor.id, revision: 1, review: "Edited" });
    for (const service of [findReview, saveReview, deleteReview])
      expect(await service(other, theirs)).toMatchObject({ code: "forbidden" });

    unwrap(await saveReview(admin, theirs));
    expect((await api("/reviews")).items).toMatchObject([
      { text: "Edited", reviewer: `${author.actor.name} (edited by an admin)` },
    ]);
    unwrap(await deleteReview(admin, theirs));
    expect(await visibleTitles("reviewed=1")).toEqual([]);
  });
});

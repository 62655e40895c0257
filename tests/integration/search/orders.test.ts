import fc from "fast-check";
import { expect, test } from "vitest";
import { feedEntries } from "@/lib/publishing/syndication/feed-page";
import { useDatabase } from "@/tests/support/database";
import { makePost, unwrap, viewAt } from "@/tests/support/factories";
import { propertyRuns } from "@/tests/support/property";
import { allTitles, makePosts, review, titles } from "./support";

useDatabase();

test("a question's newest and its feed hold its best answers, and not just the post that has every word", async () => {
  await makePost({
    title: "Socket programming",
    text: "A chat is slow to write. Someone may push to it, and get notifications by websockets.",
    published: new Date("2020-01-01"),
  });
  await makePost({ title: "Push notifications with websockets", published: new Date("2024-01-01") });
  await makePost({ title: "A chat with websockets and notifications", published: new Date("2025-01-01") });
  await makePosts(10, (number) => ({ title: `Django forms ${number}` }));
  const q = "how do I push chat notifications with websockets?";
  const newest = [
    "A chat with websockets and notifications",
    "Push notifications with websockets",
    "Socket programming",
  ];
  expect((await titles({ q })).toSorted()).toEqual(newest);
  expect(await titles({ q, sort: "newest" })).toEqual(newest);
  const feed = unwrap(await feedEntries({ q, tag: [], sort: "newest" }, await viewAt()));
  expect(feed.items.map(({ title }) => title)).toEqual(newest);
});

test("every order of any search pages through the same posts, once each", async () => {
  const words = ["cache", "signal", "admin", "router", "upload", "locale"];
  const wordsOf = (bits: number) => words.filter((_, at) => bits & (1 << at)).join(" ");
  await makePosts(40, (number) => ({
    title: `Django ${wordsOf(number % 8)} ${number}`,
    text: wordsOf(number),
    published: number % 9 === 0 ? null : new Date(Date.UTC(2020 + (number % 5), 0)),
  }));
  await review(await makePost({ title: "Only in its review" }), { review: words.join(" ") });
  const search = fc
    .tuple(
      fc.constantFrom("", "how do I fix the "),
      fc.shuffledSubarray([...words, "pony"], { minLength: 1, maxLength: 4 }),
      fc.constantFrom("", " -locale", ' "cache signal"'),
    )
    .map(([opening, wanted, ending]) => opening + wanted.join(" ") + ending);
  await fc.assert(
    fc.asyncProperty(search, fc.constantFrom("newest", "cited"), async (q, sort) => {
      const best = await allTitles({ q, limit: "100" });
      expect((await allTitles({ q, sort, limit: "9" })).toSorted()).toEqual(best.toSorted());
    }),
    { ...propertyRuns, numRuns: propertyRuns.numRuns / 4 },
  );
});

import { expect, test } from "vitest";
import { isoDay } from "@/lib/platform/time";
import { dissect } from "@/lib/reading/pages/anatomy";
import { learnLayout } from "@/lib/reading/pages/layout";
import { describePage } from "@/lib/reading/pages/read-page";
import { datesWrittenIn } from "@/lib/reading/pages/written-dates";
import { flat } from "@/tests/support/sections";

test.each([
  "March 3rd, 2021",
  "3 March 2021",
  "Wed 03 Mar 2021",
  "Mar 3, '21",
  "2021/03/03",
  "03.03.2021",
  "3. März 2021",
  "3 de marzo de 2021",
  "3 mars 2021",
  "3 marca 2021",
  "3 марта 2021 г.",
  "3 Mart 2021",
  "2021. március 3.",
  "2021年3月3日",
  "3月 3, 2021",
  "2021년 3월 3일",
])("%s is a date", (text) => {
  expect(isoDay(datesWrittenIn(`Pony · ${text} · 5 min`)[0].date)).toBe("2021-03-03");
});

test.each(["© 2009-2021", "Version 1.4.2.2021", "30 February 2021", "Top 10 ponies 2021", "March 2021"])(
  "%s is none",
  (text) => {
    expect(datesWrittenIn(text)).toEqual([]);
  },
);

const WORDS = ["forms", "views", "signals", "caching"];

/** Learns from four posts of a template, and reads a fifth. */
function fifthOf(template: (word: string, n: number) => string, withFeed = false) {
  const page = (word: string, n: number) => ({
    url: `https://a.example/${word}/`,
    bytes: Buffer.from(template(word, n)),
  });
  const samples = WORDS.map((word, n) => ({
    ...page(word, n + 1),
    ...(withFeed && { title: `On ${word}`, published: new Date(Date.UTC(2020, n, 5)) }),
  }));
  const layout = learnLayout(samples);
  return describePage(dissect(page("admin", 6), layout), layout);
}

const text = (word: string) =>
  `<div class="c">${`<p>A long paragraph that is all about ${word}, and about nothing else.</p>`.repeat(3)}</div>`;

test("where every page has the site's title and description, the heading and the text give the post's", () => {
  const page = fifthOf(
    (word) =>
      `<title>Pony Notes</title><meta name="description" content="A blog by a pony who likes to write about all sorts of things, now and then."><h1>Pony Notes</h1><div><h2>On ${word}</h2>${text(word)}</div>`,
  );
  expect(page).toMatchObject({ title: "On admin", description: expect.stringContaining("about admin") });
});

test("the day that the site was built, an update and a comment's date are not the post's", () => {
  const page = fifthOf(
    (
      word,
      n,
    ) => `<title>On ${word}</title><meta property="article:published_time" content="2026-01-01"><h1>On ${word}</h1>
      <p class="u">Updated: 2025-0${n}-01</p><p class="d">2020-0${n}-05</p>${text(word)}<div id="comments"><time datetime="2024-0${n}-01"></time></div>`,
  );
  expect(page.published).toEqual(new Date("2020-06-05"));
});

test("05/06/2020 is read in the order that the feed shows", () => {
  const template = (order: (n: number) => string) => (word: string, n: number) =>
    `<title>On ${word}</title><h1>On ${word}</h1><p class="d">${order(n)}/2020</p>${text(word)}`;
  expect(
    fifthOf(
      template((n) => `05/0${n}`),
      true,
    ).published,
  ).toEqual(new Date("2020-06-05"));
  expect(
    fifthOf(
      template((n) => `0${n}/05`),
      true,
    ).published,
  ).toEqual(new Date("2020-06-05"));
  expect(fifthOf(template((n) => `0${n}/05`)).published).toBeNull();
});

test("an unlabelled list of related posts is left out, and a section about comments is not", () => {
  const { body } = fifthOf(
    (word) => `<title>On ${word}</title><article><h1>On ${word}</h1><p>First of all, ${word} matter.</p>
      <section id="comments-in-${word}"><p>Comments in ${word} are for people.</p></section>
      <h3>You may also like</h3><ul><li><a href="/x/">More than ${word}</a></li></ul></article>`,
  );
  expect(flat(body).text).toBe("First of all, admin matter.\nComments in admin are for people.");
});

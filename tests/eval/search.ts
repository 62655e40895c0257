import { parseFilters } from "@/lib/search/filters";
import { findContent } from "@/lib/search/find";
import type { Split } from "@/tests/eval/labels";
import {
  askedQuestions,
  inBothModes,
  isRightPage,
  isRightPost,
  shortQueries,
  writtenQuestions,
  type Question,
} from "@/tests/eval/questions";
import { measure, type Measure } from "@/tests/eval/report";
import { withRealIndex } from "@/tests/eval/search-corpus";
import { unwrap, viewAt } from "@/tests/support/factories";

/** Asks the labelled questions of the real index, with the model and by words alone. */
export function measureSearch(dataFolder: string, split: Split): Promise<Measure[]> {
  return withRealIndex(dataFolder, async () => {
    const { withModel, byWords } = await inBothModes(() => measureAll(split));
    return [...withModel, ...byWords.map((one) => ({ ...one, name: `by words: ${one.name}`, target: null }))];
  });
}

async function measureAll(split: Split): Promise<Measure[]> {
  const asked = await ask(askedQuestions(split));
  const written = await ask(writtenQuestions(split).filter(({ posts }) => posts.length > 0));
  const short = await ask(shortQueries(split));
  const row = (
    name: string,
    target: number | null,
    cases: typeof asked,
    by: "helps" | "hasPage" | "hasPost" | "isGood",
  ) =>
    measure(
      name,
      target,
      cases.map((one) => ({ isRight: one[by], note: one.note })),
    );
  const answerable = asked.filter(({ posts, sections }) => posts.length + sections.length > 0);
  return [
    row("a right page or post in the first three of each", 72, asked, "helps"),
    row("the same, of those that have an answer", null, answerable, "helps"),
    row(
      "a right page, where a manual answers",
      72,
      asked.filter(({ sections }) => sections.length > 0),
      "hasPage",
    ),
    row(
      "a right post, where a post answers",
      78,
      asked.filter(({ posts }) => posts.length > 0),
      "hasPost",
    ),
    row(
      "called good, and helps",
      78,
      asked.filter(({ isGood }) => isGood),
      "helps",
    ),
    row(
      "helps, and is called good",
      80,
      asked.filter(({ helps }) => helps),
      "isGood",
    ),
    row("written questions: a right post", null, written, "hasPost"),
    row("short queries: a right post", 90, short, "hasPost"),
  ];
}

async function ask(questions: Question[]) {
  const view = await viewAt();
  const cases = [];
  for (const question of questions) {
    const filters = unwrap(parseFilters(new URLSearchParams({ q: question.q, limit: "3" })));
    const { items, docs = [], match } = unwrap(await findContent(filters, view, { docs: true }));
    const hasPost = items.some(({ url }) => isRightPost(question, url));
    const hasPage = docs.some((section) => isRightPage(question, section.package, section.page));
    const shown =
      question.sections.length > 0
        ? docs.map(({ url }) => url.replace(/.*?\/en\/[^/]+\//, ""))
        : items.map(({ title }) => title);
    const note = `${question.q} → ${shown.join(" · ")}`;
    cases.push({ ...question, hasPost, hasPage, helps: hasPost || hasPage, isGood: match === "good", note });
  }
  return cases;
}

import fs from "node:fs";
import { format } from "prettier";
import { db } from "@/db/connection";
import { content } from "@/db/schema";
import { parseFilters } from "@/lib/search/filters";
import { searchAll } from "@/lib/search/search-all";
import { pageOf, type RankedSection } from "@/lib/search/manuals/rank";
import { isDescription } from "@/lib/search/query/query";
import { readAsked } from "@/lib/search/query/understand";
import { signsOfPosts, signsOfSections } from "@/lib/search/ranking/confidence";
import { factorOf, signalsOf } from "@/lib/search/ranking/fusion";
import { weighted } from "@/lib/search/weights";
import FITTED from "@/lib/search/weights.json";
import { fitLogistic } from "@/tests/eval/fit/logistic";
import { fitRanking } from "@/tests/eval/fit/ranking";
import {
  askedQuestions,
  inBothModes,
  isRightPage,
  isRightPost,
  writtenQuestions,
  type Question,
} from "@/tests/eval/questions";
import { withRealIndex } from "@/tests/eval/search-corpus";
import { unwrap, viewAt } from "@/tests/support/factories";

/** Of the questions that are helped, the share that each threshold lets through. */
const KEPT = { sections: 0.99, postsAnswer: 0.65, sectionsAnswer: 0.8 };
/** A post's fit is multiplied by its standing and compared with the best, so its weights keep one scale. */
const SUM_OF_POST_WEIGHTS = 5;

const { models, thresholds } = FITTED;

/** Fits the ranking of posts and sections, and then how to tell that they answer, on the tuning questions. */
export async function fitSearch(dataFolder: string): Promise<void> {
  await withRealIndex(dataFolder, () =>
    inBothModes(async () => {
      const mode = process.env.CAIRN_MODEL === "off" ? "byWords" : "withModel";
      const [asked, more] = [askedQuestions("tuning"), askedQuestions("tuning", "asked-more")];
      const written = writtenQuestions("tuning");
      // Each step searches with the weights of the one before, so they are set in place.
      thresholds.sections[mode] = -Infinity;
      Object.assign(models.sections[mode], fitSections(await search([...asked, ...more], [])));
      const withAll = await search([...asked, ...more], []);
      const rightScores = withAll.flatMap(
        ({ firstSections }) => firstSections.find(({ isRight }) => isRight)?.score ?? [],
      );
      thresholds.sections[mode] = leastOf(rightScores, KEPT.sections);
      Object.assign(models.posts[mode], fitPosts(await search(asked, written)));

      const ranked = await search([...asked, ...more], written);
      const ofPosts = ranked
        .filter(
          ({ posts, question }) =>
            posts.ranked.length > 0 && !posts.isLiteralMatch && !more.includes(question),
        )
        .map(({ posts, hasPost }) => ({ signs: signsOfPosts(posts), isSo: hasPost }));
      const ofSections = ranked
        .filter(({ firstSections }) => firstSections.length > 0)
        .map(({ manuals, hasPage }) => ({ signs: signsOfSections(manuals!), isSo: hasPage }));
      for (const [model, examples] of [
        ["postsAnswer", ofPosts],
        ["sectionsAnswer", ofSections],
      ] as const) {
        Object.assign(
          models[model][mode],
          fitLogistic(examples, (sign) => (sign === "always" ? 0.001 : 0.3)),
        );
        const scores = examples.flatMap(({ signs, isSo }) =>
          isSo ? weighted(model, signs, mode === "withModel") : [],
        );
        thresholds[model][mode] = leastOf(scores, KEPT[model]);
      }
    }),
  );
  const json = await format(JSON.stringify({ models, thresholds }, null, 2), { parser: "json" });
  fs.writeFileSync(new URL("../../../lib/search/weights.json", import.meta.url), json);
}

type Searched = Awaited<ReturnType<typeof search>>;

/** The manuals are searched only for the questions whose labels speak of them. */
async function search(withManuals: Question[], others: Question[]) {
  const urls = new Map((await db().select().from(content)).map(({ id, url }) => [id, url]));
  const view = await viewAt();
  const searched = [];
  for (const question of [...withManuals, ...others]) {
    const docs = withManuals.includes(question);
    const filters = unwrap(parseFilters(new URLSearchParams({ q: question.q })));
    const request = {
      filters,
      docs,
      view,
      stretch: { sort: "best" as const, count: 3 },
    };
    const { posts, manuals } = await searchAll(readAsked(filters.q!), request);
    const isRight = ({ id }: { id: number }): boolean => isRightPost(question, urls.get(id)!);
    const isOnPage = (one: RankedSection): boolean => isRightPage(question, one.manual.package, pageOf(one));
    const firstSections = (manuals?.answers.slice(0, 3) ?? []).map((one) => ({
      score: one.score,
      isRight: isOnPage(one),
    }));
    const [hasPost, hasPage] = [
      posts.ranked.slice(0, 3).some(isRight),
      firstSections.some((one) => one.isRight),
    ];
    searched.push({ question, posts, manuals, isRight, isOnPage, firstSections, hasPost, hasPage });
  }
  return searched;
}

function fitPosts(searched: Searched): Record<string, number> {
  const lists = searched
    .filter(({ posts }) => isDescription(posts.query))
    .map(({ posts: { query, considered }, isRight }) =>
      considered
        .filter(({ proximity }) => proximity)
        .map((post) => ({
          signs: scaled(signalsOf(query, post), factorOf(query, post)),
          isRight: isRight(post),
        })),
    );
  const weights = fitRanking(lists, { arePositive: true });
  return rounded(
    scaled(weights, SUM_OF_POST_WEIGHTS / Object.values(weights).reduce((sum, weight) => sum + weight)),
  );
}

/** Each question counts twice: for the page that its labels name, and for the very section. */
function fitSections(searched: Searched): Record<string, number> {
  const lists = searched.flatMap(({ question, manuals, isOnPage }) => {
    const isSection = (one: RankedSection): boolean =>
      isOnPage(one) &&
      [one.section, ...one.section.names].some(({ anchor }) =>
        question.sections.some((label) => label.endsWith(`#${anchor}`)),
      );
    return [isOnPage, isSection].map((isRight) =>
      (manuals?.considered ?? []).map((one) => ({ signs: one.signs, isRight: isRight(one) })),
    );
  });
  return rounded(fitRanking(lists));
}

function mapped(values: Record<string, number>, change: (value: number) => number): Record<string, number> {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, change(value)]));
}

const scaled = (values: Record<string, number>, factor: number) => mapped(values, (value) => value * factor);
const rounded = (values: Record<string, number>) => mapped(values, (value) => Number(value.toFixed(2)));

/** The highest value, to two decimals, that this share of them reach. */
function leastOf(values: number[], share: number): number {
  return Math.floor(100 * values.toSorted((a, b) => b - a)[Math.ceil(values.length * share) - 1]) / 100;
}

import { findApis } from "./apis/find-apis";
import { findLanguage } from "./language";
import { createScorer } from "./learned-scores";
import { estimateLevel } from "./level";
import { findNews } from "./news";
import type { Model } from "./odds";
import { findPackages } from "./packages/find-packages";
import { judgeRelevance } from "./relevance";
import { findSeries } from "./series";
import { createSignReader, type PostSigns } from "./signs";
import { chooseTopics } from "./topics";
import type { Analysis, Knowledge, Post } from "./types";
import { findVersions } from "./versions";
import MODELS from "./weights/signs.json" with { type: "json" };
import WORD_WEIGHTS from "./weights/words.json" with { type: "json" };
import { wordsOf } from "./words";

/** Raise this with any change that alters results: stored content is then analysed again. */
export const ANALYSIS_VERSION = 20;

export type Models = Record<"relevance" | "topics" | "packages" | "technical" | "beginner" | "expert", Model>;
export type Guesses = Pick<
  Analysis,
  "onTopic" | "topics" | "packages" | "retiredPackages" | "news" | "level"
>;

/** Slow to build, and the same whatever is known. */
let scorer: ReturnType<typeof createScorer> | undefined;

/** Compiles what is known once; the function it returns is pure. */
export function createAnalyser(knowledge: Knowledge): (post: Post) => Analysis {
  const score = (scorer ??= createScorer(WORD_WEIGHTS));
  const readSigns = createSignReader(knowledge);
  const releases = { django: new Set(knowledge.djangoVersions), python: new Set(knowledge.pythonVersions) };

  return (post) => {
    const words = wordsOf(post);
    return {
      ...guess(post, readSigns(post, words, score(words)), MODELS),
      ...findVersions(post, releases),
      ...findApis(post),
      language: findLanguage(post, words),
      series: findSeries(post.title),
    };
  };
}

/** What the fitted models make of a post's signs. */
export function guess(post: Post, signs: PostSigns, models: Models): Guesses {
  const topics = chooseTopics(signs.topics, models.topics);
  const news = findNews(post, topics);
  return {
    topics,
    news,
    onTopic: judgeRelevance(post, signs.relevance, models.relevance),
    level: news ? null : estimateLevel(post, signs.level, models),
    ...findPackages(post, signs.packages, models.packages),
  };
}

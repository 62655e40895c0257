import { findApis } from "./apis/find-apis";
import { LEVEL_WEIGHTS } from "./facts/level-weights";
import { RELEVANCE_WEIGHTS } from "./facts/relevance-weights";
import { TOPIC_WEIGHTS } from "./facts/topic-weights";
import { findLanguage } from "./language";
import { createLevelEstimator } from "./level";
import { findNews } from "./news";
import { createPackageFinder } from "./packages/find-packages";
import { judgeRelevance } from "./relevance";
import { findSeries } from "./series";
import { createCandidateFinder } from "./topic-signs";
import { chooseTopics } from "./topics";
import type { Analysis, Knowledge, Post } from "./types";
import { findVersions } from "./versions";
import { readWords } from "./words";

/** Raise this with any change that alters results: stored content is then analysed again. */
export const ANALYSIS_VERSION = 14;

/** Compiles what is known once; the function it returns is pure. */
export function createAnalyser(
  knowledge: Knowledge,
  weights = { topics: TOPIC_WEIGHTS, levels: LEVEL_WEIGHTS, relevance: RELEVANCE_WEIGHTS },
): (post: Post) => Analysis {
  const findPackages = createPackageFinder(knowledge.packages);
  const findCandidates = createCandidateFinder(knowledge);
  const estimateLevel = createLevelEstimator(knowledge.topics, weights.levels);
  const releases = { django: new Set(knowledge.djangoVersions), python: new Set(knowledge.pythonVersions) };
  return (post) => {
    const words = readWords(post);
    const { packages, retiredPackages } = findPackages(post, words);
    const topics = chooseTopics(findCandidates(post, words, packages), weights.topics);
    const news = findNews(post, topics);
    const { django, python } = findVersions(post, releases);
    const { removedApis, addedApis } = findApis(post, words);
    return {
      topics,
      packages,
      retiredPackages,
      news,
      django,
      python,
      removedApis,
      addedApis,
      language: findLanguage(post, words),
      onTopic: judgeRelevance(post, words, weights.relevance),
      level: news ? null : estimateLevel(post, words, topics),
      series: findSeries(post.title),
    };
  };
}

import { findApis } from "./apis/find-apis";
import { findLanguage } from "./language";
import { createLevelEstimator } from "./level";
import { findNews } from "./news";
import { createPackageFinder } from "./packages/find-packages";
import { judgeRelevance } from "./relevance";
import { findSeries } from "./series";
import { createTopicFinder } from "./topics";
import type { Analysis, Knowledge, Post } from "./types";
import { findVersions } from "./versions";
import { readWords } from "./words";

/** Raise this with any change that alters results: stored content is then analysed again. */
export const ANALYSIS_VERSION = 12;

/** Compiles what is known once; the function it returns is pure. */
export function createAnalyser(knowledge: Knowledge): (post: Post) => Analysis {
  const findPackages = createPackageFinder(knowledge.packages);
  const findTopics = createTopicFinder(knowledge);
  const estimateLevel = createLevelEstimator(knowledge.topics);
  const releases = { django: new Set(knowledge.djangoVersions), python: new Set(knowledge.pythonVersions) };
  return (post) => {
    const words = readWords(post);
    const { packages, retiredPackages } = findPackages(post, words);
    const topics = findTopics(post, words, packages);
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
      onTopic: judgeRelevance(post, words),
      level: news ? null : estimateLevel(post, words, topics),
      series: findSeries(post.title),
    };
  };
}

import { findApis } from "./apis/find-apis";
import { createLevelEstimator } from "./level";
import { judgeRelevance } from "./relevance";
import { findSeries } from "./series";
import { createTopicFinder } from "./topics";
import type { Analysis, Knowledge, Post } from "./types";
import { findVersions } from "./versions";
import { readWords } from "./words";

/** Raise this with any change that alters results: stored content is then analysed again. */
export const ANALYSIS_VERSION = 9;

/** Compiles what is known once; the function it returns is pure. */
export function createAnalyser(knowledge: Knowledge): (post: Post) => Analysis {
  const findTopics = createTopicFinder(knowledge.topics);
  const estimateLevel = createLevelEstimator(knowledge.topics);
  const releases = { django: new Set(knowledge.djangoVersions), python: new Set(knowledge.pythonVersions) };
  return (post) => {
    const words = readWords(post);
    const topics = findTopics(words);
    return {
      topics,
      ...findVersions(post, releases),
      ...findApis(post, words),
      onTopic: judgeRelevance(post, words),
      level: estimateLevel(post, words, topics),
      series: findSeries(post.title),
    };
  };
}

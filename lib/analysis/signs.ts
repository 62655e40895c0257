import type { Scores } from "./learned-scores";
import { readLevel, type LevelReading } from "./level-signs";
import type { Candidate } from "./odds";
import { createPackageReader, type NamedPackage } from "./packages/package-signs";
import { readRelevance, type RelevanceReading } from "./relevance";
import { createTopicReader } from "./topics";
import type { Knowledge, Post } from "./types";
import type { Words } from "./words";

/** What the fitted models weigh. None of it rests on another model's verdict, so each is fitted alone. */
export interface PostSigns {
  packages: NamedPackage[];
  topics: Candidate[];
  level: LevelReading;
  relevance: RelevanceReading;
}

export function createSignReader(
  knowledge: Knowledge,
): (post: Post, words: Words, scores: Scores) => PostSigns {
  const [readPackages, readTopics] = [
    createPackageReader(knowledge.packages),
    createTopicReader(knowledge.topics),
  ];
  return (post, words, scores) => {
    const packages = readPackages(post, words, scores);
    return {
      packages,
      topics: readTopics(post, words, scores, packages),
      level: readLevel(post, words, scores),
      relevance: readRelevance(post, words, scores),
    };
  };
}

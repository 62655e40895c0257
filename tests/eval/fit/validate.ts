import { createAnalyser } from "@/lib/analysis/analyse";
import { hashOf } from "@/lib/platform/hash";
import { measureGuesses, type Judged } from "@/tests/eval/analysis";
import { fitLevels, fitRelevance, fitTopics } from "@/tests/eval/fit/models";
import type { Labelled, Samples } from "@/tests/eval/labelled";
import type { Measure } from "@/tests/eval/report";
import { KNOWLEDGE } from "@/tests/unit/analysis/support";

const FOLDS = 8;

/** A site stays in one fold. Talks share a few hosts and have many authors, so they are spread. */
function foldOf({ post: { kind, url } }: Labelled): number {
  return (hashOf(kind === "talk" ? url : new URL(url).hostname) >>> 8) % FOLDS;
}

/** Judges each post by weights that were fitted without its site. The word lists have seen them all. */
export function crossValidate({ topics, levels, relevance }: Samples): Measure[] {
  const judged = { topics: [] as Judged[], levels: [] as Judged[], relevance: [] as Judged[] };
  for (let fold = 0; fold < FOLDS; fold++) {
    const others = (all: Labelled[]): Labelled[] => all.filter((one) => foldOf(one) !== fold);
    const topicWeights = fitTopics(others(topics));
    const analyse = createAnalyser(KNOWLEDGE, {
      topics: topicWeights,
      levels: fitLevels(others(levels), topicWeights),
      relevance: fitRelevance(others(relevance)),
    });
    const judge = (all: Labelled[]): Judged[] =>
      all.filter((one) => foldOf(one) === fold).map((one) => ({ ...one, analysis: analyse(one.post) }));
    judged.topics.push(...judge(topics));
    judged.levels.push(...judge(levels));
    judged.relevance.push(...judge(relevance));
  }
  return measureGuesses(judged);
}

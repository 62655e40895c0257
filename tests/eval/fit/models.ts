import { statedLevel, type LevelWeights } from "@/lib/analysis/level";
import { createLevelReader, signsOf, type LevelSigns } from "@/lib/analysis/level-signs";
import { createPackageFinder } from "@/lib/analysis/packages/find-packages";
import * as relevance from "@/lib/analysis/relevance-signs";
import { createCandidateFinder, type TopicSigns } from "@/lib/analysis/topic-signs";
import { chooseTopics, type TopicWeights } from "@/lib/analysis/topics";
import type { Post } from "@/lib/analysis/types";
import { readWords } from "@/lib/analysis/words";
import { hashOf } from "@/lib/platform/hash";
import { fitLogistic } from "@/tests/eval/fit/logistic";
import type { Labelled } from "@/tests/eval/labelled";
import { KNOWLEDGE } from "@/tests/unit/analysis/support";

const RESTRAINT = { topicSign: 1, leaning: 1.5, levelSign: 1.5, relevanceSign: 1, constant: 0.01 };
const LONGEST_SUMMARY = 400;
const LEANING = "topic:";

const findPackages = createPackageFinder(KNOWLEDGE.packages);
const findCandidates = createCandidateFinder(KNOWLEDGE);
const readLevel = createLevelReader(KNOWLEDGE.topics);

function candidatesOf(post: Post) {
  const words = readWords(post);
  return findCandidates(post, words, findPackages(post, words).packages);
}

export function fitTopics(labelled: Labelled[]): TopicWeights {
  const examples = labelled.flatMap(({ post, labels }) =>
    candidatesOf(post).map(({ slug, signs }) => ({
      signs: { ...signs, [LEANING + slug]: 1 },
      isSo: labels.includes(slug),
    })),
  );
  const weights = Object.entries(
    fitLogistic(examples, (sign) =>
      sign === "always"
        ? RESTRAINT.constant
        : sign.startsWith(LEANING)
          ? RESTRAINT.leaning
          : RESTRAINT.topicSign,
    ),
  );
  const leanings = weights.filter(([sign]) => sign.startsWith(LEANING)).sort();
  return {
    signs: Object.fromEntries(weights.filter(([sign]) => !sign.startsWith(LEANING))) as TopicSigns,
    leanings: Object.fromEntries(leanings.map(([sign, weight]) => [sign.slice(LEANING.length), weight])),
  };
}

/** Many feeds carry only a post's first lines, so levels are also fitted to one post in three, cut short. */
function withSummary({ post, labels }: Labelled): Labelled[] {
  const lot = hashOf(post.url);
  if (post.kind === "talk" || lot % 3 !== 0) return [{ post, labels }];
  const text = post.text.slice(0, (lot >>> 8) % LONGEST_SUMMARY);
  return [post, { ...post, description: "", text, code: [], links: [] }].map((post) => ({ post, labels }));
}

export function fitLevels(labelled: Labelled[], topicWeights: TopicWeights): LevelWeights {
  const examples = labelled
    .filter(({ post, labels }) => labels[0] !== "none" && !statedLevel(post))
    .flatMap(withSummary)
    .map(({ post, labels: [level] }) => {
      const words = readWords(post);
      const reading = readLevel(words, chooseTopics(candidatesOf(post), topicWeights));
      return { signs: signsOf(post, words, reading), level };
    });
  const against = (wanted: string): LevelSigns =>
    fitLogistic(
      examples.map(({ signs, level }) => ({ signs, isSo: level === wanted })),
      (sign) => (sign === "always" ? RESTRAINT.constant : RESTRAINT.levelSign),
    ) as LevelSigns;
  return { beginner: against("beginner"), expert: against("expert") };
}

export function fitRelevance(labelled: Labelled[]): relevance.RelevanceSigns {
  const examples = labelled
    .filter(({ post, labels }) => labels[0] !== "borderline" && post.kind !== "docs")
    .map(({ post, labels }) => {
      const words = readWords(post);
      const signs = relevance.signsOf(post, words, relevance.readSubjects(post, words));
      return { signs, isSo: labels[0] === "on" };
    });
  return fitLogistic(examples, (sign) =>
    sign === "always" ? RESTRAINT.constant : RESTRAINT.relevanceSign,
  ) as relevance.RelevanceSigns;
}

import type { Guesses } from "@/lib/analysis/analyse";
import type { Analysis, Post } from "@/lib/analysis/types";
import type { Labelled, ruleSamplesOf, Samples } from "@/tests/eval/labelled";
import { LABELLED_PACKAGES } from "@/tests/eval/labels";
import { type Measure, measure } from "@/tests/eval/report";

type Judged<Found = Guesses> = Labelled & { analysis: Found };

const judge = <Found>(all: Labelled[], analyse: (post: Post) => Found): Judged<Found>[] =>
  all.map((one) => ({ ...one, analysis: analyse(one.post) }));

/** What the rules for versions and removed APIs find. */
export function measureRules(
  samples: ReturnType<typeof ruleSamplesOf>,
  analyse: (post: Post) => Analysis,
): Measure[] {
  const [versions, outdated] = [judge(samples.versions, analyse), judge(samples.outdated, analyse)];
  return [
    precision("version tags: precision", 95, versions, versionsOf),
    recall("version tags: recall", 95, versions, versionsOf),
    precision("outdated warnings: precision", 95, outdated, warningsOf),
    recall("outdated warnings: recall", 85, outdated, warningsOf),
  ];
}

/** What the fitted weights decide. */
export function measureGuesses(samples: Samples, analyse: (post: Post) => Guesses): Measure[] {
  const [relevance, topics] = [judge(samples.relevance, analyse), judge(samples.topics, analyse)];
  const [packages, levels] = [judge(samples.packages, analyse), judge(samples.levels, analyse)];
  return [
    verdicts("on-topic posts kept", 98, relevance, "on"),
    verdicts("off-topic posts hidden", 90, relevance, "off"),
    // What the first release gets on the held-out blogs of `posts.tsv`.
    precision("topics: precision", 73.4, posts(topics), topicsOf),
    recall("topics: recall", 80, posts(topics), topicsOf),
    precision("packages: precision", 90, packages, packagesOf),
    recall("packages: recall", 80, packages, packagesOf),
    ...measureLevels("level", posts(levels)),
    precision("talks, topics: precision", null, talks(topics), topicsOf),
    recall("talks, topics: recall", null, talks(topics), topicsOf),
    ...measureLevels("talks, level", talks(levels)).map((row) => ({ ...row, target: null })),
  ].filter(({ total }) => total > 0);
}

function measureLevels(name: string, all: Judged[]): Measure[] {
  const cases = all.map(({ post, analysis: { level }, labels: [label] }) => ({
    label,
    found: level?.value ?? "none",
    note: `${post.title}: labelled ${label}, found ${level?.value} (${level?.evidence})`,
  }));
  type Case = (typeof cases)[number];
  const share = (what: string, target: number | null, some: Case[], test: (one: Case) => boolean): Measure =>
    measure(
      `${name}: ${what}`,
      target,
      some.map((one) => ({ isRight: test(one), note: one.note })),
    );
  const labelled = (wanted: string): Case[] => cases.filter(({ label }) => label === wanted);
  const technical = cases.filter(({ label }) => label !== "none");
  const isRight = ({ label, found }: Case): boolean => label === found;
  const isOpposite = ({ label, found }: Case): boolean => [label, found].sort().join() === "beginner,expert";
  return [
    share("technical with one", 95, technical, ({ found }) => found !== "none"),
    share("technical with the right one", 75, technical, isRight),
    share("the same, calling all intermediate", null, technical, ({ label }) => label === "intermediate"),
    share("beginners' found", 65, labelled("beginner"), isRight),
    share("experts' found", null, labelled("expert"), isRight),
    share("not the opposite", 97, technical, (one) => !isOpposite(one)),
    share("news and people without one", null, labelled("none"), isRight),
  ];
}

/** What analysis found, in the words of the labels. */
type Finding<Found = Guesses> = (analysis: Found) => string[];

const topicsOf: Finding = ({ topics }) => topics;
const packagesOf: Finding = ({ packages }) =>
  packages.map(({ value }) => value).filter((name) => LABELLED_PACKAGES.has(name));
const warningsOf: Finding<Analysis> = ({ removedApis }) => removedApis.map(({ api }) => api);
const versionsOf: Finding<Analysis> = ({ django, python }) => [
  ...django.map(({ value }) => `django ${value}`),
  ...python.map(({ value }) => `python ${value}`),
];

const posts = (all: Judged[]): Judged[] => all.filter(({ post }) => post.kind !== "talk");
const talks = (all: Judged[]): Judged[] => all.filter(({ post }) => post.kind === "talk");

function verdicts(name: string, target: number, all: Judged[], label: "on" | "off"): Measure {
  const cases = all
    .filter(({ labels }) => labels.includes(label))
    .map(({ post, analysis: { onTopic } }) => ({
      isRight: onTopic.value === (label === "on"),
      note: `${post.title}: ${onTopic.evidence}`,
    }));
  return measure(name, target, cases);
}

function precision<Found>(
  name: string,
  target: number | null,
  all: Judged<Found>[],
  find: Finding<Found>,
): Measure {
  const cases = all.flatMap(({ post, analysis, labels }) =>
    find(analysis).map((found) => ({
      isRight: labels.includes(found),
      note: `${post.title}: found ${found}, labelled ${labels.join(", ")}`,
    })),
  );
  return measure(name, target, cases);
}

function recall<Found>(
  name: string,
  target: number | null,
  all: Judged<Found>[],
  find: Finding<Found>,
): Measure {
  const cases = all.flatMap(({ post, analysis, labels }) =>
    labels.map((label) => ({
      isRight: find(analysis).includes(label),
      note: `${post.title}: missed ${label}, found ${find(analysis).join(", ")}`,
    })),
  );
  return measure(name, target, cases);
}

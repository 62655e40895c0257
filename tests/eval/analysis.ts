import { createAnalyser } from "@/lib/analysis/analyse";
import { PACKAGES } from "@/lib/analysis/facts/packages";
import { DJANGO_RELEASES, PYTHON_RELEASES } from "@/lib/analysis/facts/releases";
import { TOPICS } from "@/lib/analysis/facts/topics";
import type { Analysis, Post } from "@/lib/analysis/types";
import { readTable, splitOf, splitOfBlog, splitOfPackages, type Split } from "@/tests/eval/labels";
import { type Measure, measure } from "@/tests/eval/report";

interface Judged {
  post: Post;
  analysis: Analysis;
  labels: string[];
}

const analyse = createAnalyser({
  topics: TOPICS,
  packages: PACKAGES,
  djangoVersions: DJANGO_RELEASES.map(({ version }) => version),
  pythonVersions: PYTHON_RELEASES.map(({ version }) => version),
});

export function measureAnalysis(corpus: Post[], split: Split): Measure[] {
  const byUrl = new Map(corpus.map((post) => [post.url, post]));
  const judged = (name: string, splitter: (url: string) => Split | null, column = 1): Judged[] =>
    readTable(name).flatMap((cells) => {
      const [url = "", labels = ""] = [cells[0], cells[column]];
      if (splitter(url) !== split || (column > 1 && !labels)) return [];
      const post = byUrl.get(url);
      if (!post) throw new Error(`labels/${name}.tsv names a post that is not in the data folder: ${url}`);
      return { post, labels: labels.split("|").filter(Boolean), analysis: analyse(post) };
    });
  // Every saved feed has been tuned on, so only whole blogs can be held out.
  const ofPosts = (name: string, column: number): Judged[] => [
    ...posts(judged(name, () => "tuning")),
    ...judged("blogs", splitOfBlog, column),
  ];
  const [relevance, levels, topics] = [ofPosts("relevance", 1), ofPosts("levels", 2), ofPosts("topics", 3)];
  const [versions, outdated] = [judged("versions", splitOf), judged("outdated", splitOf)];
  const [packages, talkTopics] = [judged("packages", splitOfPackages), talks(judged("topics", splitOf))];
  return [
    verdicts("on-topic posts kept", 98, relevance, "on"),
    verdicts("off-topic posts hidden", 90, relevance, "off"),
    precision("topics: precision", 90, topics, topicsOf),
    recall("topics: recall", 80, topics, topicsOf),
    precision("packages: precision", 90, packages, packagesOf),
    recall("packages: recall", 80, packages, packagesOf),
    precision("version tags: precision", 95, versions, versionsOf),
    recall("version tags: recall", 95, versions, versionsOf),
    precision("outdated warnings: precision", 95, outdated, warningsOf),
    recall("outdated warnings: recall", 85, outdated, warningsOf),
    ...measureLevels("level", levels),
    precision("talks, topics: precision", null, talkTopics, topicsOf),
    recall("talks, topics: recall", null, talkTopics, topicsOf),
    ...measureLevels("talks, level", talks(judged("levels", splitOf))).map((row) => ({
      ...row,
      target: null,
    })),
  ];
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
    share("beginners' found", 65, labelled("beginner"), isRight),
    share("experts' found", null, labelled("expert"), isRight),
    share("not the opposite", 97, technical, (one) => !isOpposite(one)),
    share("news and people without one", null, labelled("none"), isRight),
  ];
}

/** What analysis found, in the words of the labels. */
type Finding = (analysis: Analysis) => string[];

const topicsOf: Finding = ({ topics }) => topics;
const packagesOf: Finding = ({ packages }) => packages.map(({ value }) => value);
const warningsOf: Finding = ({ removedApis }) => removedApis.map(({ api }) => api);
const versionsOf: Finding = ({ django, python }) => [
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

function precision(name: string, target: number | null, all: Judged[], find: Finding): Measure {
  const cases = all.flatMap(({ post, analysis, labels }) =>
    find(analysis).map((found) => ({
      isRight: labels.includes(found),
      note: `${post.title}: found ${found}, labelled ${labels.join(", ")}`,
    })),
  );
  return measure(name, target, cases);
}

function recall(name: string, target: number | null, all: Judged[], find: Finding): Measure {
  const cases = all.flatMap(({ post, analysis, labels }) =>
    labels.map((label) => ({
      isRight: find(analysis).includes(label),
      note: `${post.title}: missed ${label}, found ${find(analysis).join(", ")}`,
    })),
  );
  return measure(name, target, cases);
}

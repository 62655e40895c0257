import { createAnalyser } from "@/lib/analysis/analyse";
import { DJANGO_RELEASES, PYTHON_RELEASES } from "@/lib/analysis/facts/releases";
import { TOPICS } from "@/lib/analysis/facts/topics";
import type { Analysis, Post } from "@/lib/analysis/types";
import { readLabels, type Split } from "@/tests/eval/labels";
import { type Measure, measure } from "@/tests/eval/report";

interface Judged {
  post: Post;
  analysis: Analysis;
  labels: string[];
}

const analyse = createAnalyser({
  topics: TOPICS,
  djangoVersions: DJANGO_RELEASES.map(({ version }) => version),
  pythonVersions: PYTHON_RELEASES.map(({ version }) => version),
});

export function measureAnalysis(corpus: Post[], split: Split): Measure[] {
  const byUrl = new Map(corpus.map((post) => [post.url, post]));
  const judged = (name: string): Judged[] =>
    readLabels(name, split).map(({ url, labels }) => {
      const post = byUrl.get(url);
      if (!post) throw new Error(`labels/${name}.tsv names a post that is not in the data folder: ${url}`);
      return { post, labels, analysis: analyse(post) };
    });
  const [relevance, topics, levels] = [judged("relevance"), judged("topics"), judged("levels")];
  const [versions, outdated] = [judged("versions"), judged("outdated")];
  return [
    verdicts("on-topic posts kept", 98, relevance, "on"),
    verdicts("off-topic posts hidden", 85, relevance, "off"),
    precision("topics: precision", 90, posts(topics), topicsOf),
    coverage("topics: posts with at least one", 85, posts(topics), topicsOf),
    precision("version tags: precision", 95, versions, versionsOf),
    recall("version tags: recall", 95, versions, versionsOf),
    precision("outdated warnings: precision", 95, outdated, warningsOf),
    recall("outdated warnings: recall", 85, outdated, warningsOf),
    precision("estimated level: precision", 80, posts(levels), levelOf),
    coverage("estimated level: posts with one", 35, posts(levels), levelOf),
    precision("talks, topics: precision", null, talks(topics), topicsOf),
    coverage("talks, topics: with at least one", null, talks(topics), topicsOf),
    precision("talks, level: precision", null, talks(levels), levelOf),
    coverage("talks, level: with one", null, talks(levels), levelOf),
  ];
}

/** What analysis found, in the words of the labels. */
type Finding = (analysis: Analysis) => string[];

const topicsOf: Finding = ({ topics }) => topics;
const levelOf: Finding = ({ level }) => (level ? [level.value] : []);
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

function recall(name: string, target: number, all: Judged[], find: Finding): Measure {
  const cases = all.flatMap(({ post, analysis, labels }) =>
    labels.map((label) => ({
      isRight: find(analysis).includes(label),
      note: `${post.title}: missed ${label}`,
    })),
  );
  return measure(name, target, cases);
}

function coverage(name: string, target: number | null, all: Judged[], find: Finding): Measure {
  const cases = all.map(({ post, analysis, labels }) => ({
    isRight: find(analysis).length > 0,
    note: `${post.title}: labelled ${labels.join(", ")}`,
  }));
  return measure(name, target, cases);
}

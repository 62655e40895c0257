import { createHash } from "node:crypto";
import type { Content, Corrections, Source } from "@/db/schema";
import { ANALYSIS_VERSION, createAnalyser } from "@/lib/analysis/analyse";
import type { Analysis, Guess, Knowledge, Post } from "@/lib/analysis/types";
import { versionRank } from "@/lib/analysis/version-order";
import { INDEX_VERSION } from "../terms/store";
import type { Taxonomy } from "../taxonomy/read";

export interface Analyser {
  /** Changes with the code and with the taxonomy. A row with another stamp is due for reanalysis. */
  stamp: string;
  analyse: (post: Post) => Analysis;
}

let latest: { taxonomy: Taxonomy; analyser: Analyser } | undefined;

export function analyserFor(taxonomy: Taxonomy): Analyser {
  if (latest?.taxonomy !== taxonomy) latest = { taxonomy, analyser: compile(taxonomy, latest?.analyser) };
  return latest.analyser;
}

function compile({ topics, packages, django, python }: Taxonomy, previous?: Analyser): Analyser {
  const knowledge: Knowledge = {
    // Analysis does not read a topic's description, so rewording it leaves the stamp alone.
    topics: topics.map((topic) => ({ ...topic, description: "" })),
    packages: [...packages.values()],
    djangoVersions: django.map(({ version }) => version),
    pythonVersions: python.map(({ version }) => version),
  };
  const digest = createHash("sha256").update(JSON.stringify(knowledge)).digest("hex");
  const stamp = `${ANALYSIS_VERSION}.${INDEX_VERSION}.${digest.slice(0, 8)}`;
  return previous?.stamp === stamp ? previous : { stamp, analyse: createAnalyser(knowledge) };
}

export type Findings = Pick<
  Content,
  | "onTopic"
  | "topics"
  | "django"
  | "python"
  | "packages"
  | "retiredPackages"
  | "language"
  | "news"
  | "estimatedLevel"
  | "levelIsClear"
  | "removedApis"
  | "worksFrom"
  | "brokenFrom"
  | "seriesKey"
  | "seriesPart"
>;

export function undismissed<Use extends { api: string }>(uses: Use[], { dismissedApis }: Corrections): Use[] {
  return uses.filter(({ api }) => !dismissedApis?.includes(api));
}

/** What the machine found, overruled wherever a person has spoken. */
export function findingsOf(analysis: Analysis, corrections: Corrections, scope: Source["scope"]): Findings {
  const values = (guesses: Guess<string>[]): string[] => guesses.map(({ value }) => value);
  const removed = undismissed(analysis.removedApis, corrections);
  const added = undismissed(analysis.addedApis, corrections);
  return {
    onTopic: corrections.onTopic ?? (scope === "everything" || analysis.onTopic.value),
    topics: corrections.topics ?? analysis.topics,
    django: corrections.django ?? values(analysis.django),
    python: corrections.python ?? values(analysis.python),
    packages: corrections.packages ?? values(analysis.packages),
    retiredPackages: values(analysis.retiredPackages).filter(
      (name) => !corrections.dismissedApis?.includes(name),
    ),
    language: analysis.language,
    news: analysis.news,
    estimatedLevel: analysis.level?.value ?? null,
    levelIsClear: analysis.level?.clear ?? false,
    removedApis: removed.map(({ api, removedIn, useInstead }) => ({ api, removedIn, useInstead })),
    worksFrom: added.length > 0 ? Math.max(...added.map(({ addedIn }) => versionRank(addedIn))) : null,
    brokenFrom:
      removed.length > 0 ? Math.min(...removed.map(({ removedIn }) => versionRank(removedIn))) : null,
    seriesKey: analysis.series?.key ?? null,
    seriesPart: analysis.series?.part ?? null,
  };
}

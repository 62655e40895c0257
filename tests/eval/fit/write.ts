import { writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { fitLevels, fitRelevance, fitTopics } from "@/tests/eval/fit/models";
import type { Samples } from "@/tests/eval/labelled";

/** Fits the models to all of the samples, and rewrites their tables in `lib/analysis/facts`. */
export async function writeWeights({ topics, levels, relevance }: Samples): Promise<void> {
  const topicWeights = fitTopics(topics);
  await writeTable("topic", "TopicWeights", "../topics", topicWeights);
  await writeTable("level", "LevelWeights", "../level", fitLevels(levels, topicWeights));
  await writeTable("relevance", "RelevanceSigns", "../relevance-signs", fitRelevance(relevance));
}

async function writeTable(name: string, type: string, from: string, weights: object): Promise<void> {
  const filepath = `lib/analysis/facts/${name}-weights.ts`;
  const source = `import type { ${type} } from "${from}";

    /** What each sign of \`${name}-signs.ts\` adds to the log-odds. \`npm run fit\` writes this file. */
    export const ${name.toUpperCase()}_WEIGHTS: ${type} = ${JSON.stringify(weights, null, 2)};`;
  writeFileSync(filepath, await format(source, { ...(await resolveConfig(filepath)), filepath }));
}

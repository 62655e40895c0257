import { writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { fitLevels, fitTopics } from "@/tests/eval/fit/models";
import type { Samples } from "@/tests/eval/labelled";

/** Fits both models to all of the samples, and rewrites their tables in `lib/analysis/facts`. */
export async function writeWeights({ topics, levels }: Pick<Samples, "topics" | "levels">): Promise<void> {
  const topicWeights = fitTopics(topics);
  await writeTable("topic", "TopicWeights", "../topics", topicWeights);
  await writeTable("level", "LevelWeights", "../level", fitLevels(levels, topicWeights));
}

async function writeTable(name: string, type: string, from: string, weights: object): Promise<void> {
  const filepath = `lib/analysis/facts/${name}-weights.ts`;
  const source = `import type { ${type} } from "${from}";

    /** What each sign of \`${name}-signs.ts\` adds to the log-odds. \`npm run fit\` writes this file. */
    export const ${name.toUpperCase()}_WEIGHTS: ${type} = ${JSON.stringify(weights, null, 2)};`;
  writeFileSync(filepath, await format(source, { ...(await resolveConfig(filepath)), filepath }));
}

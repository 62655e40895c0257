import { parseArgs } from "node:util";
import { measureAnalysis } from "@/tests/eval/analysis";
import { measureArchives } from "@/tests/eval/archives";
import { loadCorpus, samplesOf } from "@/tests/eval/labelled";
import { formatMistakes, formatTable } from "@/tests/eval/report";
import { measureSearch } from "@/tests/eval/search";

const { values, positionals } = parseArgs({
  options: { tuning: { type: "boolean" } },
  allowPositionals: true,
});
const [dataFolder, ...moreFolders] = positionals;
if (!dataFolder) {
  console.error("Usage: npm run eval -- <data folder> [<further folder>...] [--tuning]");
  process.exit(2);
}

const split = values.tuning ? "tuning" : "held-out";
const corpus = await loadCorpus(dataFolder, moreFolders);
const measures = [...(await measureSearch(dataFolder, split)), ...measureAnalysis(samplesOf(corpus, split))];

// Mistakes on the held-out part are never listed, so that nobody tunes to them.
if (values.tuning) console.log(formatMistakes(measures), "\n");
console.log(`${corpus.length} posts and talks; model-labelled judgements, ${split} split\n`);
console.log(formatTable(measures));
console.log(`\n${await measureArchives(dataFolder, split)}`);

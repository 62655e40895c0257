import { parseArgs } from "node:util";
import { createAnalyser } from "@/lib/analysis/analyse";
import { measureGuesses, measureRules } from "@/tests/eval/analysis";
import { measureArchives } from "@/tests/eval/archives";
import { loadCorpus } from "@/tests/eval/corpus";
import { ruleSamplesOf, samplesOf } from "@/tests/eval/labelled";
import { formatMistakes, formatTable, type Measure } from "@/tests/eval/report";
import { measureSearch } from "@/tests/eval/search";
import { KNOWLEDGE } from "@/tests/unit/analysis/support";

const PARTS = ["analysis", "search", "archives"];

const { values, positionals } = parseArgs({
  options: { tuning: { type: "boolean" }, only: { type: "string" } },
  allowPositionals: true,
});
const [dataFolder, corpusFile] = positionals;
const parts = PARTS.filter((part) => part === (values.only ?? part));
if (!dataFolder || parts.length === 0) {
  console.error(
    `Usage: npm run eval -- <data folder> [<corpus file>] [--tuning] [--only ${PARTS.join("|")}]`,
  );
  process.exit(2);
}
const split = values.tuning ? "tuning" : "held-out";

async function measureAnalysis(): Promise<Measure[]> {
  const [corpus, analyse] = [await loadCorpus(dataFolder, corpusFile), createAnalyser(KNOWLEDGE)];
  if (!corpusFile)
    console.error("Relevance, topics, packages and levels need the file that `npm run corpus` writes.");
  const guesses = corpusFile ? measureGuesses(samplesOf(corpus, split), analyse) : [];
  return [...guesses, ...measureRules(ruleSamplesOf(corpus, split), analyse)];
}

function report(measures: Measure[]): void {
  // Mistakes on the held-out part are never listed, so that nobody tunes to them.
  if (values.tuning) console.log(formatMistakes(measures), "\n");
  console.log(`${formatTable(measures)}\n`);
}

console.log(`Model-labelled judgements, ${split} split\n`);
if (parts.includes("analysis")) report(await measureAnalysis());
if (parts.includes("search")) report(await measureSearch(dataFolder, split));
if (parts.includes("archives")) console.log(await measureArchives(dataFolder, split));

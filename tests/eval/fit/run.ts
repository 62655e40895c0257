import { crossValidate } from "@/tests/eval/fit/validate";
import { writeWeights } from "@/tests/eval/fit/write";
import { loadCorpus, samplesOf } from "@/tests/eval/labelled";
import { formatTable } from "@/tests/eval/report";

const [dataFolder, ...moreFolders] = process.argv.slice(2);
if (!dataFolder) {
  console.error("Usage: npm run fit -- <data folder> [<further folder>...]");
  process.exit(2);
}

const samples = samplesOf(await loadCorpus(dataFolder, moreFolders), "tuning");
console.log("Cross-validated, leaving whole sites out\n");
console.log(formatTable(crossValidate(samples)));
await writeWeights(samples);

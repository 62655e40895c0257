import { fitAnalysis } from "@/tests/eval/fit/analysis";
import { fitSearch } from "@/tests/eval/fit/search";

const FITTERS = new Map([
  ["analysis", fitAnalysis],
  ["search", fitSearch],
]);

const [name, dataFolder, corpusFile] = process.argv.slice(2);
const fit = FITTERS.get(name);
if (!fit || !dataFolder) {
  console.error(
    "Usage: npm run fit -- analysis <data folder> <corpus file>, or npm run fit -- search <data folder>",
  );
  process.exit(2);
}
await fit(dataFolder, corpusFile).catch((error: Error) => {
  console.error(`No weights were written. ${error.message}`);
  process.exit(1);
});

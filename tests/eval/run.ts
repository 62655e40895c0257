import { parseArgs } from "node:util";
import { measureAnalysis } from "@/tests/eval/analysis";
import { measureArchives } from "@/tests/eval/archives";
import { loadBlogPosts } from "@/tests/eval/blogs";
import { loadPosts, loadTalks } from "@/tests/eval/corpus";
import { formatMistakes, formatTable } from "@/tests/eval/report";
import { measureSearch } from "@/tests/eval/search";

const { values, positionals } = parseArgs({
  options: { tuning: { type: "boolean" } },
  allowPositionals: true,
});
const [dataFolder] = positionals;
if (!dataFolder) {
  console.error("Usage: npm run eval -- <data folder> [--tuning]");
  process.exit(2);
}

const split = values.tuning ? "tuning" : "held-out";
const posts = await loadPosts(dataFolder);
const talks = loadTalks(dataFolder);
const blogPosts = loadBlogPosts(dataFolder);
const measures = [
  ...(await measureSearch(dataFolder, split)),
  ...measureAnalysis([...blogPosts, ...posts, ...talks], split),
];

// Mistakes on the held-out part are never listed, so that nobody tunes to them.
if (values.tuning) console.log(formatMistakes(measures), "\n");
console.log(`${posts.length} posts and ${talks.length} talks; model-labelled judgements, ${split} split\n`);
console.log(formatTable(measures));
console.log(`\n${await measureArchives(dataFolder, split)}`);

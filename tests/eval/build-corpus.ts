import fs from "node:fs";
import path from "node:path";
import { readClone } from "@/tests/eval/clones";
import { readTable } from "@/tests/eval/labels";

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error("Usage: npm run corpus -- <folder for the clones>");
  process.exit(2);
}

const urls = [...new Set(["posts", "topics", "packages"].flatMap(readTable).map(([url]) => url))];
const lines = readTable("blogs").flatMap(([site, , repository, commit]) => {
  const own = urls.filter((url) => url.split("/")[2] === site);
  console.error(`${repository}: ${own.length} posts`);
  try {
    const posts = readClone(path.join(folder, repository), `https://github.com/${repository}`, commit, own);
    return posts.map((post) => `${JSON.stringify(post)}\n`);
  } catch (error) {
    console.error(`Cannot read ${repository}, so no corpus was written. ${(error as Error).message}`);
    process.exit(1);
  }
});
const file = path.join(folder, "corpus.jsonl");
fs.writeFileSync(file, lines.join(""));
console.log(`Wrote ${lines.length} posts to ${file}`);

// Prints each use that the code check finds in a project's Python and templates, for a person or a model to judge.
import fs from "node:fs";
import path from "node:path";
import { apisUsedIn } from "@/lib/analysis/apis/file-uses";
import { compareVersions } from "@/lib/analysis/version-order";
import { decode } from "@/lib/reading/decode";

const [folder, version] = process.argv.slice(2);
if (!version) {
  console.error("Usage: npx tsx tests/eval/check-code.ts <project folder> <Django version>");
  process.exit(2);
}
const hasCome = (release: string) => compareVersions(release, version) <= 0;

for (const file of fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).sort()) {
  if (!/\.(py|html)$/.test(file) || !fs.lstatSync(path.join(folder, file)).isFile()) continue;
  const source = decode({ bytes: fs.readFileSync(path.join(folder, file)) });
  const { removed, added } = apisUsedIn(source);
  const written = source.split("\n");
  for (const { api, lines } of [
    ...removed.filter(({ deprecatedIn, removedIn }) => hasCome(deprecatedIn ?? removedIn)),
    ...added.filter(({ addedIn }) => !hasCome(addedIn)),
  ])
    for (const line of lines) console.log([file, line, api, written[line - 1].trim()].join("\t"));
}

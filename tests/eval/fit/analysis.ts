import fs from "node:fs";
import { guess } from "@/lib/analysis/analyse";
import { createScorer } from "@/lib/analysis/learned-scores";
import { createSignReader, type PostSigns } from "@/lib/analysis/signs";
import type { Post } from "@/lib/analysis/types";
import { wordsOf } from "@/lib/analysis/words";
import { hashOf } from "@/lib/platform/hash";
import { measureGuesses } from "@/tests/eval/analysis";
import { loadCorpus, loadSpeakers } from "@/tests/eval/corpus";
import { createSignFitter } from "@/tests/eval/fit/signs";
import { createWordFitter } from "@/tests/eval/fit/words";
import { samplesOf } from "@/tests/eval/labelled";
import { LABELLED_PACKAGES } from "@/tests/eval/labels";
import { formatTable } from "@/tests/eval/report";
import { KNOWLEDGE } from "@/tests/unit/analysis/support";

const FOLDS = [0, 1, 2, 3, 4];

/** A site stays in one fold. Talks share a few hosts and have many authors, so they are spread. */
function foldOf({ kind, url }: Post): number {
  return (hashOf(kind === "talk" ? url : new URL(url).hostname) >>> 8) % FOLDS.length;
}

/** Rewrites `lib/analysis/weights`, and prints how each fifth of the sites fares when it is left out. */
export async function fitAnalysis(dataFolder: string, corpusFile?: string): Promise<void> {
  const samples = samplesOf(await loadCorpus(dataFolder, corpusFile), "tuning");
  const fitWords = createWordFitter(samples, loadSpeakers(dataFolder));
  const scorers = FOLDS.map((fold) => createScorer(fitWords((post) => foldOf(post) !== fold)));
  const packages = KNOWLEDGE.packages.filter(({ name }) => LABELLED_PACKAGES.has(name));
  const readSigns = createSignReader({ ...KNOWLEDGE, packages });
  // A post is scored by weights that have not seen its site. Its own would make the scores seem surer than they are.
  function signsOf(post: Post): PostSigns {
    const words = wordsOf(post);
    return readSigns(post, words, scorers[foldOf(post)](words));
  }
  const fitSigns = createSignFitter(samples, signsOf);
  const models = FOLDS.map((fold) => fitSigns((post) => foldOf(post) !== fold));
  console.log("Cross-validated, leaving whole sites out. The word lists have seen them all.\n");
  console.log(
    formatTable(measureGuesses(samples, (post) => guess(post, signsOf(post), models[foldOf(post)]))),
  );

  write(
    "words",
    fitWords(() => true),
  );
  write(
    "signs",
    fitSigns(() => true),
  );
}

/** As JSON, with a line for each innermost object. */
function write(name: string, weights: object): void {
  const json = JSON.stringify(weights, null, 2).replace(/\{[^{}]+\}/g, (inner) =>
    inner.replace(/\n */g, " "),
  );
  fs.writeFileSync(new URL(`../../../lib/analysis/weights/${name}.json`, import.meta.url), `${json}\n`);
}

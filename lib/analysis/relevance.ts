import { CRAFT_WORDS, DJANGO_WORDS, OTHER_SUBJECTS, TRADE_WORDS } from "@/lib/analysis/catalogue/subjects";
import { quoteSome } from "@/lib/analysis/evidence";
import { createLexicon, phrases } from "@/lib/analysis/lexicon";
import type { Guess, Post } from "@/lib/analysis/types";
import type { Words } from "@/lib/analysis/words";

interface Cue {
  phrase: string;
  subject: string;
}

/** The weight of evidence for one subject, and the phrases that gave it. */
interface Tally {
  score: number;
  phrases: string[];
}

const lexicon = createLexicon<Cue>(
  Object.entries({ trade: TRADE_WORDS, craft: CRAFT_WORDS, ...OTHER_SUBJECTS, django: DJANGO_WORDS }).flatMap(
    ([subject, list]) => phrases(list).map((phrase) => [phrase, { phrase, subject }] as const),
  ),
);

const PLACE_WEIGHTS = { title: 4, tags: 2, opening: 1, prose: 1, code: 0.5 };
const DJANGO_WEIGHT = 3;
const TRADE_WEIGHT = 0.25;
/** Talking this much about Django keeps a post, whatever else it talks about. */
const PLAINLY_DJANGO = 4;
const ENOUGH = 3;

/** Whether a post bears on building, running or contributing to Django projects. Doubt keeps it. */
export function judgeRelevance(post: Post, words: Words): Guess<boolean> {
  const { django, craft, trade, ...others } = tally(words);
  if (post.kind === "docs") return { value: true, evidence: "Is documentation." };
  const mentions = `Mentions ${quoteSome([django, craft, trade].flatMap((found) => found?.phrases ?? []))}.`;
  if ((django?.score ?? 0) >= PLAINLY_DJANGO) return { value: true, evidence: mentions };

  const near =
    DJANGO_WEIGHT * (django?.score ?? 0) + (craft?.score ?? 0) + TRADE_WEIGHT * (trade?.score ?? 0);
  const elsewhere = Object.entries(others).sort(([, a], [, b]) => b.score - a.score);
  const far = elsewhere.reduce((sum, [, { score }]) => sum + score, 0);
  if (near >= ENOUGH && near >= far) return { value: true, evidence: mentions };
  const [subject, found] = elsewhere[0] ?? [];
  return {
    value: false,
    evidence:
      found && far >= ENOUGH
        ? `Seems to be about ${subject}: mentions ${quoteSome(found.phrases)}.`
        : "Says little or nothing about Django, or about what Django projects are built with.",
  };
}

function tally(words: Words): Record<string, Tally> {
  const tallies: Record<string, Tally> = {};
  for (const place of ["title", "tags", "opening", "prose", "code"] as const) {
    for (const [{ phrase, subject }, times] of lexicon(words[place])) {
      const found = (tallies[subject] ??= { score: 0, phrases: [] });
      found.score += PLACE_WEIGHTS[place] * Math.sqrt(times);
      found.phrases.push(phrase);
    }
  }
  return tallies;
}

import { findRemarks } from "../apis/migration-advice";
import { EVERYDAY_TOOLS } from "../facts/packages";
import { createLexicon, phrases } from "../lexicon";
import type { Analysis, Guess, Package, Post } from "../types";
import { dilution, type Words } from "../words";
import { createSignReader, spellingsOf, type Signs } from "./signs";
import { readUses, type Uses } from "./uses";

const WEIGHTS = { title: 6, tags: 2.5, opening: 0.6, prose: 1.38, code: 0.4, link: 1.3 };
const USE_WEIGHTS = { install: 2, import: 1.5, setting: 1 };
const TOOLS = new Set(phrases(EVERYDAY_TOOLS));
/** What using an everyday tool, or a tag for it, counts for. */
const TOOL_SHARE = 0.4;
const ENOUGH = 3.8;
/** Beyond this many, installs are a project's requirements rather than a post's subject. */
const FEW_INSTALLS = 3;
/** Beyond this many, packages are being listed, as in a changelog. */
const FEW_PACKAGES = 5;
const MOST_PACKAGES = 5;
const ABANDONED = /unmaintained|abandoned|end of life|\bdead\b|not maintained/;
const IN_WORDS = new Intl.ListFormat("en-GB");

type Found = Pick<Analysis, "packages" | "retiredPackages">;

/** Finds the packages that a post is about, and the abandoned ones that it relies on. */
export function createPackageFinder(packages: Package[]): (post: Post, words: Words) => Found {
  const readers = packages.map((known) => ({ known, readSigns: createSignReader(known) }));
  // The lexicon only picks the few packages that are worth a closer look.
  const byPhrase = new Map<string, typeof readers>();
  for (const reader of readers) {
    const names = spellingsOf(reader.known).flatMap((words) => [words.join(" "), words.join("_")]);
    for (const phrase of new Set([...names, ...reader.known.imports]))
      byPhrase.set(phrase, [...(byPhrase.get(phrase) ?? []), reader]);
  }
  const lexicon = createLexicon([...byPhrase]);

  return (post, words) => {
    const candidates = new Set<(typeof readers)[number]>();
    for (const { meaning } of lexicon(words.title, words.tags, words.prose, words.code))
      for (const reader of meaning) candidates.add(reader);
    if (candidates.size === 0) return { packages: [], retiredPackages: [] };
    const uses = readUses(post);
    const named = [...candidates].map(({ known, readSigns }) => ({ known, signs: readSigns(post, uses) }));
    const crowd = named.filter(({ signs }) => signs.inProse > 0).length;
    const scored = named
      .map((found) => ({
        known: found.known,
        signs: found.signs,
        score: scoreOf(found, uses, words, crowd),
      }))
      .sort((a, b) => b.score - a.score);
    const guess = ({ known, signs }: (typeof named)[number]): Guess<string> => ({
      value: known.name,
      evidence: evidenceOf(signs),
    });
    return {
      packages: scored
        .filter(({ score }) => score >= ENOUGH)
        .slice(0, MOST_PACKAGES)
        .map(guess),
      retiredPackages: scored
        .filter(({ score, signs }) => score >= ENOUGH || isUsed(signs))
        .filter(({ known }) => known.useInstead !== null && !knowsBetter(post, known))
        .map(guess),
    };
  };
}

const isUsed = ({ installed, imported, configured }: Signs): boolean =>
  installed || imported > 0 || configured;

function scoreOf(
  { known, signs }: { known: Package; signs: Signs },
  uses: Uses,
  words: Words,
  crowd: number,
): number {
  const talk =
    WEIGHTS.prose * Math.sqrt(signs.inProse * dilution(words, "prose")) +
    WEIGHTS.opening * Number(signs.inOpening) +
    WEIGHTS.link * Number(signs.linked);
  const use =
    USE_WEIGHTS.install * Number(signs.installed) * Math.min(1, FEW_INSTALLS / (uses.installs.size || 1)) +
    USE_WEIGHTS.import * Math.sqrt(signs.imported) +
    USE_WEIGHTS.setting * Number(signs.configured) +
    WEIGHTS.code * Math.sqrt(Math.min(signs.inCode, 9));
  const share = TOOLS.has(known.name) ? TOOL_SHARE : 1;
  const heading = WEIGHTS.title * Number(signs.inTitle) + share * WEIGHTS.tags * Number(signs.inTags);
  return heading + (talk + share * use) * Math.min(1, Math.sqrt(FEW_PACKAGES / (crowd || 1)));
}

function evidenceOf(signs: Signs): string {
  const reasons = [
    signs.inTitle && "names it in the title",
    signs.inTags && "is tagged with it",
    signs.installed && "installs it",
    signs.imported > 0 && "imports it",
    signs.configured && "has it in the settings",
    signs.linked && "links to it",
    signs.inProse > 1 && `mentions it ${signs.inProse} times`,
  ].filter((reason) => reason !== false);
  return `The post ${IN_WORDS.format(reasons.slice(0, 3)) || "mentions it"}.`;
}

/** A post that calls a package dead, or names what follows it, needs no warning. */
function knowsBetter(post: Post, { name, useInstead }: Package): boolean {
  const text = `${post.title}\n${post.description}\n${post.text}`.toLowerCase();
  const successors = useInstead?.match(/(?<=`)[\w.]+-[\w-]+(?=`)/g) ?? [];
  if (successors.some((successor) => text.includes(successor))) return true;
  const abandoned = text.split(/\n|(?<=[.!?]) /).filter((sentence) => ABANDONED.test(sentence));
  return [findRemarks(text), ...abandoned].some((remark) => remark.includes(name));
}

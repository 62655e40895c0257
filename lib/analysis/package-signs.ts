import { EVERYDAY_TOOLS, TOPIC_OF_PURPOSE } from "./facts/packages";
import { bestTopicScore, type Scores } from "./learned-scores";
import { createLexicon, phrases } from "./lexicon";
import type { Leanings } from "./odds";
import { countCues, type Cues } from "./packages/cues";
import { createMentionReader, PARAGRAPH_CHARS, type Mentions, type Reading } from "./packages/mentions";
import { EVERYDAY, phrasesOf } from "./packages/naming";
import { readUses } from "./packages/uses";
import type { Package, Post } from "./types";
import { FULL_TEXT_WORDS, type Words } from "./words";

const TOOLS = new Set(phrases(EVERYDAY_TOOLS));

export type PackageSigns = ReturnType<typeof signsOf>;

export interface PackageWeights {
  signs: PackageSigns;
  /** Some packages come up in passing more than others. */
  leanings: Leanings<PackageSigns>;
}

export interface NamedPackage {
  known: Package;
  mentions: Mentions;
  signs: PackageSigns;
}

/** Finds the packages that a post names, each with the signs that it is about them. */
export function createPackageReader(
  packages: Package[],
): (post: Post, words: Words, scores: Scores) => NamedPackage[] {
  const readers = packages.map((known) => ({ known, read: createMentionReader(known) }));
  // The lexicon only picks the few packages that are worth a closer look.
  const byPhrase = new Map<string, typeof readers>();
  for (const reader of readers) {
    for (const phrase of phrasesOf(reader.known))
      byPhrase.set(phrase, [...(byPhrase.get(phrase) ?? []), reader]);
  }
  const lexicon = createLexicon([...byPhrase]);

  return (post, words, scores) => {
    const found = lexicon(words.title, words.tags, words.prose, words.code);
    if (found.length === 0) return [];
    const prose = post.text || post.description;
    const paragraphs = post.text ? post.sections.flatMap((section) => section.prose.split("\n")) : [prose];
    const reading = { post, words, prose, uses: readUses(post), paragraphs };
    const named = [...new Set(found.flatMap(({ meaning }) => meaning))].map(({ known, read }) => ({
      known,
      mentions: read(reading),
    }));
    const context = {
      ...reading,
      scores,
      all: named.map(({ mentions }) => mentions),
      cuesOf: countCues(words),
      sections: post.sections.filter(({ heading, prose }) => heading && prose).length,
      onBestTopic: Math.sqrt(bestTopicScore(scores) || 1),
    };
    return named.map((one) => ({ ...one, signs: signsOf(one.known, one.mentions, context) }));
  };
}

interface Context extends Reading {
  /** Of every package that the post names. */
  all: Mentions[];
  cuesOf: (name: string) => Cues;
  sections: number;
  scores: Scores;
  onBestTopic: number;
}

/** `package-weights.ts` says what each of these is worth. */
function signsOf({ name, purpose }: Package, own: Mentions, context: Context) {
  const { all, uses, prose, sections, cuesOf, post, words, scores, onBestTopic } = context;
  const cues = cuesOf(name);
  const onItsTopic = Math.sqrt(scores(`about ${TOPIC_OF_PURPOSE.get(purpose)}`) ?? 0);
  const isTool = Number(TOOLS.has(name));
  const isEveryday = Number(EVERYDAY.has(name));
  const linked = Math.sign(own.links);
  const isSurelyNamed = own.isShown || own.inProse + own.inCode > 0;
  const possibleInProse = own.inProse + own.perhapsInProse;
  return {
    always: 1,
    inTitle: Number(own.inTitle),
    setAsideInTitle: Number(own.isSetAsideInTitle),
    purposeInTitle: Number(own.hasPurposeInTitle && !own.inTitle),
    purposeInTitleAndShown: Number(own.hasPurposeInTitle && !own.inTitle && own.isShown),
    inTags: Number(own.inTags),
    inOpening: Number(own.inOpening),
    inProse: Math.log1p(own.inProse),
    inTitleAndProse: Number(own.inTitle) * Math.log1p(own.inProse),
    density: Math.log1p((1000 * possibleInProse) / (prose.length + PARAGRAPH_CHARS)),
    shareOfParagraphs: own.shareOfParagraphs,
    explained: Math.log1p(own.explained),
    compared: Math.log1p(own.compared),
    chosen: Math.log1p(own.chosen),
    cues: Math.log1p(cues.all),
    identifiers: Math.log1p(cues.identifiers),
    underHeadings: Math.log1p(own.charsUnderHeadings / PARAGRAPH_CHARS),
    headingsOfOtherThings: own.charsUnderHeadings > 0 ? 0 : Math.log1p(sections),
    ownSection: Number(own.hasOwnSection),
    opensParagraphs: Math.log1p(own.charsOpened / PARAGRAPH_CHARS),
    relativeInTitle: Number(own.relativeInTitle),
    relativesInProse: Math.log1p(own.relativesInProse),
    inAddress: Number(own.inAddress),
    shareOfLinks: own.links / (post.links.length + 2),
    perhapsInTitle: Number(own.perhapsInTitle),
    perhapsInProse: Math.log1p(own.perhapsInProse),
    onlyPerhapsInProse: Number(!isSurelyNamed) * Math.log1p(own.perhapsInProse),
    everydayNameInTitle: isEveryday * Number(own.perhapsInTitle),
    everydayNameInProse: isEveryday * Math.log1p(own.perhapsInProse),
    everydayNameAlone: isEveryday * Number(!own.isShown && cues.all === 0) * Math.log1p(possibleInProse),
    linkedAndNamed: linked * Math.log1p(own.inProse),
    linkedAmongPackages: linked * (scores("about packages") ?? 0),
    inCode: Math.log1p(own.inCode),
    linked,
    // Among many, an install is one of a project's requirements.
    installed: Number(own.installed) / Math.sqrt(uses.installs.size || 1),
    imported: Math.log1p(own.imported),
    configured: Number(own.configured),
    isSetUp: Number(own.installed && own.configured && own.imported > 0),
    isTool,
    titleNamesAnother: Number(!own.inTitle && all.some(({ inTitle }) => inTitle)),
    longText: Math.log1p(words.prose.length / FULL_TEXT_WORDS),
    isTalk: Number(post.kind === "talk"),
    onItsTopicMost: onItsTopic / onBestTopic,
    inProseOnItsTopic: (Math.log1p(possibleInProse) * onItsTopic) / onBestTopic,
    isTechnical: scores("technical") ?? 0,
  };
}

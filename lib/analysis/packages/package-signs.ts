import CUES from "../facts/package-cues.json" with { type: "json" };
import { TOPIC_OF_PURPOSE } from "../facts/packages";
import type { Scores } from "../learned-scores";
import { createLexicon } from "../lexicon";
import type { Candidate } from "../odds";
import type { Package, Post } from "../types";
import { DJANGO, lackOfText, lengthOfText, type Words } from "../words";
import { createMentionReader, type Mentions } from "./mentions";
import { spellingsOf } from "./naming";
import { readUses } from "./uses";

export interface NamedPackage extends Candidate {
  known: Package;
  mentions: Mentions;
}

const PARAGRAPH_CHARS = 240;
/** A cue that is spelled as code, such as `shared_task`, is the name of nothing else. */
const IDENTIFIER = /[_.]|[a-z][A-Z]/;

const readCues = createLexicon(
  Object.entries(CUES).flatMap(([name, cues]) =>
    cues.map((cue) => [cue, { name, isIdentifier: IDENTIFIER.test(cue) }] as const),
  ),
);

/** Finds the packages that a post names or uses, each with the signs that it is about them. */
export function createPackageReader(
  packages: Package[],
): (post: Post, words: Words, scores: Scores) => NamedPackage[] {
  const readers = packages.map((known) => ({ known, read: createMentionReader(known) }));
  // The lexicon only picks the few packages that are worth a closer look.
  const lexicon = createLexicon(
    readers.flatMap((reader) => {
      const { name, aliases, imports } = reader.known;
      const phrases = spellingsOf([name, ...aliases, ...imports]).flatMap((words) => [
        words.join(" "),
        words.join(""),
      ]);
      return phrases.map((phrase) => [phrase, reader] as const);
    }),
  );

  return (post, words, scores) => {
    const found = new Set(
      lexicon([words.title, words.tags, words.prose, words.code]).flatMap(({ meanings }) => meanings),
    );
    if (found.size === 0) return [];
    const uses = readUses(post);
    const namesDjango = [words.title, words.tags, words.prose].some((run) => run.includes(DJANGO));
    const allCues = readCues(
      [words.title, words.prose, words.code],
      `${words.spelled.title} ${words.spelled.prose} ${words.spelled.code}`,
    ).flatMap(({ meanings }) => meanings);
    const named = [...found].flatMap(({ known, read }) => {
      const cues = allCues.filter(({ name }) => name === known.name);
      const mentions = read({ post, uses, namesDjango }, cues.length > 0);
      return mentions ? { known, mentions, cues } : [];
    });
    const withSections = named.filter(({ mentions }) => mentions.hasOwnSection).length;
    const bestTopic = Math.max(...scores.topics.values());

    return named.map(({ known, mentions: own, cues }) => {
      const itsTopic = scores.topics.get(TOPIC_OF_PURPOSE.get(known.purpose) ?? "") ?? 0;
      const signs = {
        always: 1,
        inTitle: Number(own.inTitle),
        namedInTitle: Number(own.isNamedInTitle),
        inTitleOfLittleText: Number(own.inTitle && !own.isSetAsideInTitle) * lackOfText(words),
        setAsideInTitle: Number(own.isSetAsideInTitle),
        titleNamesAnother: Number(!own.inTitle && named.some(({ mentions }) => mentions.inTitle)),
        inTags: Number(own.inTags),
        inOpening: Number(own.inOpening),
        inProse: Math.log1p(own.inProse),
        inTitleAndProse: Number(own.inTitle) * Math.log1p(own.inProse),
        density: Math.log1p((1000 * own.inProse) / (post.fields.prose.text.length + PARAGRAPH_CHARS)),
        surelyNamed: Math.log1p(own.sure),
        explained: Math.log1p(own.explained),
        compared: Math.log1p(own.compared),
        chosen: Math.log1p(own.chosen),
        opensLines: Math.log1p(own.opensLines),
        underHeadings: Math.log1p(own.charsUnderHeadings / PARAGRAPH_CHARS),
        amongSectionsOnPackages: own.hasOwnSection ? Math.log(withSections) : 0,
        relatives: Math.log1p(own.relatives),
        inAddress: Number(own.inAddress),
        cues: Math.log1p(cues.length),
        identifiers: Math.log1p(cues.filter(({ isIdentifier }) => isIdentifier).length),
        linked: Math.sign(own.links),
        shareOfLinks: own.links / (post.links.length + 2),
        inCode: Math.log1p(own.inCode),
        // Among many, an install is one of a project's requirements.
        installed: Number(own.installed) / Math.sqrt(uses.installs.size || 1),
        imported: Math.log1p(own.imported),
        configured: Number(own.configured),
        isSetUp: Number(own.installed && own.configured),
        onItsTopic: Math.sqrt(itsTopic / bestTopic),
        onPackages: scores.topics.get("packages") ?? 0,
        isTechnical: scores.technical,
        longText: lengthOfText(words),
        isTalk: Number(post.kind === "talk"),
      };
      return { name: known.name, known, mentions: own, signs };
    });
  };
}

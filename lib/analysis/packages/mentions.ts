import { matchesOf } from "../patterns";
import type { Package, Post } from "../types";
import { namingOf, spellingsOf } from "./naming";
import type { Uses } from "./uses";

export type Mentions = NonNullable<ReturnType<ReturnType<typeof createMentionReader>>>;

type Mention = ReturnType<typeof surroundingsOf>;

const OPENING_CHARS = 400;
const AROUND_CHARS = 32;
const EXPLAINS = /^`? (?:is|provides|allows|lets|comes|has|makes|will|does|can)\b/;
const COMPARES = /\b(?:like|such as|instead of|than|e\.g|or|unlike|without)\b/i;
const CHOOSES = /\b(?:us(?:e[sd]?|ing)|with|under|via|(?:install|add|configur)\w*|set up|called)\W+$/i;
/** As in "Task queues without Celery". */
const SETS_ASIDE = {
  before: /\b(?:without|beyond|instead of|than|from) $/i,
  after: /^[- ](?:like|alternative)/i,
};

/** What is read once from a post, for all the packages that it may name. */
export interface Reading {
  post: Post;
  uses: Uses;
  namesDjango: boolean;
}

/** Reads everything in a post that points at one package. Null if the post does not mean it. */
export function createMentionReader(known: Package) {
  const naming = namingOf(known);
  const installNames = spellingsOf([known.name, ...known.aliases]).map((words) => words.join("-"));
  const home = known.docs.replace(/^https?:\/\/(?:www\.)?|\/$/g, "").toLowerCase();
  const repository = new RegExp(
    String.raw`(?:(?:github\.com/[^/]+|/project|/pypi)/|//)${known.name}(?:$|/|\.read)`,
    "i",
  );
  const find = (text: string) => matchesOf(naming.any, text).map(surroundingsOf);

  return ({ post, uses, namesDjango }: Reading, hasCues: boolean) => {
    const { prose, tags, code } = post.fields;
    const installed = installNames.some((name) => uses.installs.has(name));
    const imported = known.imports.reduce((sum, name) => sum + (uses.imports.get(name) ?? 0), 0);
    const configured = known.imports.some((name) => uses.settings.has(name));
    const links = post.links.filter(
      (link) => link.toLowerCase().includes(home) || repository.test(link),
    ).length;
    const isUsed = installed || imported > 0 || configured;
    const [inTitle, inProse, inTags, inCode] = [
      find(post.title),
      find(prose.text),
      find(tags.text),
      find(code.text),
    ];
    const all = [...inTitle, ...inProse, ...inTags, ...inCode];
    const isSure = ({ name }: Mention): boolean => name.search(naming.sure) === 0;
    const isChosen = ({ before }: Mention): boolean => CHOOSES.test(before);
    // An ambiguous name needs something else to show that the package is meant.
    const isBacked = (one: Mention): boolean =>
      one.name.search(naming.names) === 0 && (hasCues || (namesDjango && isChosen(one)));
    if (!(isUsed || links > 0 || all.some(isSure) || all.some(isBacked))) return null;

    const headed = post.sections.filter(({ heading }) => find(heading).length > 0);
    return {
      installed,
      imported,
      configured,
      isUsed,
      links,
      sure: all.filter(isSure).length,
      chosen: [...inTitle, ...inProse].filter(isChosen).length,
      isNamedInTitle: inTitle.some((one) => isSure(one) || isBacked(one)),
      inTitle: inTitle.length > 0,
      isSetAsideInTitle: inTitle.some(
        ({ before, after }) => SETS_ASIDE.before.test(before) || SETS_ASIDE.after.test(after),
      ),
      inTags: inTags.length > 0,
      inOpening: inProse.some(({ index }) => index < OPENING_CHARS),
      inProse: inProse.length,
      inCode: inCode.length,
      inAddress: find(post.url.replaceAll(/[-_]/g, " ")).length > 0,
      relatives: matchesOf(naming.relative, `${post.title}\n${prose.text}`).length,
      charsUnderHeadings: headed.reduce((sum, section) => sum + section.prose.length, 0),
      hasOwnSection: headed.some(({ heading }) => !/\p{L}/u.test(heading.replace(naming.any, ""))),
      opensLines: inProse.filter(({ before }) => /(?:^|\n)\W*$/.test(before)).length,
      explained: inProse.filter(({ after }) => EXPLAINS.test(after)).length,
      compared: inProse.filter(({ before }) => COMPARES.test(before)).length,
    };
  };
}

function surroundingsOf({ 0: name, index, input }: RegExpExecArray) {
  const [before, after] = [Math.max(0, index - AROUND_CHARS), index + name.length];
  return { name, index, before: input.slice(before, index), after: input.slice(after, after + AROUND_CHARS) };
}

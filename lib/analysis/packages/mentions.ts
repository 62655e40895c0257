import { matchesOf } from "../patterns";
import type { Package, Post } from "../types";
import type { Words } from "../words";
import { isProperName, namingOf, spellingsOf } from "./naming";
import { createPurposeMatcher } from "./purpose";
import type { Uses } from "./uses";

/** Everything in a post that points at one package. */
export interface Mentions {
  inTitle: boolean;
  inTags: boolean;
  inOpening: boolean;
  inProse: number;
  inCode: number;
  /** Uses of a name that may be only an everyday word. */
  perhapsInTitle: boolean;
  perhapsInProse: number;
  /** Of the paragraphs, those that may name it. */
  shareOfParagraphs: number;
  /** The length of the sections whose headings name it, and of the paragraphs that open with its name. */
  charsUnderHeadings: number;
  charsOpened: number;
  /** Its name is all of a heading, with a paragraph or more under it. */
  hasOwnSection: boolean;
  /** Names of its plugins and other relatives. */
  relativeInTitle: boolean;
  relativesInProse: number;
  inAddress: boolean;
  /** Mentions that go on to say what it is or does, and those that only give it as an example or an alternative. */
  explained: number;
  compared: number;
  /** Mentions after "using", "install" and the like. */
  chosen: number;
  /** As in "Task queues without Celery". */
  isSetAsideInTitle: boolean;
  hasPurposeInTitle: boolean;
  installed: boolean;
  imported: number;
  configured: boolean;
  /** To its documentation or repository. */
  links: number;
  /** Installed, imported or configured. */
  isUsed: boolean;
  /** Used or linked to. */
  isShown: boolean;
}

export const PARAGRAPH_CHARS = 240;
const OPENING_CHARS = 400;
/** In a post of one paragraph, a mention does not run all through it. */
const EXTRA_PARAGRAPHS = 3;
const EXPLAINS = /^`? (?:is|provides|allows|lets|comes|has|makes|will|does|can)\b/;
const COMPARES = /\b(?:like|such as|instead of|than|e\.g|or|unlike|without)\b/i;
const CHOOSES = /\b(?:us(?:e[sd]?|ing)|with|(?:install|add|configur)\w*|set up|called)\W+(?:\w+\W+)?$/i;
const SETS_ASIDE = {
  before: /\b(?:without|beyond|instead of|than|from) $/i,
  after: /^[- ](?:like|alternative)/i,
};
const AROUND_CHARS = 32;
/** Room for a number or a backtick. */
const LATEST_OPENING = 5;

/** What is read once from a post, for all the packages that it names. */
export interface Reading {
  post: Post;
  words: Words;
  /** Its text, or for lack of one its description. */
  prose: string;
  uses: Uses;
  paragraphs: string[];
}

function linking({ name, docs }: Package): (link: string) => boolean {
  const home = docs.replace(/^https?:\/\/(?:www\.)?|\/$/g, "").toLowerCase();
  const repository = new RegExp(
    String.raw`(?:(?:github\.com/[^/]+|/project|/pypi)/|//)${name}(?:$|/|\.read)`,
  );
  return (link) => link.includes(home) || repository.test(link);
}

export function createMentionReader(known: Package): (reading: Reading) => Mentions {
  const naming = namingOf(known);
  const installNames = spellingsOf(known).map((words) => words.join("-"));
  const isLink = linking(known);
  const isItsPurpose = createPurposeMatcher(known);

  return ({ post, words, prose, uses, paragraphs }) => {
    const installed = installNames.some((name) => uses.installs.has(name));
    const imported = known.imports.reduce((sum, name) => sum + (uses.imports.get(name) ?? 0), 0);
    const configured = known.imports.some((name) => uses.settings.has(name));
    const links = post.links.filter((link) => isLink(link.toLowerCase())).length;
    const isUsed = installed || imported > 0 || configured;
    const isShown = isUsed || links > 0;
    const isMeant = isShown || isProperName(known.name, post);
    const count = (text: string): number => text.match(isMeant ? naming.any : naming.sure)?.length ?? 0;
    const [inTitle, inProse] = [count(post.title), count(prose)];
    const blocks = paragraphs
      .map((text) => ({ text, matches: matchesOf(naming.possible, text) }))
      .filter(({ matches }) => matches.length > 0);
    const headed = post.sections
      .map(({ heading, prose }) => ({ chars: prose.length, matches: matchesOf(naming.possible, heading) }))
      .filter(({ matches }) => matches.length > 0);
    const possible = [...blocks, ...headed].flatMap(({ matches }) => matches.map(surroundingsOf));
    const possibleInTitle = matchesOf(naming.possible, post.title).map(surroundingsOf);
    return {
      perhapsInTitle: possibleInTitle.length > inTitle,
      isSetAsideInTitle: possibleInTitle.some(
        ({ before, after }) => SETS_ASIDE.before.test(before) || SETS_ASIDE.after.test(after),
      ),
      hasPurposeInTitle: isItsPurpose(words.spelled.title),
      perhapsInProse: Math.max(0, possible.length - inProse),
      shareOfParagraphs: blocks.length / (paragraphs.length + EXTRA_PARAGRAPHS),
      charsUnderHeadings: headed.reduce((sum, { chars }) => sum + chars, 0),
      charsOpened: blocks
        .filter(({ matches: [first] }) => first!.index <= LATEST_OPENING)
        .reduce((sum, { text }) => sum + text.length, 0),
      hasOwnSection:
        (isMeant || inProse > 0) &&
        headed.some(({ chars, matches }) => chars >= PARAGRAPH_CHARS && matches.some(isWholeLine)),
      relativeInTitle: matchesOf(naming.relative, post.title).length > 0,
      relativesInProse: matchesOf(naming.relative, prose).length,
      inAddress: matchesOf(naming.inAddress, post.url).length > 0,
      explained: possible.filter(({ after }) => EXPLAINS.test(after)).length,
      compared: possible.filter(({ before }) => COMPARES.test(before)).length,
      chosen: possible.filter(({ before }) => CHOOSES.test(before)).length,
      installed,
      imported,
      configured,
      links,
      isUsed,
      isShown,
      inTitle: inTitle > 0,
      inTags: count(post.tags.join("\n")) > 0,
      inOpening: count(prose.slice(0, OPENING_CHARS)) > 0,
      inProse,
      inCode: count(post.code.join("\n")),
    };
  };
}

function isWholeLine({ 0: name, input }: RegExpExecArray): boolean {
  return !/\p{L}/u.test(input.replace(name, ""));
}

function surroundingsOf({ 0: name, index, input }: RegExpExecArray): { before: string; after: string } {
  return {
    before: input.slice(Math.max(0, index - AROUND_CHARS), index),
    after: input.slice(index + name.length, index + name.length + AROUND_CHARS),
  };
}

import type { GuidedLevel, Level } from "@/lib/platform/vocabulary";
import { quoteSome } from "./evidence";
import { levelOfPage } from "./facts/documentation";
import * as cues from "./facts/level-cues";
import { namesTechnology, readSigns, type Signs, type TopicKind } from "./level-signs";
import { findHeir } from "./topics";
import type { Guess, LevelGuess, Post, Topic } from "./types";
import type { Words } from "./words";

/** Conference programmes, and some blogs, state a level. */
const STATED = /\b(?:(?:audience|experience|skill|python|django) level|difficulty|^level) ?:\W{0,6}(\w+)/im;
const STATED_LEVELS = new Map<string, Level>([
  ["novice", "beginner"],
  ["beginner", "beginner"],
  ["intermediate", "intermediate"],
  ["experienced", "expert"],
  ["advanced", "expert"],
  ["expert", "expert"],
  ["all", "all"],
]);

const FOR_EXPERTS = /\bdjango:? under the hood\b/i;

/** What each sign adds to the case for a level. Most technical writing is for those in between. */
const BEGINNER = {
  ...{ title: 4, basics: 1.5, bare: 1.5, refines: -3 },
  ...{ firstSteps: 1, explains: 0.3, firstCode: 0.2, assumes: -0.6, deep: -1.5 },
};
const BY_TOPIC = { first: 2, basic: 0.75, working: -1.5 };
const BEGINNER_ENOUGH = 0.9;
const EXPERT = { title: 3, internals: 1.5, deep: 1, assumes: 0.1, firstSteps: -0.5 };
const EXPERT_ENOUGH = 2.4;
/** A title such as "Django forms" promises the whole subject, from the start. */
const BARE_TITLE_WORDS = 3;
/** Either case is clear from here, as is a post that takes this many things for granted. */
const CLEAR = 3;

type Estimator = (post: Post, words: Words, topics: string[]) => LevelGuess | null;

/** Estimates the level of a technical post from what it explains, and what it takes for granted. */
export function createLevelEstimator(known: Topic[]): Estimator {
  const kindOf = new Map<string | undefined, TopicKind>(
    Object.entries(cues.TOPIC_KINDS).flatMap(([kind, slugs]) =>
      slugs.map((slug) => [findHeir(known, slug)?.slug ?? slug, kind as TopicKind] as const),
    ),
  );
  return (post, words, topics) => {
    const ofPage = levelOfPage(post.url);
    if (ofPage) return { value: ofPage, evidence: "From its place in Django’s documentation.", clear: true };
    const signs = readSigns(
      words,
      topics.map((slug) => kindOf.get(slug)),
    );
    // A talk on careers is not for beginners at Django, whatever its programme says.
    const stated = (signs.topics[0] !== "open" && mayState(post.text) && STATED.exec(post.text)?.[1]) || "";
    const value = STATED_LEVELS.get(stated.toLowerCase());
    if (value) return { value, evidence: `States its level as “${stated}”.`, clear: true };
    if (post.kind === "talk" && signs.topics[0] !== "open" && FOR_EXPERTS.test(post.title))
      return { value: "expert", evidence: "Was given at a conference on Django’s internals.", clear: true };
    if (!isTechnical(post, words, signs)) return null;

    const { heading, body } = signs;
    const [expert, beginner] = [forExperts(signs), forBeginners(post, words, signs)];
    if (expert >= EXPERT_ENOUGH * (post.kind === "talk" ? 0.75 : 1)) {
      const found = [...heading.forExperts, ...body.deep];
      return { ...because("expert", "Goes into", found), clear: expert >= CLEAR };
    }
    // Most abstracts say what the audience will learn, so a talk needs more of these signs.
    if (beginner >= BEGINNER_ENOUGH * (post.kind === "talk" ? 2 : 1)) {
      const found = [...heading.forBeginners, ...body.firstSteps, ...heading.basics, ...body.explains];
      return { ...because("beginner", "Starts from the basics: says", found), clear: beginner >= CLEAR };
    }
    const guess = because("intermediate", "Takes the basics for granted: mentions", body.assumes);
    return { ...guess, clear: body.assumes.length >= CLEAR };
  };
}

const mayState = (text: string): boolean => /(?:level|difficulty) ?:/i.test(text);

function isTechnical(post: Post, words: Words, { body, topics }: Signs): boolean {
  if (post.kind === "docs" || post.code.length >= 3) return true;
  const phrases = body.firstSteps.length + body.assumes.length + body.deep.length;
  if (topics.length === 0) return post.code.length > 0 || phrases > 1 || namesTechnology(words);
  if (topics[0] === "open") return false;
  return topics[1] !== "open" || post.code.length > 0 || body.assumes.length >= 2;
}

function forExperts({ heading, body, topics, scale }: Signs): number {
  if (heading.forBeginners.length > 0) return 0;
  return (
    EXPERT.title * Math.sign(heading.forExperts.length) +
    EXPERT.internals * Number(topics[0] === "internals") +
    scale * (EXPERT.deep * body.deep.length + EXPERT.firstSteps * body.firstSteps.length) +
    EXPERT.assumes * Math.min(body.assumes.length, 8)
  );
}

function forBeginners(post: Post, words: Words, { heading, body, topics, scale }: Signs): number {
  if (heading.onward.length + heading.forExperts.length > 0) return 0;
  const isBare = topics[0] === "basic" && words.title.length <= BARE_TITLE_WORDS && post.kind !== "talk";
  const inBody = (["firstSteps", "explains", "firstCode", "assumes", "deep"] as const).map(
    (sign) => BEGINNER[sign] * body[sign].length,
  );
  return (
    BEGINNER.title * Math.sign(heading.forBeginners.length) +
    BEGINNER.basics * Math.sign(heading.basics.length) +
    BEGINNER.refines * Math.sign(heading.refines.length) +
    BEGINNER.bare * Number(isBare) +
    BY_TOPIC.first * Number(topics.includes("first")) +
    BY_TOPIC.basic * Number(topics[0] === "basic") +
    BY_TOPIC.working * Number(topics[0] === "working") +
    scale * inBody.reduce((sum, score) => sum + score)
  );
}

const WITHOUT_PHRASES: Record<GuidedLevel, string> = {
  beginner: "Is about getting started.",
  intermediate: "Is technical, and neither starts from the basics nor goes into internals.",
  expert: "Is about internals.",
};

function because(value: GuidedLevel, lead: string, found: string[]): Guess<Level> {
  return { value, evidence: found.length > 0 ? `${lead} ${quoteSome(found)}.` : WITHOUT_PHRASES[value] };
}

import type { GuidedLevel, Level } from "@/lib/platform/vocabulary";
import { quoteSome } from "./evidence";
import { levelOfPage } from "./facts/documentation-levels";
import type { LevelReading } from "./level-signs";
import { chanceOf, type Model } from "./odds";
import type { LevelGuess, Post } from "./types";

/** Most writing is for those in between, so the other two would seldom be found if they had to be likeliest. */
const THRESHOLDS = { technical: 0.5, beginner: 0.33, expert: 0.25 };
/** With this chance and a phrase to show for it, an estimate may lead a level's page. */
const CLEAR = 0.5;

/** Conference programmes, and some blogs, state a level. */
const STATED = /\b(?:(?:audience|experience|skill|python|django) level|difficulty|^level) ?:\W{0,6}(\w+)/im;
/** Far quicker to rule out. */
const MAY_STATE = /(?:level|difficulty) ?:/i;
const STATED_LEVELS = new Map<string, Level>([
  ["novice", "beginner"],
  ["beginner", "beginner"],
  ["intermediate", "intermediate"],
  ["experienced", "expert"],
  ["advanced", "expert"],
  ["expert", "expert"],
  ["all", "all"],
]);
const CONFERENCE_FOR_EXPERTS = /\bdjango:? under the hood\b/i;

const EVIDENCE: Record<GuidedLevel, { lists: string[]; lead: string; otherwise: string }> = {
  beginner: {
    lists: ["forBeginners", "basics", "firstSteps", "explains"],
    lead: "Starts from the basics: says",
    otherwise: "Is about what a first project needs.",
  },
  intermediate: {
    lists: ["assumes"],
    lead: "Takes the basics for granted: mentions",
    otherwise: "Is technical, and neither starts from the basics nor goes into internals.",
  },
  expert: { lists: ["forExperts", "deep", "machinery"], lead: "Goes into", otherwise: "Is about internals." },
};

/** Estimates the level of a technical post from what it explains, and what it takes for granted. */
export function estimateLevel(
  post: Post,
  { signs, phrases, opensWithDjango }: LevelReading,
  models: Record<keyof typeof THRESHOLDS, Model>,
): LevelGuess | null {
  const ofPage = levelOfPage(post.url);
  if (ofPage) return { value: ofPage, evidence: "From its place in Django’s documentation.", clear: true };
  const stated = statedLevel(post);
  if (stated) return stated;
  if (post.kind !== "docs" && chanceOf(models.technical, signs) < THRESHOLDS.technical) return null;

  const [beginner, expert] = [chanceOf(models.beginner, signs), chanceOf(models.expert, signs)];
  const value =
    expert >= THRESHOLDS.expert ? "expert" : beginner >= THRESHOLDS.beginner ? "beginner" : "intermediate";
  const chance = { beginner, expert, intermediate: 1 - beginner - expert }[value];
  const { lists, lead, otherwise } = EVIDENCE[value];
  const found = lists.flatMap((name) => phrases.flatMap(({ list, phrase }) => (list === name ? phrase : [])));
  const evidence = found.length > 0 ? `${lead} ${quoteSome(found)}.` : otherwise;
  // An easy post on another subject is not where to start with Django.
  const clear = chance >= CLEAR && found.length > 0 && (value !== "beginner" || opensWithDjango);
  return { value, evidence, clear };
}

export function statedLevel({ kind, title, text }: Post): LevelGuess | null {
  const stated = (MAY_STATE.test(text) && STATED.exec(text)?.[1]) || "";
  const value = STATED_LEVELS.get(stated.toLowerCase());
  if (value) return { value, evidence: `States its level as “${stated}”.`, clear: true };
  if (kind !== "talk" || !CONFERENCE_FOR_EXPERTS.test(title)) return null;
  return { value: "expert", evidence: "Was given at a conference on Django’s internals.", clear: true };
}

import { isRealTerm } from "./real-terms";
import { fold } from "@/lib/analysis/text/stem";
import { spellingsWithPlaces } from "@/lib/analysis/text/tokens";

const SHORTEST_CORRECTED = 4;
const SHORTEST_WITH_ANY_SLIP = 6;
const SHORTEST_WITH_TWO_SLIPS = 8;
const LONGEST_CORRECTED = 40;

/** How many slips of the finger a word may be from what was meant. A digit is seldom one. */
export function slipsAllowed(word: string): number {
  if (word.length < SHORTEST_CORRECTED || word.length > LONGEST_CORRECTED || /[^\w.]/.test(word)) return 0;
  // A word without a vowel is an abbreviation.
  if (isRealTerm(word) || !/[aeiouy]/.test(word)) return 0;
  const slips = word.length < SHORTEST_WITH_TWO_SLIPS ? 1 : 2;
  return /\d/.test(word) ? slips - 1 : slips;
}

/**
 * Whether the difference looks like a finger's rather than like another word. Most short words are a letter
 * away from another ("saml", "yaml"), and a longer name often holds a shorter ("jsonb", "inactivity").
 */
export function looksLikeSlip(typed: string, meant: string): boolean {
  const undoubled = (word: string): string => word.replace(/(.)\1/g, "$1");
  if (undoubled(typed) === undoubled(meant)) return true;
  if (typed.includes(meant)) return false;
  if (typed.length >= SHORTEST_WITH_ANY_SLIP) return true;
  const isSwap = [...typed].sort().join() === [...meant].sort().join();
  return isSwap || (meant.length > typed.length && !meant.includes(typed));
}

/** Letters added, dropped, changed or swapped with the next: the optimal string alignment distance. */
export function slipsBetween(typed: string, meant: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: meant.length + 1 }, (_, column) => column);
  for (let row = 1; row <= typed.length; row++) {
    const here = [row];
    for (let column = 1; column <= meant.length; column++) {
      const swapped = typed[row - 1] === meant[column - 2] && typed[row - 2] === meant[column - 1];
      here[column] = Math.min(
        (above[column] ?? Infinity) + 1,
        (here[column - 1] ?? Infinity) + 1,
        (above[column - 1] ?? Infinity) + Number(typed[row - 1] !== meant[column - 1]),
        swapped ? (twoAbove[column - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [twoAbove, above] = [above, here];
  }
  return above[meant.length] ?? Infinity;
}

/** How many letters make a word's opening. Words that share one are few, however large the vocabulary. */
export const OPENING = 3;

/** What the word would be if its one slip were in its opening. */
export function withOtherOpenings(word: string): string[] {
  return [...word.slice(0, OPENING)].flatMap((typed, at) => {
    const [before, rest] = [word.slice(0, at), word.slice(at + 1)];
    const changed = [..."abcdefghijklmnopqrstuvwxyz"].flatMap((letter) => [
      letter + rest,
      letter + typed + rest,
    ]);
    return [...changed, rest, rest.slice(0, 1) + typed + rest.slice(1)].map((ending) => before + ending);
  });
}

/** The query with these words replaced, and the rest as it was typed. */
export function respell(typed: string, corrections: Map<string, string>): string {
  return spellingsWithPlaces(typed).reduceRight((text, { spelling, start }) => {
    const words = spelling.split("-").map((word) => corrections.get(fold(word)) ?? word);
    return text.slice(0, start) + words.join("-") + text.slice(start + spelling.length);
  }, typed);
}

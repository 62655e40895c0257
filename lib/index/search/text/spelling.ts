import { fold } from "./stem";
import { spellingsWithPlaces } from "./tokens";

const SHORTEST_CORRECTED = 4;
const SHORTEST_WITH_TWO_SLIPS = 8;
const LONGEST_CORRECTED = 40;

/** How many slips of the finger a word may be from what was meant. A digit is seldom one. */
export function slipsAllowed(word: string): number {
  if (word.length < SHORTEST_CORRECTED || word.length > LONGEST_CORRECTED || /[^\w.]/.test(word)) return 0;
  const slips = word.length < SHORTEST_WITH_TWO_SLIPS ? 1 : 2;
  return /\d/.test(word) ? slips - 1 : slips;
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

/** What the word would be if the slip were in its first letter. */
export function withOtherOpenings(word: string): string[] {
  const rest = word.slice(1);
  const replaced = [..."abcdefghijklmnopqrstuvwxyz"].flatMap((letter) => [letter + rest, letter + word]);
  return [...replaced, rest, `${word[1]}${word[0]}${word.slice(2)}`];
}

/** The query with these words replaced, and the rest as it was typed. */
export function respell(typed: string, corrections: Map<string, string>): string {
  return spellingsWithPlaces(typed).reduceRight((text, { spelling, start }) => {
    const words = spelling.split("-").map((word) => corrections.get(fold(word)) ?? word);
    return text.slice(0, start) + words.join("-") + text.slice(start + spelling.length);
  }, typed);
}

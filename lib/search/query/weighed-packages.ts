import { spellingsOf } from "@/lib/analysis/packages/naming";
import type { Package } from "@/lib/analysis/types";
import { findPackage, guessPackage } from "@/lib/index/taxonomy/find-package";
import { areRivals, relationsOf } from "@/lib/index/taxonomy/package-relations";
import type { Taxonomy } from "@/lib/index/taxonomy/read";

const COMPARES = /\b(?:vs?|versus|or|compar\w+|differences?|better)\b/i;
const SEEKS_ANOTHER =
  /\b(?:alternatives?|replacements?|replac(?:e|ing)|instead of|similar to|competitors?|successors?)\b/i;
/** What may stand around the name in a search for another package. */
const FRAMING =
  /\b(?:a|an|any|are|best|can|django|for|free|good|i|in|is|light(?:er|weight)?|modern|of|python|should|simpler?|the|there|to|use|what|with|20\d\d)\b/gi;
const MOST_COMPARED = 4;
const LONGEST_NAME = 4;
const LONGEST_SEARCH = 16;

interface Mention {
  known: Package;
  /** "Celery" can only be the package, while "filter" and "channels" may be anything. */
  isSure: boolean;
  words: string[];
}

/** The packages that a search weighs against each other, or seeks another in place of. */
export function packagesWeighedIn(q: string, taxonomy: Taxonomy): Package[] {
  const seeksAnother = SEEKS_ANOTHER.test(q);
  if (!seeksAnother && !COMPARES.test(q)) return [];
  const words = q.toLowerCase().match(/[\p{L}\p{N}]+(?:[-_.][\p{L}\p{N}]+)*/gu) ?? [];
  if (words.length > LONGEST_SEARCH) return [];
  const mentions = mentionsIn(words, taxonomy);
  const rivals = mentions.filter(({ known }) => mentions.some((other) => areRivals(known, other.known)));
  if (rivals.length > 0) return [...new Set(rivals.map(({ known }) => known))].slice(0, MOST_COMPARED);

  // Otherwise the search must be about nothing else: "serializer or viewset in DRF" weighs no packages.
  const isAllOf = (text: string, mention: Mention): boolean =>
    bare(text.toLowerCase()) === bare(mention.words.join(" "));
  const sides = seeksAnother ? [q.replace(SEEKS_ANOTHER, " ")] : q.split(/\b(?:vs?|versus)\b/i);
  const isReplaceable = ({ known }: Mention): boolean =>
    known.useInstead !== null || relationsOf(known, taxonomy).alternatives.length > 0;
  const whole = mentions.filter(
    (mention) =>
      (mention.isSure || (seeksAnother && isReplaceable(mention))) &&
      sides.some((side) => isAllOf(side, mention)),
  );
  return [...new Set(whole.map(({ known }) => known))].slice(0, MOST_COMPARED);
}

const bare = (text: string): string => text.replace(FRAMING, "").replace(/[^\p{L}\p{N}]/gu, "");

/** The longest names first, so that "django celery beat" is not Celery. */
function mentionsIn(words: string[], taxonomy: Taxonomy): Mention[] {
  for (let length = Math.min(LONGEST_NAME, words.length); length > 0; length--) {
    const spoken = words.slice(0, length);
    const mention = mentionOf(spoken, taxonomy);
    if (mention) return [mention, ...mentionsIn(words.slice(length), taxonomy)];
  }
  return words.length > 0 ? mentionsIn(words.slice(1), taxonomy) : [];
}

function mentionOf(words: string[], taxonomy: Taxonomy): Mention | undefined {
  const spoken = words.join(" ");
  const exact = findPackage(spoken, taxonomy);
  // "django celery" is Celery in Django, and not the retired django-celery.
  if (exact?.useInstead && words[0] === "django" && findPackage(words.slice(1).join(" "), taxonomy))
    return undefined;
  const known = exact ?? guessPackage(spoken, taxonomy);
  if (!known) return undefined;
  const isAmbiguous = spellingsOf(known.ambiguousNames).some((name) => name.join(" ") === spoken);
  return { known, words, isSure: known === exact && !isAmbiguous };
}

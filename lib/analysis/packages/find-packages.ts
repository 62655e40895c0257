import { findRemarks } from "../apis/migration-advice";
import { likely, type Model } from "../odds";
import type { Analysis, Guess, Package, Post } from "../types";
import type { Mentions } from "./mentions";
import type { NamedPackage } from "./package-signs";

const THRESHOLD = 0.5;
/** Room for a post that reviews many. */
const MOST_PACKAGES = 30;
const ABANDONED = /unmaintained|abandoned|end of life|\bdead\b|not maintained/;
const IN_WORDS = new Intl.ListFormat("en-GB");

/** The packages that a post is about, and the abandoned ones that it relies on. */
export function findPackages(
  post: Post,
  named: NamedPackage[],
  model: Model,
): Pick<Analysis, "packages" | "retiredPackages"> {
  const about = likely(model, THRESHOLD, named);
  const reliedOn = named.filter((one) => about.includes(one) || one.mentions.isUsed);
  return {
    packages: about.slice(0, MOST_PACKAGES).map(guess),
    retiredPackages: reliedOn
      .filter(({ known }) => known.useInstead !== null && !knowsBetter(post, known))
      .map(guess),
  };
}

function guess({ known, mentions }: NamedPackage): Guess<string> {
  return { value: known.name, evidence: evidenceOf(mentions) };
}

function evidenceOf(mentions: Mentions): string {
  const reasons = [
    mentions.inTitle && "names it in the title",
    mentions.hasOwnSection && "has a section on it",
    mentions.inTags && "is tagged with it",
    mentions.installed && "installs it",
    mentions.imported > 0 && "imports it",
    mentions.configured && "has it in the settings",
    mentions.links > 0 && "links to it",
    mentions.inProse > 1 && `mentions it ${mentions.inProse} times`,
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

import type { Models } from "@/lib/analysis/analyse";
import { statedLevel } from "@/lib/analysis/level";
import type { Model, Signs } from "@/lib/analysis/odds";
import { readPost } from "@/lib/analysis/post";
import type { PostSigns } from "@/lib/analysis/signs";
import type { Post } from "@/lib/analysis/types";
import { hashOf } from "@/lib/platform/hash";
import { oneSection } from "@/lib/reading/sections";
import { fitLogistic, type Example } from "@/tests/eval/fit/logistic";
import type { Labelled, Samples } from "@/tests/eval/labelled";

const RESTRAINT = { sign: 1, loose: 0.01 };
/** The signs whose weights may differ for each topic or package, and how they are restrained. */
const LEANINGS = {
  packages: { always: 1.5, inProse: 6, cues: 6, imported: 6 },
  topics: { always: 1.5, learned: 45, inTitle: 11, inProse: 11, withoutDjango: 2, isRelease: 2 },
};
const LONGEST_SUMMARY = 400;
const MOST_OF_A_SITE = 80;

/** Reads the signs once. The function that it gives fits their weights to the posts that are wanted. */
export function createSignFitter(samples: Samples, signsOf: (post: Post) => PostSigns) {
  const read = (labelled: Labelled[]) => labelled.map((one) => ({ ...one, signs: signsOf(one.post) }));
  const [topics, packages] = [samples.topics, samples.packages].map((all) => read(all.flatMap(withSummary)));
  const levels = read(samples.levels.flatMap(withSummary));
  const relevance = read(evenlyBySite(samples.relevance).filter(({ labels }) => labels[0] !== "borderline"));
  const technical = levels.filter(({ post, labels }) => labels[0] !== "none" && !statedLevel(post));

  return (isWanted: (post: Post) => boolean): Models => {
    const wanted = (all: typeof levels) => all.filter(({ post }) => isWanted(post));
    const fitWhole = (all: typeof levels, part: "level" | "relevance", isSo: (label: string) => boolean) =>
      fitModel(wanted(all).map(({ signs, labels }) => ({ signs: signs[part].signs, isSo: isSo(labels[0]) })));
    const fitEach = (all: typeof levels, part: "topics" | "packages") =>
      fitModel(
        wanted(all).flatMap(({ signs, labels }) =>
          signs[part].map((one) => ({ ...one, isSo: labels.includes(one.name) })),
        ),
        LEANINGS[part],
      );
    return {
      relevance: fitWhole(relevance, "relevance", (label) => label === "on"),
      technical: fitWhole(levels, "level", (label) => label !== "none"),
      beginner: fitWhole(technical, "level", (label) => label === "beginner"),
      expert: fitWhole(technical, "level", (label) => label === "expert"),
      topics: fitEach(topics, "topics"),
      packages: fitEach(packages, "packages"),
    };
  };
}

/** `leaning` has a restraint for each sign whose weight may differ by name. */
export function fitModel(examples: (Example & { name?: string })[], leaning: Signs = {}): Model {
  const bySign = (entryOf: (sign: string) => [string, number]): Signs =>
    Object.fromEntries(Object.keys(leaning).map(entryOf));
  const all = fitLogistic(
    examples.map(({ name, signs, isSo }) => ({
      signs: { ...signs, ...bySign((sign) => [`${sign} ${name}`, signs[sign]]) },
      isSo,
    })),
    (key) => {
      const [sign, name] = key.split(" ");
      // The constant and the learned scores may weigh what they will.
      return name ? leaning[sign] : /^always|learned/i.test(sign) ? RESTRAINT.loose : RESTRAINT.sign;
    },
  );
  const names = [...new Set(examples.flatMap(({ name }) => name ?? []))].sort();
  return {
    weights: Object.fromEntries(Object.entries(all).filter(([key]) => !key.includes(" "))),
    leanings: Object.fromEntries(
      names.map((name) => [name, bySign((sign) => [sign, all[`${sign} ${name}`]])]),
    ),
  };
}

/** Many feeds carry only a post's first lines, so one post in three is also given cut short. */
function withSummary({ post, labels }: Labelled): Labelled[] {
  const lot = hashOf(post.url);
  if (post.kind === "talk" || lot % 3 !== 0) return [{ post, labels }];
  const sections = oneSection(post.text.slice(0, (lot >>> 8) % LONGEST_SUMMARY));
  return [post, readPost({ ...post, description: "" }, { sections, links: [] })].map((post) => ({
    post,
    labels,
  }));
}

/** The habits of one prolific blog, such as a weekly digest, would otherwise pass for a rule. */
function evenlyBySite(labelled: Labelled[]): Labelled[] {
  const taken = new Map<string, number>();
  return labelled
    .toSorted((a, b) => hashOf(a.post.url) - hashOf(b.post.url))
    .filter(({ post }) => {
      const { hostname } = new URL(post.url);
      taken.set(hostname, (taken.get(hostname) ?? 0) + 1);
      return taken.get(hostname)! <= MOST_OF_A_SITE;
    });
}

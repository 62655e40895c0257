import { readField } from "@/lib/analysis/text/field";
import type { View } from "@/lib/index/content/item";
import { loadManuals, type LoadedManual } from "@/lib/index/manuals/load";
import { readQuestion } from "@/lib/index/meaning/model/site-model";
import { isAdopted } from "@/lib/index/meaning/queue";
import { findPackage } from "@/lib/index/taxonomy/find-package";
import type { Filters } from "../filters";
import { hasPhrase, isDescription, parseQuery, type Query } from "../query/query";
import type { Asked } from "../query/understand";
import { thresholdOf } from "../weights";
import { chooseManuals, namePattern } from "./choose";
import { newIn } from "./new-in";
import { rankSections, type ManualQuestion, type RankedSection } from "./rank";
import { readTexts } from "./texts";
import { ALL_WORDS } from "./words";

export const FIRST_SECTIONS = 3;
const DJANGO = /(?<![\w.-])(?:(?:in|with|for|from|using|a|my) )?django(?:'s)?(?![\w-]|\.\w)/gi;
/** A later release is offered when its section is this much likelier, in log-odds, than the best of the reader's. */
const LEAD_OF_A_LATER_RELEASE = 0.25;

export interface Answer extends RankedSection {
  /** Set when it is not in the reader's release yet. */
  newIn?: string;
}

export interface ManualSearch {
  question: ManualQuestion;
  /** All that were compared, the best first. */
  considered: Answer[];
  /** Those that seem to answer. */
  answers: Answer[];
  /** The release whose manual was read, where Cairn lacks the reader's. */
  nearestRelease?: string;
}

/** The manuals that a search with these filters reads. Django's come first: the reader's, and then the newest. */
export async function manualsFor(filters: Partial<Filters>, { taxonomy }: View): Promise<LoadedManual[]> {
  const only = filters.package && (findPackage(filters.package, taxonomy)?.name ?? filters.package);
  const { own, later, packages } = chooseManuals(taxonomy, filters.using ?? filters.django, only);
  return loadManuals([own ?? [], later.slice(-1), packages].flat(), taxonomy.manuals);
}

export async function searchManuals(
  asked: Asked,
  filters: Partial<Filters>,
  view: View,
  read = readQuestion,
): Promise<ManualSearch> {
  const manuals = await manualsFor(filters, view);
  const question = questionOf(asked, manuals, view);
  const meaning = manuals.length > 0 ? await read(question.typed) : undefined;
  if (meaning && (await isAdopted(meaning.model))) question.vector = meaning.vector;
  const ranked = await obeying(asked.query, rankSections(question, manuals));
  const using = filters.using ?? filters.django;
  const own = manuals.find((manual) => manual.package === "django");
  const considered = using && own ? forRelease(ranked, using, own, view) : ranked;
  const least = thresholdOf("sections", question.vector !== undefined);
  const [isQuoted, isDescribed] = [asked.query.phrases.length > 0, isDescription(asked.query)];
  const answers = considered.filter(({ score, isLookUp, signs: { coverage } }) => {
    return isLookUp || isQuoted || coverage > ALL_WORDS || (score >= least && (isDescribed || coverage > 0));
  });
  const nearestRelease = (using && own?.release !== using && own?.release) || undefined;
  return { question, considered, answers, nearestRelease };
}

/** Every section of a manual is about its package, so the name would only favour those that repeat it. */
function questionOf(asked: Asked, manuals: LoadedManual[], { taxonomy }: View): ManualQuestion {
  const packages: string[] = [];
  let rest = asked.words;
  for (const { package: name } of manuals.filter((manual) => manual.package !== "django")) {
    const without = rest.replace(namePattern(name, taxonomy), " ");
    if (without !== rest) packages.push(name);
    rest = without;
  }
  rest = rest.replace(DJANGO, " ").replace(/\s+/g, " ").trim();
  const query = parseQuery(rest);
  const [typed, wanted] = query.wants.length > 0 ? [rest, query] : [asked.words, asked.query];
  return {
    typed,
    query: wanted,
    packages,
    isError: asked.query.isError === true,
  };
}

/** Those that have the query's quoted phrases, and none of its exclusions. */
async function obeying({ phrases, exclusions }: Query, ranked: RankedSection[]): Promise<RankedSection[]> {
  if (phrases.length + exclusions.length === 0) return ranked;
  const having = (manual: LoadedManual): boolean =>
    phrases.every(({ terms }) => terms.every((term) => manual.postings.count(term) > 0));
  const possible = ranked.filter(({ manual }) => having(manual));
  const texts = await readTexts(possible);
  return possible.filter(({ section }) => {
    const { headings = [], prose = "", code = [] } = texts.get(section.id) ?? {};
    const field = readField([...headings, prose, ...code].join("\n"));
    return phrases.every((one) => hasPhrase(field, one)) && !exclusions.some((one) => hasPhrase(field, one));
  });
}

/** What came after the reader's release is marked, and kept only where it is clearly the best. */
function forRelease(ranked: RankedSection[], using: string, own: LoadedManual, { taxonomy }: View): Answer[] {
  const marked = ranked.flatMap((one): Answer | [] => {
    if (one.manual.package !== "django") return one;
    const release = newIn(one, using, own, taxonomy);
    return release || one.manual === own ? { ...one, newIn: release } : [];
  });
  const theirs = marked.find((one) => !one.newIn);
  const isBest = (one: Answer): boolean =>
    !theirs || (!theirs.isLookUp && (one.isLookUp || one.score >= theirs.score + LEAD_OF_A_LATER_RELEASE));
  const later = marked.find((one) => one.newIn);
  return marked.filter((one) => !one.newIn || (one === later && isBest(one)));
}

import { readField } from "@/lib/analysis/text/field";
import type { View } from "@/lib/index/content/item";
import { loadManuals, type LoadedManual } from "@/lib/index/manuals/load";
import { readQuestion } from "@/lib/index/meaning/model/site-model";
import { findPackage } from "@/lib/index/taxonomy/find-package";
import { releaseOf, type Filters } from "../filters";
import { hasPhrase, isDescription, type Query } from "../query/query";
import type { Asked } from "../query/understand";
import { thresholdOf } from "../weights";
import { chooseManuals } from "./choose";
import { questionOf, type ManualQuestion } from "./question";
import { rankSections, type RankedSection } from "./rank";
import { forRelease, type Answer } from "./releases";
import { readTexts } from "./texts";
import { ALL_WORDS } from "./words";

export const FIRST_SECTIONS = 3;
/** How many sections are read for phrases and exclusions. */
const MOST_CHECKED = 60;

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
  const { own, later, packages } = chooseManuals(taxonomy, releaseOf(filters), only);
  return loadManuals([own ?? [], later.slice(-1), packages].flat());
}

/** Given the manuals, it needs the database only for phrases and exclusions. */
export async function searchManuals(
  asked: Asked,
  filters: Partial<Filters>,
  view: View,
  read = readQuestion,
  loaded?: LoadedManual[],
): Promise<ManualSearch> {
  const manuals = loaded ?? (await manualsFor(filters, view));
  const question = questionOf(asked, manuals, view.taxonomy);
  const meaning = manuals.some(({ model }) => model) ? await read(question.typed) : undefined;
  if (meaning && manuals.some(({ model }) => model === meaning.model)) question.vector = meaning.vector;
  const ranked = await obeying(asked.query, rankSections(question, manuals));
  const using = releaseOf(filters);
  const own = manuals.find((manual) => manual.package === "django");
  const considered = using && own ? forRelease(ranked, using, own, view.taxonomy) : ranked;
  const least = thresholdOf("sections", question.vector !== undefined);
  const [isQuoted, isDescribed] = [asked.query.phrases.length > 0, isDescription(asked.query)];
  const answers = considered.filter(({ score, isLookUp, signs: { coverage } }) => {
    return isLookUp || isQuoted || coverage > ALL_WORDS || (score >= least && (isDescribed || coverage > 0));
  });
  const nearestRelease = (using && own?.release !== using && own?.release) || undefined;
  return { question, considered, answers, nearestRelease };
}

/** Those that have the query's quoted phrases, and none of its exclusions. */
async function obeying({ phrases, exclusions }: Query, ranked: RankedSection[]): Promise<RankedSection[]> {
  if (phrases.length + exclusions.length === 0) return ranked;
  const quoted = phrases.flatMap(({ terms }) => terms);
  const possible = ranked
    .filter(({ manual, place }) => quoted.every((term) => manual.postings.has(term, place)))
    .slice(0, MOST_CHECKED);
  const texts = await readTexts(possible);
  return possible.filter(({ section }) => {
    const { headings = [], prose = "", code = [] } = texts.get(section.id) ?? {};
    const field = readField([...headings, prose, ...code].join("\n"));
    return phrases.every((one) => hasPhrase(field, one)) && !exclusions.some((one) => hasPhrase(field, one));
  });
}

import { citationsOfPages } from "@/lib/index/citations/pages";
import type { View } from "@/lib/index/content/item";
import { nameKey } from "@/lib/index/manuals/load";
import type { SectionText } from "@/lib/index/manuals/postings";
import { piecesOf } from "@/lib/index/meaning/passages";
import type { DocumentedName } from "@/lib/reading/manuals/types";
import { atAnchor } from "@/lib/reading/sections";
import { isDescription, type Query } from "../query/query";
import { bestSnippet, MAX_READ_CHARS, snippetOfPassage } from "../snippets/cut";
import type { FoundSection, Snippet } from "../types";
import { pageOf } from "./rank";
import type { Answer } from "./releases";
import { readTexts } from "./texts";

/** These sections as readers see them: a snippet and a link, and never the whole. */
export async function showSections(answers: Answer[], query: Query, { now }: View): Promise<FoundSection[]> {
  const [texts, citations] = await Promise.all([
    readTexts(answers),
    citationsOfPages(answers.map(pageOf), now),
  ]);
  return answers.flatMap((answer) => {
    const { manual, section, name, newIn = null } = answer;
    const text = texts.get(section.id);
    if (!text) return [];
    const page = pageOf(answer);
    const own = text.headings.at(-1) ?? "";
    // A short name, such as a check's, shares its section with others.
    const isAmongOthers = answer.isLookUp && name && !own.toLowerCase().includes(nameKey(name.name));
    const headings = isAmongOthers ? [...text.headings, shortName(name)] : text.headings;
    return {
      url: atAnchor(page, name?.anchor ?? section.anchor),
      title: headings.at(-1) ?? "",
      headings,
      snippet: snippetOf(answer, text, query),
      package: manual.package,
      release: manual.release,
      newIn,
      page,
      ...(citations.get(page) ?? { citedBy: 0, mustRead: null }),
    };
  });
}

function snippetOf({ isLookUp, name, passage }: Answer, { prose, code }: SectionText, query: Query): Snippet {
  const whole = (prose || code.join("\n")).slice(0, MAX_READ_CHARS);
  if (isLookUp && name)
    return snippetOfPassage({ ...query, wants: [] }, definitionOf(name.name, prose) || whole);
  const nearest = isDescription(query) && query.phrases.length === 0 && piecesOf(whole, 1)[passage ?? -1];
  if (nearest) return snippetOfPassage(query, nearest.text);
  const texts = [whole, code.join("\n").slice(0, MAX_READ_CHARS)].map((text) => ({ text }));
  return bestSnippet(query, texts)?.snippet ?? snippetOfPassage(query, whole);
}

/** Whoever looks a name up wants to read what it is: from the line that opens with it, and past its signature. */
function definitionOf(name: string, prose: string): string {
  const lines = prose.split("\n");
  const opensWithIt = (line: string): boolean =>
    nameKey(/^(?:[a-z]+ )?([\w.-]+)(?:[(:]|$| =)/.exec(line)?.[1] ?? "") === nameKey(name);
  const rest = lines.slice(Math.max(0, lines.findIndex(opensWithIt)));
  return rest
    .slice(
      Math.max(
        0,
        rest.findIndex((line) => /[.:]$|\. /.test(line)),
      ),
    )
    .join("\n");
}

/** Without its module, unless it is a check: `Model.save`, `csrf_exempt`, `fields.E304`. */
function shortName({ name, role }: DocumentedName): string {
  return role === "check" ? name : name.replace(/^(?:[a-z_][\w]*\.)+/, "");
}

import { sql } from "drizzle-orm";
import { prepared } from "@/db/prepared";
import { contentTexts } from "@/db/schema";
import { loadItems, type Item, type View } from "@/lib/index/content/item";
import type { Stretch } from "@/lib/index/meaning/passages";
import { atAnchor } from "@/lib/reading/sections";
import type { Section } from "@/lib/reading/types";
import { isDescription, type Query } from "../query/query";
import { LEAST_SIMILARITY } from "../ranking/fusion";
import type { Ranked } from "../ranking/rank";
import type { Found } from "../types";
import { bestSnippet, MAX_READ_CHARS, snippetOfPassage } from "./cut";

const readSections = prepared<{ ids: number[] }, { id: number; sections: Section[] }>(
  (value) => sql`
    select content_id as id, sections from ${contentTexts} where content_id = any(${value("ids")}::integer[])`,
);

/** These posts' items, each with the passage that is nearest in meaning or, without one, that shows most of the query. */
export async function loadWithSnippets(
  ids: number[],
  query: Query,
  ranked: Ranked[],
  view: View,
): Promise<Found[]> {
  if (ids.length === 0) return [];
  const [items, texts] = await Promise.all([loadItems(ids, view), readSections({ ids })]);
  return items.map((item) => {
    const sections = texts.find(({ id }) => id === item.id)?.sections ?? [];
    const nearest = nearestPassage(
      query,
      ranked.find(({ id }) => id === item.id),
    );
    const { snippet, section } = byMeaning(query, sections, nearest) ?? byWords(query, item, sections) ?? {};
    // A page's own title leads nowhere new, and nor does a fragment after another.
    const isPlace = section?.anchor && section.heading !== item.title && !item.url.includes("#");
    const heading = section?.heading.replaceAll("`", "") ?? "";
    return {
      ...item,
      snippet,
      section: isPlace ? { heading, url: atAnchor(item.url, section.anchor) } : undefined,
    };
  });
}

function nearestPassage(query: Query, post?: Ranked): Stretch | undefined {
  if (!post?.closeness || post.closeness.best < LEAST_SIMILARITY.description) return undefined;
  // Someone who types a name or a phrase wants to see where it stands.
  const isDescribed = isDescription(query) && query.phrases.length === 0;
  return post.coverage === 0 || (isDescribed && post.coverage < 1) ? post.closeness.passage : undefined;
}

type Shown = Pick<Found, "snippet"> & { section?: Section };

/** Gives nothing if the post has since been cut short of that passage. */
function byMeaning(query: Query, sections: Section[], passage?: Stretch): Shown | undefined {
  const section = passage && sections[passage.section];
  const text = passage && section?.prose.slice(passage.start, passage.start + passage.length);
  return text ? { section, snippet: snippetOfPassage(query, text) } : undefined;
}

function byWords(query: Query, { description, review }: Item, sections: Section[]): Shown | undefined {
  const within = (textOf: (section: Section) => string): { text: string; section?: Section }[] => {
    let room = MAX_READ_CHARS;
    return sections.map((section) => {
      const text = textOf(section).slice(0, room);
      room -= text.length;
      return { text, section };
    });
  };
  const best = bestSnippet(query, [
    { text: description },
    ...within(({ heading, prose }) => `${heading}\n${prose}`),
    ...within(({ code }) => code.join(" ")),
    { text: review?.text ?? "" },
  ]);
  return best && { snippet: best.snippet, section: best.from.section };
}

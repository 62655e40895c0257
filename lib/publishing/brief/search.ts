import { z } from "zod";
import type { View } from "@/lib/index/content/item";
import { ok, type Result } from "@/lib/platform/result";
import { siteLink } from "@/lib/platform/settings";
import { truncate } from "@/lib/reading/text/plain-text";
import { queryString, type Filters } from "@/lib/search/filters";
import { findContent } from "@/lib/search/find";
import type { Found, FoundSection, Results, Snippet } from "@/lib/search/types";
import { hasFix, signpostsFor, type Signposts } from "../guide/signposts";
import { findingAsText, findingSchema } from "./code";
import { block, briefPost, paragraphs, postAsText, postSchema, quotedSchema, type Post } from "./text";

const LONGEST_QUOTE = 240;
/** Of a search that nothing answers. More would only fill an assistant's context. */
const NEAREST_POSTS = 3;

const sectionSchema = z.object({
  title: z.string().describe("Its trail of headings."),
  url: z.string(),
  newIn: z.string().optional().describe("The release that brought it, where that is later than `using`."),
  quoted: quotedSchema,
});

export const searchBriefSchema = z.object({
  match: z.enum(["good", "weak"]).optional().describe("`weak` when nothing seems to answer it."),
  notes: z.array(z.string()).describe("What Cairn itself knows, such as that an API was removed."),
  findings: z.array(findingSchema).describe("Where `q` is code."),
  sections: z.array(sectionSchema).describe("Of the manuals."),
  posts: z.array(postSchema),
  url: z.string().describe("The same search on the site."),
});

type SearchBrief = z.output<typeof searchBriefSchema>;
type Section = z.output<typeof sectionSchema>;

/** What a list's page shows, in few words. */
export async function briefSearch(filters: Filters, view: View): Promise<Result<SearchBrief>> {
  const found = await findContent(filters, view, { docs: true });
  if (!found.ok) return found;
  const signposts = await signpostsFor(filters, view);
  const { match, docs = [], items } = found.value;
  return ok({
    match,
    notes: [...factsOf(signposts), ...notesOn(found.value, signposts)],
    findings: signposts.code?.findings ?? [],
    sections: docs.map(briefSection),
    posts: items.slice(0, match === "weak" ? NEAREST_POSTS : undefined).map(withQuotes),
    url: siteLink(`/browse${queryString({ ...filters, limit: undefined })}`),
  });
}

function factsOf({ removed, added, package: known, comparison }: Signposts): string[] {
  const others = comparison?.alternatives.map(({ known }) => known.name) ?? [];
  return [
    ...removed.map(
      ({ api, isGone, removedIn, useInstead, url }) =>
        `${api} ${isGone ? "was removed" : "is planned for removal"} in Django ${removedIn}. Use ${useInstead}. ${url}`,
    ),
    ...added.map(({ api, addedIn, url }) => `${api} was added in Django ${addedIn}. ${url}`),
    ...(known?.useInstead ? [`${known.name} is retired. Use ${known.useInstead}.`] : []),
    ...(comparison?.named ?? []).map(({ known }) => `${known.name}: ${known.summary} ${known.docs}`),
    ...(others.length > 0 ? [`Other packages for the same job: ${others.join(", ")}.`] : []),
  ];
}

function notesOn(results: Results, signposts: Signposts): string[] {
  const { match, items, docs = [], correctedTo, searchedFor, unquoted, nearestRelease } = results;
  const isEmpty = items.length + docs.length === 0;
  const notes = [
    match === "weak" &&
      !hasFix(signposts) &&
      `Nothing here seems to answer this.${isEmpty ? "" : " What follows is only the nearest that Cairn has."}`,
    match !== "weak" && isEmpty && "Nothing matches.",
    (correctedTo ?? searchedFor) && `Searched for: ${correctedTo ?? searchedFor}`,
    unquoted && "Nothing has that exact phrase, so Cairn searched without the quotes.",
    nearestRelease &&
      `Cairn lacks the manual of that release, so sections are from Django ${nearestRelease}.`,
  ];
  return notes.filter((note) => typeof note === "string");
}

const textOf = (snippet: Snippet): string =>
  truncate(snippet.map(({ text }) => text).join(""), LONGEST_QUOTE);

export function briefSection({
  headings,
  url,
  newIn,
  snippet,
  package: name,
  release,
}: FoundSection): Section {
  const from = `${[name === "django" ? "Django" : name, release].filter(Boolean).join(" ")} documentation`;
  return {
    title: headings.join(" › "),
    url,
    newIn: newIn ?? undefined,
    quoted: { from, text: textOf(snippet) },
  };
}

function withQuotes(item: Found): Post {
  const { source, snippet, description, review, section } = item;
  const quoted = [
    { from: source.title, text: textOf(snippet ?? [{ text: description, marked: false }]) },
    { from: `review by ${review?.reviewer}`, text: truncate(review?.text ?? "", LONGEST_QUOTE) },
  ];
  return { ...briefPost(item), url: section?.url ?? item.url, quoted: quoted.filter(({ text }) => text) };
}

export function sectionAsText({ title, url, newIn, quoted }: Section): string {
  return block(`“${title}” (${quoted.from}${newIn ? `, new in ${newIn}` : ""})`, [
    url,
    quoted.text && `> ${quoted.text}`,
  ]);
}

export function searchAsText({ notes, findings, sections, posts, url }: SearchBrief): string {
  return paragraphs([
    ...notes.map((note) => block(note)),
    ...findings.map(findingAsText),
    ...sections.map(sectionAsText),
    ...posts.map(postAsText),
    `On the site: ${url}`,
  ]);
}

import { z } from "zod";
import { publishedReviews, REVIEWS_PER_PAGE } from "@/lib/curation/reviews/published";
import { publishedTrail, publishedTrails } from "@/lib/curation/trails/read";
import { isLinked } from "@/lib/index/authors/bylines";
import { shownAuthor, shownAuthors } from "@/lib/index/authors/shown";
import { loadDetail, successorOf } from "@/lib/index/content/detail";
import type { Item, View } from "@/lib/index/content/item";
import { filtersSchema, parseFilters } from "@/lib/search/filters";
import { findContent } from "@/lib/search/find";
import { shownSources } from "@/lib/intake/sources/shown";
import { fail, ok, type Result } from "@/lib/platform/result";
import { field } from "@/lib/reading/typed-input";
import { findSections } from "@/lib/search/find-sections";
import type { FoundSection } from "@/lib/search/types";
import { endpoint, type Endpoint } from "./endpoint";
import * as schemas from "./schemas";

const slug = z.string().regex(/^[a-z\d-]{1,100}$/);
const none = z.object({});
const NOT_FOUND = fail("not_found", "There is nothing at this address.");

function presented(item: Item): object {
  const outdated = item.outdated.map((use) => ({ ...use, useInstead: use.useInstead.replaceAll("`", "") }));
  const authors = item.credits.filter(isLinked);
  return { ...item, authors, outdated, tags: item.topics.map((topic) => topic.slug) };
}

function presentedSection(section: FoundSection): object {
  return { ...section, snippet: section.snippet.map(({ text }) => text).join("") };
}

async function loadSuccessor(formerId: number, view: View): ReturnType<typeof loadDetail> {
  const id = await successorOf(formerId);
  return id ? loadDetail(id, view) : null;
}

export const ENDPOINTS: Endpoint[] = [
  endpoint({
    path: "/content",
    summary: "Search and filter the index",
    parameters: filtersSchema,
    parse: parseFilters,
    response: schemas.pageOf(schemas.itemSchema).extend({
      ...schemas.searchNotesSchema.shape,
      docs: z
        .array(schemas.sectionSchema)
        .optional()
        .describe("On a search's first page, up to three sections of the manuals."),
      correctedTo: z.string().nullable().describe("What was searched for instead, when `q` had a typo."),
      searchedFor: z.string().nullable().describe("The words that were searched for, when `q` was an error."),
      match: z
        .enum(["good", "weak"])
        .optional()
        .describe(
          "Given with `q`. `weak` when neither `docs` nor the first items seem to answer it, and are only the nearest.",
        ),
    }),
    async read(filters, view) {
      const found = await findContent(filters, view, { docs: true });
      if (!found.ok) return found;
      const { items, docs } = found.value;
      return ok({ ...found.value, items: items.map(presented), docs: docs?.map(presentedSection) });
    },
  }),
  endpoint({
    path: "/docs",
    summary: "Search the manuals of Django and its packages, by section",
    parameters: filtersSchema.pick({ q: true, using: true, package: true, limit: true, cursor: true }),
    parse: parseFilters,
    response: schemas.pageOf(schemas.sectionSchema).extend(schemas.searchNotesSchema.shape),
    async read(filters, view) {
      const found = await findSections(filters, view);
      return found.ok ? ok({ ...found.value, items: found.value.items.map(presentedSection) }) : found;
    },
  }),
  endpoint({
    path: "/content/{id}",
    summary: "One item, or the one that it was merged into",
    parameters: z.object({ id: field.id }),
    response: schemas.itemSchema,
    async read({ id }, view) {
      const detail = (await loadDetail(id, view)) ?? (await loadSuccessor(id, view));
      return detail && !detail.archiveUrl ? ok(presented(detail.item)) : NOT_FOUND;
    },
  }),
  endpoint({
    path: "/reviews",
    summary: "Published reviews, the latest first",
    parameters: z.object({
      content: field.id.optional().describe("An item's id."),
      cursor: field.id.optional(),
    }),
    response: schemas.pageOf(schemas.reviewSchema),
    async read({ content, cursor }, { now }) {
      const items = await publishedReviews({ contentId: content, after: cursor }, now);
      return ok({ items, next: items[REVIEWS_PER_PAGE - 1]?.id.toString() ?? null });
    },
  }),
  endpoint({
    path: "/sources",
    summary: "Approved, active sources",
    parameters: z.object({
      limit: z.coerce.number().int().min(1).max(100).default(100),
      cursor: slug.optional(),
    }),
    response: schemas.pageOf(schemas.sourceSchema),
    read: async ({ limit, cursor }, { now }) =>
      ok(await shownSources({ limit, after: cursor, withEmpty: true }, now)),
  }),
  endpoint({
    path: "/authors",
    summary: "Everyone who has a page, by slug",
    parameters: z.object({
      q: field.line(200).describe("A part of a name, whatever its case or accents."),
      limit: z.coerce.number().int().min(1).max(100).default(100),
      cursor: filtersSchema.shape.author.describe("The previous page's `next`."),
    }),
    response: schemas.pageOf(schemas.authorSchema),
    read: async ({ q, limit, cursor }, { now }) => ok(await shownAuthors({ q, limit, after: cursor }, now)),
  }),
  endpoint({
    path: "/authors/{slug}",
    summary: "One author, by their slug or a former one",
    parameters: z.object({ slug: filtersSchema.shape.author.unwrap() }),
    response: schemas.authorSchema,
    async read({ slug }, { now }) {
      const author = await shownAuthor(slug, now);
      return author ? ok(author) : NOT_FOUND;
    },
  }),
  endpoint({
    path: "/topics",
    summary: "Every topic",
    parameters: none,
    response: schemas.pageOf(schemas.topicSchema),
    read: (_, { taxonomy }) => ok({ items: taxonomy.topics, next: null }),
  }),
  endpoint({
    path: "/trails",
    summary: "Every published trail",
    parameters: none,
    response: schemas.pageOf(schemas.trailSchema),
    read: async (_, view) => ok({ items: await publishedTrails(view), next: null }),
  }),
  endpoint({
    path: "/trails/{slug}",
    summary: "One trail, with its steps",
    parameters: z.object({ slug }),
    response: schemas.trailWithStepsSchema,
    async read({ slug }, view) {
      const trail = await publishedTrail(slug, view);
      return trail
        ? ok({ ...trail, steps: trail.steps.map((step) => ({ ...step, item: presented(step.item) })) })
        : NOT_FOUND;
    },
  }),
];

/** Finds the endpoint for a path, such as ["trails", "make-the-orm-fast"], and asks it. */
export async function answer(
  segments: string[],
  query: URLSearchParams,
  view: View,
): Promise<Result<unknown>> {
  for (const candidate of ENDPOINTS) {
    const pattern = candidate.path.split("/").slice(1);
    if (pattern[0] !== segments[0] || pattern.length !== segments.length) continue;
    const given = new URLSearchParams(query);
    if (pattern[1] && segments[1]) given.set(pattern[1].slice(1, -1), segments[1]);
    return candidate.answer(given, view);
  }
  return NOT_FOUND;
}

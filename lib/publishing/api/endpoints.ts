import { z } from "zod";
import { publishedReviews, REVIEWS_PER_PAGE } from "@/lib/curation/reviews/published";
import { publishedTrail, publishedTrails } from "@/lib/curation/trails/read";
import { shownAuthor, shownAuthors } from "@/lib/index/authors/shown";
import { loadDetail, successorOf } from "@/lib/index/content/detail";
import type { View } from "@/lib/index/content/item";
import { filtersSchema } from "@/lib/search/filters";
import { shownSources } from "@/lib/intake/sources/shown";
import { fail, ok, type Result } from "@/lib/platform/result";
import { field } from "@/lib/reading/typed-input";
import { endpoint, type Endpoint } from "./endpoint";
import { GUIDE_ENDPOINTS } from "./guide";
import { presented } from "./presented";
import * as schemas from "./schemas";

import { SEARCH_ENDPOINTS } from "./search";

const slug = z.string().regex(/^[a-z\d-]{1,100}$/);
const none = z.object({});
const NOT_FOUND = fail("not_found", "There is nothing at this address.");

async function loadSuccessor(formerId: number, view: View): ReturnType<typeof loadDetail> {
  const id = await successorOf(formerId);
  return id ? loadDetail(id, view) : null;
}

export const ENDPOINTS: Endpoint[] = [
  ...SEARCH_ENDPOINTS,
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
  ...GUIDE_ENDPOINTS,
];

/** Finds the endpoint for a path, such as ["trails", "make-the-orm-fast"], and asks it. Text comes as a string. */
export async function answer(
  segments: string[],
  query: URLSearchParams,
  view: View,
  { inText = false } = {},
): Promise<Result<unknown>> {
  for (const candidate of ENDPOINTS) {
    const pattern = candidate.path.split("/").slice(1);
    if (pattern[0] !== segments[0] || pattern.length !== segments.length) continue;
    const given = new URLSearchParams(query);
    if (pattern[1] && segments[1]) given.set(pattern[1].slice(1, -1), segments[1]);
    return inText && candidate.answerInText
      ? candidate.answerInText(given, view)
      : candidate.answer(given, view);
  }
  return NOT_FOUND;
}

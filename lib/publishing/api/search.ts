import { z } from "zod";
import { ok } from "@/lib/platform/result";
import { filtersSchema, parseFilters } from "@/lib/search/filters";
import { findContent } from "@/lib/search/find";
import { findSections } from "@/lib/search/find-sections";
import type { FoundSection } from "@/lib/search/types";
import { findingSchema } from "../brief/code";
import { briefSearch, briefSection, searchAsText, sectionAsText } from "../brief/search";
import { forTerminal, paragraphs } from "../brief/text";
import { apisAskedAbout } from "../guide/asked-apis";
import { endpoint, type Endpoint } from "./endpoint";
import { presented } from "./presented";
import * as schemas from "./schemas";

/** About two screens. */
const POSTS_IN_TERMINAL = 8;

const notes = z.string().describe("The section of Django's release notes that says so.");

function presentedSection(section: FoundSection): object {
  return { ...section, snippet: section.snippet.map(({ text }) => text).join("") };
}

export const SEARCH_ENDPOINTS: Endpoint[] = [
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
      removed: z
        .array(
          schemas.removedApiSchema.extend({
            isGone: z.boolean().describe("False while its removal is only planned."),
            url: notes,
          }),
        )
        .optional()
        .describe("On a search's first page, the removed APIs that `q` names."),
      added: z
        .array(z.object({ api: z.string(), addedIn: z.string(), url: notes }))
        .optional()
        .describe("On a search's first page, the newer APIs that `q` names."),
      findings: z
        .array(findingSchema)
        .optional()
        .describe("Where `q` is code, what /check-code finds in it."),
    }),
    async read(filters, view) {
      const found = await findContent(filters, view, { docs: true });
      if (!found.ok) return found;
      const { items, docs } = found.value;
      const known = filters.q && !filters.cursor ? apisAskedAbout(filters, view) : undefined;
      return ok({
        ...found.value,
        ...known,
        findings: known?.code?.findings,
        items: items.map(presented),
        docs: docs?.map(presentedSection),
      });
    },
    async readText(filters, view) {
      const found = await briefSearch({ ...filters, limit: filters.limit ?? POSTS_IN_TERMINAL }, view);
      return found.ok ? ok(forTerminal(searchAsText(found.value))) : found;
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
    async readText(filters, view) {
      const found = await findSections({ ...filters, limit: filters.limit ?? POSTS_IN_TERMINAL }, view);
      if (!found.ok) return found;
      const sections = found.value.items.map(briefSection).map(sectionAsText);
      return ok(forTerminal(paragraphs(sections.length > 0 ? sections : ["No section has this."])));
    },
  }),
];

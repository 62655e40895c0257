import { z } from "zod";
import { VERDICTS } from "@/lib/platform/verdicts";
import { KINDS, LEVELS, SOURCE_TYPES } from "@/lib/platform/vocabulary";

// Every answer is parsed by one of these, which drops any field that is not named here.

const moment = z.iso.datetime();
const level = z.enum(LEVELS);
const verdict = z.enum(VERDICTS);
const replacement = z
  .object({ id: z.int(), title: z.string(), url: z.string() })
  .nullable()
  .describe("What a reviewer says to read instead.");

const namedAuthor = z.object({
  slug: z.string().describe("Their page is /authors/<slug>."),
  name: z.string(),
});

export const itemSchema = z.object({
  id: z.int(),
  url: z.string().describe("The original."),
  title: z.string(),
  description: z.string(),
  posted: moment,
  undated: z.boolean().describe("True when `posted` is only the day that Cairn first saw it."),
  author: z.string().nullable().describe("The byline as it was written."),
  authors: z
    .array(namedAuthor)
    .describe("Those who have a page. A handle or a lone first name is only in `author`."),
  kind: z.enum(KINDS),
  durationSeconds: z.int().nullable(),
  source: z.object({ slug: z.string(), title: z.string() }),
  tags: z.array(z.string()).describe("Topic slugs."),
  django: z.array(z.string()),
  python: z.array(z.string()),
  packages: z.array(z.string()).describe("The packages that it is about, by their normalised PyPI names."),
  language: z.string().nullable().describe("ISO 639-1, or null when there is too little text to tell."),
  level: level.nullable(),
  levelEstimated: z
    .boolean()
    .describe("Whether the level is the machine's guess rather than a reviewer's word."),
  mustRead: z.boolean(),
  verdict: verdict.nullable().describe("The latest warning among its reviews, if any. Null with no review."),
  replacement,
  outdated: z
    .array(z.object({ api: z.string(), removedIn: z.string(), useInstead: z.string() }))
    .describe("APIs in its code that a released Django has removed."),
  retiredPackages: z
    .array(z.object({ name: z.string(), useInstead: z.string().describe("Code is between backticks.") }))
    .describe("Abandoned or absorbed packages that it relies on."),
  citedBy: z.int().describe("How many other sources link to it."),
  section: z
    .object({ heading: z.string(), url: z.string() })
    .optional()
    .describe("In a search, the heading that its best passage stands under, where that has an anchor."),
});

export const sectionSchema = z.object({
  url: z.string().describe("With its anchor."),
  title: z.string(),
  headings: z.array(z.string()).describe("From the page's title down to its own."),
  snippet: z.string(),
  package: z.string(),
  release: z.string().nullable().describe("Of the manual that it is from."),
  newIn: z.string().nullable().describe("The release that brought it, where that is later than `using`."),
  page: z.string().describe("Its page. As the filter `cites`, it lists the posts that link there."),
  citedBy: z.int().describe("How many posts link to its page, up to 100."),
  mustRead: z
    .object({ id: z.int(), title: z.string(), url: z.string() })
    .nullable()
    .describe("A must-read among them."),
});

export const searchNotesSchema = z.object({
  unquoted: z
    .boolean()
    .describe("True when the quoted phrases matched nothing, and were searched for as words."),
  nearestRelease: z
    .string()
    .optional()
    .describe("The release that sections are from, where Cairn lacks that of `using`."),
});

export const removedApiSchema = z.object({
  api: z.string(),
  deprecatedIn: z.string().nullable(),
  removedIn: z.string(),
  useInstead: z.string().describe("Code is between backticks."),
});

export const newestReleaseSchema = z
  .object({ version: z.string(), released: moment.nullable(), django: z.array(z.string()) })
  .nullable()
  .describe(
    "A package's newest version and the Django releases that it declares, where this site asks an index.",
  );

export const reviewSchema = z.object({
  id: z.int(),
  content: z.object({ id: z.int(), title: z.string(), url: z.string() }),
  reviewer: z.string().describe("A display name."),
  reviewerSlug: z.string().describe("Their page is /reviewers/<slug>."),
  text: z.string().describe("Markdown."),
  verdict,
  replacement,
  mustRead: z.boolean(),
  level,
  published: moment,
});

export const sourceSchema = z.object({
  slug: z.string(),
  title: z.string(),
  url: z.string(),
  siteUrl: z.string().nullable(),
  type: z.enum(SOURCE_TYPES),
  kind: z.enum(KINDS),
});

export const authorSchema = namedAuthor.extend({
  posts: z.int().describe("How many items are theirs, of any kind. The filter `author` lists them."),
});

export const topicSchema = z.object({
  slug: z.string(),
  name: z.string(),
  description: z.string(),
  aliases: z.array(z.string()),
});

export const trailSchema = z.object({
  slug: z.string(),
  title: z.string(),
  goal: z.string(),
  level,
  author: z.string().nullable().describe("Null for a starter trail."),
  stepCount: z.int(),
});

export const trailWithStepsSchema = trailSchema.extend({
  steps: z.array(
    z.object({
      item: itemSchema,
      note: z.string(),
      trouble: z.enum(["dead", "warned", "outdated"]).nullable(),
    }),
  ),
});

export const errorSchema = z.object({ error: z.string() });

export function pageOf<Item extends z.ZodType>(item: Item) {
  return z.object({
    items: z.array(item),
    next: z.string().nullable().describe("The next page's `cursor`."),
  });
}

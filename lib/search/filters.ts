import { z } from "zod";
import { normalisePackageName, PACKAGE_NAME } from "@/lib/reading/package-name";
import { fail, ok, type Result } from "@/lib/platform/result";
import { KINDS, LEVELS } from "@/lib/platform/vocabulary";
import { MAX_ADDRESS_CHARS } from "@/lib/reading/limits";
import { cleanLines, cleanText, truncate } from "@/lib/reading/text/plain-text";
import { hasCode, hasLines, isCode, withLines } from "./query/pasted-code";
import { errorLineOf, MAX_PASTED_LENGTH, MAX_QUERY_LENGTH } from "./query/traceback";
import { wordsOfCode } from "./query/words-of-code";

export const DEFAULT_LIMIT = 25;
const MAX_LIMIT = 100;
const MAX_TAGS = 8;
const SORTS = ["best", "newest", "cited"] as const;

const oneOf = <const T extends readonly [string, ...string[]]>(options: T) =>
  z.enum(options, `must be one of ${options.join(", ")}`);
const slug = z
  .string()
  .regex(/^[\p{L}\p{M}\p{N} ._+-]{1,100}$/u, "must be a slug, such as class-based-views");
const version = z.string().regex(/^(\d{1,2}\.\d{1,2}|\d{4})$/, "must be a feature release, such as 5.2");
const flag = z.enum(["1", "0", "true", "false"], "must be 1 or 0").transform((value) => /1|true/.test(value));
const isYearOrDay = (text: string): boolean =>
  /^[12]\d{3}/.test(text) && (text.length === 4 || z.iso.date().safeParse(text).success);
const yearOrDay = z.string().refine(isYearOrDay, "must be a year or a date, such as 2024 or 2024-06-30");
const lengthError = `must be at most ${MAX_PASTED_LENGTH.toLocaleString("en")} characters`;
const limitError = `must be a whole number from 1 to ${MAX_LIMIT}`;

/** The filters of `/browse`, the feeds and the API, under their public names. */
export const filtersSchema = z.object({
  q: z
    .string()
    .max(MAX_PASTED_LENGTH, lengthError)
    .optional()
    .describe(
      'Words, a question, an error, a whole traceback or some code. Takes "quoted phrases" and -exclusions.',
    ),
  tag: z
    .array(slug)
    .max(MAX_TAGS, `can be given at most ${MAX_TAGS} times`)
    .default([])
    .describe("A topic's slug. Repeat it to require several."),
  source: slug.optional().describe("A source's slug."),
  author: slug.optional().describe("An author's slug, such as carlton-gibson."),
  kind: oneOf(KINDS).optional(),
  level: oneOf(LEVELS).optional().describe("That reader level, and content for all levels."),
  reviewed: flag.optional().describe("Only content with a published review."),
  must_read: flag.optional().describe("Only content that a published review calls a must-read."),
  django: version.optional().describe("Tagged with that Django version."),
  python: version.optional().describe("Tagged with that Python version."),
  package: z
    .string()
    .regex(PACKAGE_NAME, "must be a package's name on PyPI, such as django-allauth")
    .transform(normalisePackageName)
    .optional()
    .describe("About that package, by its name on PyPI."),
  lang: z
    .string()
    .regex(/^[a-z]{2}$/, "must be a two-letter language code, such as en")
    .optional()
    .describe("In that language (ISO 639-1)."),
  since: yearOrDay
    .optional()
    .describe("Posted in or after that year, or on or after that date. Undated content is left out."),
  until: yearOrDay
    .optional()
    .describe("Posted in or before that year, or on or before that date. Undated content is left out."),
  using: version.optional().describe("Suits a project on that Django version."),
  cites: z
    .url({ protocol: /^https?$/, error: "must be the address of a page" })
    .max(MAX_ADDRESS_CHARS, "must be the address of a page")
    .optional()
    .describe("Links to that page, in any release if it is Django's documentation."),
  sort: oneOf(SORTS).optional().describe("By default `best` with `q`, and otherwise `newest`."),
  limit: z.coerce.number(limitError).int(limitError).min(1, limitError).max(MAX_LIMIT, limitError).optional(),
  cursor: z
    .string()
    .max(400, "is not one that this site gave out")
    .optional()
    .describe("The previous page's `next`."),
});

export type Filters = z.output<typeof filtersSchema> & {
  /** What was typed as `q`, where that holds code. No link carries it. */
  pasted?: string;
};

export const NO_FILTERS: Filters = { tag: [] };

/** The release of Django that the reader has in mind. */
export function releaseOf({ using, django }: Partial<Filters>): string | undefined {
  return using ?? django;
}

const NAMES = filtersSchema.keyof().options;
const CASE_SENSITIVE = new Set(["q", "cites", "cursor"]);

/** An empty value, as a form sends for an untouched field, is no filter. Unknown names are ignored. */
export function parseFilters(params: URLSearchParams): Result<Filters> {
  const given = NAMES.map((name) => {
    const values = params
      .getAll(name)
      .map(name === "q" ? shortened : cleanText)
      .filter(Boolean);
    const spelled = CASE_SENSITIVE.has(name) ? values : values.map((value) => value.toLowerCase());
    return [name, name === "tag" ? [...new Set(spelled)] : spelled.at(-1)];
  });
  const parsed = filtersSchema.safeParse(Object.fromEntries(given));
  const pasted = params.getAll("q").findLast((q) => q.trim());
  if (parsed.success) return ok(pasted && hasCode(pasted) ? { ...parsed.data, pasted } : parsed.data);
  const [issue] = parsed.error.issues;
  return fail("invalid", `The filter "${String(issue?.path[0])}" ${issue?.message}.`);
}

/** A traceback is cut to its error here, code to its APIs and an essay to its questions, so that no link carries the whole of it. */
function shortened(q: string): string {
  if (q.length > MAX_PASTED_LENGTH) return q;
  const gist = isCode(q) ? wordsOfCode(q) : errorLineOf(cleanLines(q).trimEnd());
  const text = cleanText(gist || (hasLines(q) ? withLines(q) : q));
  if (text.length <= MAX_QUERY_LENGTH) return text;
  const sentences = text.split(/(?<=[.!?]) /);
  const asks = (sentence: string): number => Number(sentence.endsWith("?"));
  return truncate(sentences.sort((a, b) => asks(b) - asks(a)).join(" "), MAX_QUERY_LENGTH);
}

/** The query string for these filters, with its `?`, or nothing. One view has one spelling. */
export function queryString(filters: Partial<Filters>): string {
  const params = new URLSearchParams();
  for (const name of NAMES) {
    const given = filters[name];
    for (const value of Array.isArray(given) ? given : [given]) {
      if (value) params.append(name, value === true ? "1" : String(value));
    }
  }
  return params.size > 0 ? `?${params}` : "";
}

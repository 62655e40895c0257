import { z } from "zod";
import { ok, type Result } from "@/lib/platform/result";
import { parseTypedAddress } from "./addresses";
import { cleanText } from "./text/plain-text";

const MAX_ID = 2 ** 31 - 1;
const MAX_LIST = 1000;
/** Empty lines and stray spaces, but not the four that open a block of code. */
const BLANK_OPENING = /^(?:\s*\n)?(?: {1,3}(?! ))?/;

const tooLong = (max: number): string => `Keep this to ${max.toLocaleString("en")} characters or fewer.`;
const typed = (max: number) => z.string().max(max, tooLong(max)).prefault("");

/** Schemas for what people type. They take a form's strings and a program's values alike. */
export const field = {
  id: z.coerce.number<string | number>().int().min(1).max(MAX_ID),
  userId: z.uuid(),
  flag: z
    .union([z.boolean(), z.string()])
    .optional()
    .transform((value) => value === true || value === "on" || value === "1"),

  line: (max: number) => typed(max).transform(cleanText),
  requiredLine: (max: number, missing: string) => field.line(max).refine(Boolean, missing),

  /** Keeps line breaks and indentation. */
  paragraphs: (max: number) =>
    z
      .string()
      .prefault("")
      .transform((text) =>
        text
          .replace(/\r\n?/g, "\n")
          .replace(/[^\P{Cc}\n\t]|\p{Cs}/gu, "")
          .replace(BLANK_OPENING, "")
          .trimEnd(),
      )
      .refine((text) => text.length <= max, tooLong(max)),

  email: typed(254)
    .transform((text) =>
      text
        .normalize("NFKC")
        .trim()
        .toLowerCase()
        .replace(/^mailto:/, ""),
    )
    .refine((text) => z.regexes.html5Email.test(text), "Enter an email address, such as name@example.org."),

  address: typed(2000).transform((text, context) => {
    const address = parseTypedAddress(text);
    if (address.ok) return address.value;
    context.addIssue({ code: "custom", message: address.message });
    return z.NEVER;
  }),

  day: z.iso
    .date("Enter a date as YYYY-MM-DD.")
    // A date field sends the year 0026 for a typed "26".
    .refine((text) => text >= "1970", "Enter the year in full.")
    .transform((text) => new Date(text)),

  /** A field that people cannot see, and that form-filling programs cannot resist. */
  honeypot: z.literal("", "That looked like an automated submission, so it was not sent.").optional(),

  /** A field that may be left empty. */
  optional: <T extends z.ZodType>(schema: T) =>
    z.preprocess(
      (value) => (value === null || (typeof value === "string" && value.trim() === "") ? undefined : value),
      // Through a pipe, or a schema that has a default would put it in place of what was left empty.
      z.unknown().pipe(schema).optional(),
    ),

  /** Checkboxes of one name: none, one or many. */
  list: <T extends z.ZodType>(schema: T) =>
    z.preprocess((value) => [value ?? []].flat(), z.array(schema).max(MAX_LIST)),

  commaList: (max: number) =>
    field.line(max).transform((text) => [...new Set(text.split(/[,;]/).map(cleanText).filter(Boolean))]),
};

export function parseInput<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): Result<z.output<Schema>> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return ok(parsed.data);
  const { issues } = parsed.error;
  const fields = Object.fromEntries(
    issues.toReversed().map(({ path, message }) => [String(path[0]), message]),
  );
  return { ok: false, code: "invalid", message: issues[0]?.message ?? "That is not valid.", fields };
}

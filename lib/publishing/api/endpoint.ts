import type { z } from "zod";
import type { View } from "@/lib/index/content/item";
import { fail, ok, type Result } from "@/lib/platform/result";
import { parseInput } from "@/lib/reading/typed-input";

/** One GET route of the API. Its schemas both check its traffic and make its OpenAPI entry. */
export interface Endpoint {
  /** Under /api/v1, with at most one `{parameter}`, at the end. */
  path: string;
  summary: string;
  parameters: z.ZodObject;
  response: z.ZodType;
  answer(given: URLSearchParams, view: View): Promise<Result<unknown>>;
  /** For a terminal. */
  answerInText?: (given: URLSearchParams, view: View) => Promise<Result<string>>;
}

interface Definition<Parameters extends z.ZodObject> extends Omit<
  Endpoint,
  "answer" | "answerInText" | "parameters"
> {
  parameters: Parameters;
  /** For parameters that have a parser of their own. */
  parse?: (given: URLSearchParams) => Result<z.output<Parameters>>;
  read(input: z.output<Parameters>, view: View): Promise<Result<unknown>> | Result<unknown>;
  readText?: (input: z.output<Parameters>, view: View) => Promise<Result<string>>;
}

export function endpoint<Parameters extends z.ZodObject>(definition: Definition<Parameters>): Endpoint {
  const {
    parameters,
    response,
    readText,
    parse = (given) => parseParameters(parameters, given),
  } = definition;
  return {
    ...definition,
    async answer(given, view) {
      const input = parse(given);
      const found = input.ok ? await definition.read(input.value, view) : input;
      // Through JSON first, so that the schema sees dates as a client does.
      return found.ok ? ok(response.parse(JSON.parse(JSON.stringify(found.value)))) : found;
    },
    answerInText:
      readText &&
      (async (given, view) => {
        const input = parse(given);
        return input.ok ? readText(input.value, view) : input;
      }),
  };
}

function parseParameters<Schema extends z.ZodObject>(
  schema: Schema,
  given: URLSearchParams,
): Result<z.output<Schema>> {
  const parsed = parseInput(schema, Object.fromEntries([...given].filter(([, value]) => value !== "")));
  return parsed.ok
    ? parsed
    : fail("invalid", `The parameter "${Object.keys(parsed.fields ?? {})[0]}" is not valid.`);
}

import { fail, ok, type Result } from "@/lib/platform/result";
import { cutOff, tooDeep } from "./feeds/refusals";
import { MAX_ELEMENTS, MAX_NESTING } from "./limits";

export type JsonObject = Record<string, unknown>;

type JsonFailure = "truncated" | "unsafe" | "too_large" | "not_a_feed";

/**
 * The first object or array in `text`, measured before anything is built from it, and rid of
 * what templates leave in JSON: raw line breaks in strings, unknown escapes and trailing commas.
 */
function repairJson(text: string): Result<string, JsonFailure> {
  let repaired = "";
  let [copied, depth, values, comma] = [0, 0, 0, -1];
  let inString = false;
  const replace = (at: number, replacement: string): void => {
    repaired += text.slice(copied, at) + replacement;
    copied = at + 1;
  };
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (inString) {
      if (character === '"') inString = false;
      else if (character < " ") replace(at, JSON.stringify(character).slice(1, -1));
      else if (character !== "\\") continue;
      else if (/^(?:["\\/bfnrt]|u[\da-fA-F]{4})/.test(text.slice(at + 1, at + 6))) at++;
      else replace(at, text[at + 1] === "'" ? "" : "\\\\");
    } else if (character > " ") {
      inString = character === '"';
      if (character === "{" || character === "[") {
        if (++depth > MAX_NESTING) return tooDeep();
      } else if (character === "}" || character === "]") {
        if (comma !== -1) replace(comma, "");
        if (--depth === 0) return ok(repaired + text.slice(copied, at + 1));
      }
      comma = character === "," ? at : -1;
      if (comma !== -1 && ++values > MAX_ELEMENTS) {
        return fail("too_large", `The document has too many values: the limit is ${MAX_ELEMENTS}.`);
      }
    }
  }
  return cutOff();
}

export function parseJson(text: string): Result<unknown, JsonFailure> {
  const invalid = fail("not_a_feed", "The document is not valid JSON.");
  if (!/^[{[]/.test(text)) return invalid;
  const repaired = repairJson(text);
  if (!repaired.ok) return repaired;
  try {
    return ok(JSON.parse(repaired.value) as unknown);
  } catch {
    return invalid;
  }
}

// A field of the wrong type reads as missing, so that it costs nothing but itself.

export function asObject(value: unknown): JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? (value as JsonObject) : {};
}

export function asText(value: unknown): string | undefined {
  if (typeof value === "number") return String(value);
  return typeof value === "string" && value.trim() ? value : undefined;
}

/** A lone value counts as a list of one. */
export function asList(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return value === null || value === undefined ? [] : [value];
}

/** The names in a list of strings or of objects with a `name`. */
export function asNames(value: unknown): string[] {
  return asList(value).flatMap((item) => asText(item) ?? asText(asObject(item).name) ?? []);
}

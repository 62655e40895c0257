// A form sends all its fields, changed or not. So it also sends what they held when it was drawn.
import { z } from "zod";
import { ok, type Result } from "@/lib/platform/result";
import { isoDay } from "@/lib/platform/time";
import { clip } from "@/lib/reading/text/plain-text";

const QUOTED_CHARS = 200;

type Fields = Record<string, unknown>;

function parsed(json: unknown): unknown {
  try {
    return typeof json === "string" ? JSON.parse(json) : json;
  } catch {
    return json;
  }
}

/** The `was` of a `Form`. Without it, whatever differs from the stored row is taken as meant. */
export const wasField = z.preprocess(
  parsed,
  z.record(z.string(), z.unknown(), "Load the page again.").optional(),
);

/** As a form's field would hold it. */
function asText(value: unknown): string {
  if (value instanceof Date) return isoDay(value);
  return [value ?? []].flat().map(String).sort().join(", ");
}

function quoted(value: unknown): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  const text = asText(value);
  return text === "" ? "nothing" : `“${text.length > QUOTED_CHARS ? `${clip(text, QUOTED_CHARS)}…` : text}”`;
}

const differing = <Row extends object>(one: Partial<Row>, other: Partial<Row>): (keyof Row & string)[] =>
  (Object.keys(other) as (keyof Row & string)[]).filter((name) => asText(one[name]) !== asText(other[name]));

/**
 * The fields that this person has changed. Those that only someone else has changed meanwhile are left as they are.
 * Where both have, it fails and shows the other's value, and sending the form again replaces that.
 */
export function ownChanges<Typed extends object>(
  stored: { [Name in keyof NoInfer<Typed>]?: unknown },
  typed: Typed,
  was: Fields = {},
): Result<Partial<Typed>> {
  const now = stored as Fields;
  const sent = typed as Fields;
  const changed = differing(now, sent).filter(
    (name) => !(name in was) || asText(was[name]) !== asText(sent[name]),
  );
  const clashing = changed.filter((name) => name in was && asText(was[name]) !== asText(now[name]));
  const each = <T>(names: string[], value: (name: string) => T) =>
    Object.fromEntries(names.map((name) => [name, value(name)]));
  if (clashing.length === 0) return ok(each(changed, (name) => sent[name]) as Partial<Typed>);
  return {
    ok: false,
    code: "stale",
    message:
      "This was saved from somewhere else after you opened it. Saving again replaces what is marked with yours.",
    fields: each(clashing, (name) => `It is now ${quoted(now[name])}.`),
    resend: { was: JSON.stringify({ ...was, ...each(clashing, (name) => asText(now[name])) }) },
  };
}

/** For an audit row: each field of `after` that differs, with both values. */
export function describeChanges<Row extends object>(before: Row, after: Partial<Row>): string {
  return differing<Row>(before, after)
    .map(
      (name) =>
        `${name.replace(/[A-Z]/g, " $&").toLowerCase()}: from ${quoted(before[name])} to ${quoted(after[name])}`,
    )
    .join("; ");
}

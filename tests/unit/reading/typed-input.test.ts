import { expect, test } from "vitest";
import { z } from "zod";
import { field, parseInput } from "@/lib/reading/typed-input";

test.each([{}, { name: "" }, { name: "  " }, { name: null }])("an optional field is unset in %j", (input) => {
  for (const schema of [
    field.line(10),
    field.requiredLine(10, "Say it."),
    field.email,
    field.address,
    field.day,
  ]) {
    const parsed = parseInput(z.object({ name: field.optional(schema) }), input);
    expect(parsed).toEqual({ ok: true, value: { name: undefined } });
  }
});

test("an optional field that is filled in is checked", () => {
  const schema = z.object({ contact: field.optional(field.email) });
  expect(parseInput(schema, { contact: "Desk@Example.org" })).toMatchObject({
    value: { contact: "desk@example.org" },
  });
  expect(parseInput(schema, { contact: "desk" })).toMatchObject({
    fields: { contact: expect.stringContaining("email") },
  });
});

test.each([
  [" \r\n\n  Good. \n", "Good."],
  ["\n    one()\n    two()\n", "    one()\n    two()"],
  ["      ", ""],
])("paragraphs typed as %j lose their blank ends, and keep the indent of code", (typed, kept) => {
  expect(field.paragraphs(100).parse(typed)).toBe(kept);
});

import { expect, it } from "vitest";
import { createListReader } from "@/lib/analysis/lexicon";
import { readField } from "@/lib/analysis/text/field";

const read = createListReader({ cues: ["deploy", "typing", "__new__", "model", "language model"] });

it.each([
  ["Deploying two models", ["deploy", "model"]],
  ["A language model", ["language model"]],
  ["A new type", []],
  ["Typing __new__", ["typing", "__new__"]],
])("finds in %j the phrases %j", (text, expected) => {
  expect(read([readField(text).words], text.toLowerCase()).map(({ phrase }) => phrase)).toEqual(expected);
});

import { expect, test } from "vitest";
import { slugify } from "@/lib/index/slug";

test.each([
  ["Łukasz Próba’s blog", "lukasz-probas-blog"],
  ["Søren's Straße", "sorens-strasse"],
  ["Блог о Django", "django"],
])("the slug of a source or trail called %s loses no Latin letter", (title, slug) => {
  expect(slugify(title)).toBe(slug);
});

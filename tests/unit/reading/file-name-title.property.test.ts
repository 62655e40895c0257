import fc from "fast-check";
import { expect, test } from "vitest";
import { isVideoFile, readableTitle } from "@/lib/reading/file-name-title";
import { propertyRuns } from "@/tests/support/property";

test.each([
  ["0_closing.m4v", "Closing"],
  ["0_3-cmses-in-45-minutes.m4v", "3 CMSes in 45 Minutes"],
  ["12_the-django-orm-and-you.MP4", "The Django ORM and You"],
  ["one-app-s-journey.webm", "One App’s Journey"],
  ["testing_with_PyTest.mov", "Testing with PyTest"],
  ["Day 2 keynote.mp4", "Day 2 keynote"],
  ["0_.mp4", "0"],
  ["All about djangoproject.com", "All about djangoproject.com"],
  ["factory_boy", "factory_boy"],
  ["Streaming .mp4", "Streaming .mp4"],
])("a talk called %s is %s", (stored, shown) => {
  expect(readableTitle(stored)).toBe(shown);
});

test("a file name keeps its words, in their order, and is mended once", () => {
  const words = fc.array(fc.stringMatching(/^[a-zé]{3,9}$/), { minLength: 1, maxLength: 8 });
  const extension = fc.constantFrom("m4v", "mp4", "OGV");
  fc.assert(
    fc.property(words, fc.constantFrom("-", "_"), fc.nat(), extension, (words, gap, number, extension) => {
      const title = readableTitle(`${number}_${words.join(gap)}.${extension}`);
      expect(title.toLowerCase()).toBe(words.join(" "));
      expect(readableTitle(title)).toBe(title);
    }),
    propertyRuns,
  );
});

test("no title is lost, and only a file name changes", () => {
  const text = fc.string({ unit: "grapheme", minLength: 1 });
  fc.assert(
    fc.property(text, fc.constantFrom("", ".mp4", "_.m4v"), (text, ending) => {
      const title = text + ending;
      expect(readableTitle(title)).not.toBe("");
      if (!isVideoFile(title)) expect(readableTitle(title)).toBe(title);
    }),
    propertyRuns,
  );
});

import { expect, it } from "vitest";
import { findSeries } from "@/lib/analysis/series";

it.each([
  ["Building a shop, Part 1", 1],
  ["Building a Shop – part II: Payments", 2],
  ["Building a shop (Part Three)", 3],
  ["Building a shop: Deployment (part 4 of 9)", 4],
  ["Building a shop [5/9]", 5],
  ["Building a shop, pt. 6", 6],
  ["Part 7: Building a shop", 7],
  ["Part 8 of Building a shop", 8],
  ["Building a shop - 9", 9],
  ["Day 41 - Building a shop, parte 10", 10],
])("reads %s", (title, part) => {
  expect(findSeries(title)).toEqual({ key: "building-a-shop", part });
});

it.each([
  "Partial views",
  "The part I like",
  "The hard part one forgets",
  "Department 9",
  "Part 2",
  "Django 4 - 5",
])("finds no series in %s", (title) => {
  expect(findSeries(title)).toBeNull();
});

it("keeps apart two series under one short heading", () => {
  expect(findSeries("Django tips: forms, part 1")?.key).not.toBe(
    findSeries("Django tips: views, part 2")?.key,
  );
});

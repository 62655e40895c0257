import { expect, test } from "vitest";
import { betterSpelling, isFullName, likenessOf, nameKey, nameSlug, namesIn } from "@/lib/reading/names";

test.each([
  ["Ann Lee", ["Ann Lee"]],
  ["Ann Lee, Bo Ray and admin", ["Ann Lee", "Bo Ray", "admin"]],
  ["Ann Lee, and Bo Ray", ["Ann Lee", "Bo Ray"]],
  ["Ann Lee & Bo Ray; ANN LEE", ["Ann Lee", "Bo Ray"]],
  ["By Dr. Ann Lee, PhD", ["Ann Lee"]],
  ["Ann Lee (she/her)", ["Ann Lee"]],
  ["Ann “Pony” Lee", ["Ann Lee"]],
  ["Ann Lee - Pony Ltd", ["Ann Lee"]],
  ["Bo Ray, Jr.", ["Bo Ray, Jr."]],
  ["Sandy Anderson", ["Sandy Anderson"]],
  ["Ann-Marie-Lee", ["Ann Marie Lee"]],
  ["张伟、李娜", ["张伟", "李娜"]],
  [" , 🐴", []],
])("the byline %j names %j", (byline, names) => {
  expect(namesIn(byline)).toEqual(names);
});

test.each([
  "Ann Lee",
  "ann lee",
  "Ann B. O’Lee-Ray",
  "Łukasz Próba",
  "Иван Петров",
  "محمد علي",
  "张伟",
  "김민수",
])("%s is a full name", (name) => {
  expect(isFullName(name)).toBe(true);
});

test.each([
  "admin",
  "Site Admin",
  "Ann",
  "Ann L.",
  "Ann-Marie",
  "annlee42",
  "ann_lee",
  "@ann lee",
  "ann@example.org",
  "The Ponies",
  "Guest Writer",
  "Pony Team",
  "Django Software Foundation",
  "小马",
  "管理员",
  "",
])("%j is not a full name", (name) => {
  expect(isFullName(name)).toBe(false);
});

test.each([
  ["Łukasz Próba", "LUKASZ PROBA"],
  ["Zoë O’Lee", "Zoe\u0308 O'Lee"],
  ["Ann Lee-Ray", "ann  lee ray"],
  ["Işıl Örnek", "IŞIL ORNEK"],
  ["Пётр Иванов", "ПЕТР ИВАНОВ"],
  ["Νίκος Δοκιμής", "ΝΙΚΟΣ ΔΟΚΙΜΗΣ"],
  ["张 伟", "张伟"],
])("%s and %s are one name", (one, other) => {
  expect(nameKey(one)).toBe(nameKey(other));
});

test.each([
  ["Ann Lee", "Anne Lee"],
  ["Ann Lee", "Lee Ann"],
  ["राम कुमार", "रमा कुमार"],
  ["かとう けん", "かどう けん"],
])("%s and %s are two names", (one, other) => {
  expect(nameKey(one)).not.toBe(nameKey(other));
});

test.each([
  ["Łukasz Próba", "lukasz-proba"],
  ["Søren Weiß", "soren-weiss"],
  ["Đặng Thị O’Lee, Jr.", "dang-thi-olee-jr"],
  ["Андрей Петров", "андрей-петров"],
  ["राम कुमार", "राम-कुमार"],
  ["김민수", "김민수"],
  ["Ann O'\u0316Lee", "ann-olee"],
  ["../?", ""],
])("the slug of %s is %j", (name, slug) => {
  expect(nameSlug(name)).toBe(slug);
});

test.each([
  ["Zoë Lee", "Zoe Lee"],
  ["Ann Lee", "ann lee"],
  ["Ann Lee", "ANN LEE"],
  ["Ann McLee", "Ann Mclee"],
])("%s is a better spelling than %s, whichever came first", (better, worse) => {
  expect([betterSpelling(better, worse), betterSpelling(worse, better)]).toEqual([better, better]);
});

test("a short first name or a slip is like the whole name, and another first name is not", () => {
  expect(likenessOf("Sam Lee")).toBe(likenessOf("Samuel J. Lee"));
  expect(likenessOf("Sam Basset")).toBe(likenessOf("Sam Bassett, Jr."));
  expect(likenessOf("Sam Lee")).not.toBe(likenessOf("Ann Lee"));
});

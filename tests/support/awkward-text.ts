import fc from "fast-check";

const PIECES = [
  '"',
  "“",
  " -",
  "-",
  " ",
  " ",
  ".",
  "_",
  "%",
  "\\",
  "'",
  "{% ",
  " %}",
  "&",
  "|",
  "+",
  ":*",
  "(",
  "\0",
  "\ud83d",
];
const WORDS = [
  "django",
  "ModelAdmin",
  "migartions",
  "class based views",
  "n+1",
  "Q",
  "5.2",
  "the",
  "搜索",
  "é",
  "İ",
];

/** Words, search syntax and any other characters, jumbled. */
export const awkwardText = fc
  .array(
    fc.oneof(
      fc.constantFrom(...PIECES),
      fc.constantFrom(...WORDS),
      fc.string({ unit: "binary", maxLength: 4 }),
    ),
    {
      maxLength: 30,
      size: "max",
    },
  )
  .map((pieces) => pieces.join(""));

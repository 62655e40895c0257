import { termOf, type Term } from "./terms";

const WORDS = `a about after all also am an and any are as at be because been before being both but by can
  cannot cant could did didnt do does doesnt doing dont each for from had has have having he her here him his
  how i if im in into is isnt it its ive just me might more most much must my no nor not of off on once only
  onto or other our out over own please really same shall she should so some such than that the their them
  then there these they this those through to too under until up us very versus via vs was we were what when
  where whether which while who whom whose why will with within without wont would you your youre`;

/** On an index of Django writing, an answer need not say "Django", nor "use" or "best way". */
const FILLERS = new Set(
  "django use make get need want way best good right properly something thing difference example"
    .split(" ")
    .map(termOf),
);

export function isFiller(term: Term): boolean {
  return FILLERS.has(term);
}

const SMALL_NUMBERS = new Set(Array.from({ length: 101 }, (_, number) => termOf(String(number))));

/** Two posts are not alike for each being a "Part 2". */
export function isSmallNumber(term: Term): boolean {
  return SMALL_NUMBERS.has(term);
}

const STOP_WORDS = new Set(WORDS.split(/\s+/).map(termOf));

/** Says nothing of what a text is about. Such words are indexed all the same, for phrases and code. */
export function isStopWord(term: Term): boolean {
  return STOP_WORDS.has(term);
}

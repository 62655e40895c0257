import { stem as porterStem } from "porter2";

const UNACCENTED: Record<string, string> = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ı: "i" };

const AMERICAN: [british: RegExp, american: string][] = [
  [/(?<=...)is(e[drs]?|ers|ing|ations?|ational|able)$/, "iz$1"],
  [/lys(e[drs]?|ers|ing)$/, "lyz$1"],
  [/(behavi|col|fav|flav|hon|hum|lab|neighb|harb|rum|endeav)our/, "$1or"],
  [/(cent|met|lit|fib|theat)re(s?)$/, "$1er$2"],
  [/(lic|def|off)ence/, "$1ense"],
  [/(catal|dial|anal)ogue/, "$1og"],
  [/^programme(s?)$/, "program$1"],
  [/^practiz/, "practic"],
  [/^artefact/, "artifact"],
  [/^grey/, "gray"],
];

/** Words that the stemmer would confuse with another: "authorization" with "author". */
const OWN_STEMS: [word: RegExp, stem: string][] = [
  [/^authoriz/, "authoriz"],
  [/^accessib/, "accessib"],
  [/^internationaliz/, "internationaliz"],
  [/^localiz/, "localiz"],
  [/^serializ/, "serializ"],
  [/^settings$/, "settings"],
  [/^production$/, "production"],
  [/^productiv/, "productiv"],
  [/^generic/, "generic"],
  [/^containers?$|^containeriz/, "container"],
  [/^transactions?$/, "transact"],
  [/^(https|cors|rails|pandas|canvas|redis)$/, "$1"],
  [/^(api|url|uri|cli|gui|cpu|gpu|pdf|cdn|pr|vm|ui|id)s$/, "$1"],
];

const IRREGULAR = new RegExp([...AMERICAN, ...OWN_STEMS].map(([{ source }]) => source).join("|"));

/** Lower case, without accents. */
export function fold(word: string): string {
  if (!/[^ -~]/.test(word)) return word.toLowerCase();
  return word
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/[ßæœøłđı]/g, (letter) => UNACCENTED[letter] ?? letter)
    .normalize("NFC");
}

/** What a folded word has in common with its other forms and spellings. */
export function stem(word: string): string {
  if (word.length < 3 || !/^[a-z]+$/.test(word)) return word;
  if (!IRREGULAR.test(word)) return porterStem(word);
  const spelled = AMERICAN.reduce((text, [british, american]) => text.replace(british, american), word);
  for (const [pattern, own] of OWN_STEMS) {
    const match = pattern.exec(spelled);
    if (match) return match[0].replace(pattern, own);
  }
  return porterStem(spelled);
}

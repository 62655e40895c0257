const MAX_SLUG_LETTERS = 60;
const MOST_WORDS = 6;

/** The Latin letters that Unicode does not take apart into a letter and an accent. */
// prettier-ignore
const PLAIN_LETTERS: Record<string, string> = {
  ß: "ss", æ: "ae", œ: "oe", þ: "th", ð: "d", đ: "d", ɗ: "d", ɓ: "b", ħ: "h", ı: "i", ƙ: "k", ł: "l",
  ŋ: "ng", ø: "o", ɔ: "o", ə: "e", ɛ: "e", ŧ: "t",
};

/** A nickname, a handle or pronouns. */
const ASIDE = /\([^()]*\)|\[[^[\]]*\]|"[^"]*"|“[^“”]*”/g;
const BETWEEN_NAMES = /\s*[;&、，]\s*|\s*,\s*(?!\s|[js]r\b)|\s(?:and|with|und|et|[+/])\s/i;
const BEFORE_NAME = /^(?:(?:by|and|dr|prof|mrs?|m[sx])\.? )+/i;
const AFTER_NAME = / (?:[-–—|]|aka) .*| ?\bph\.?d\.?$/i;

const WORD = /^\p{L}[\p{L}\p{M}\u200c\u200d'’ʼ.,‐·・-]*$/u;
const INITIALS = /^(?:\p{LC}\p{M}*(?:\.|$))+$/u;
/** As a generator writes a name that it has made a slug of. Two parts may be one first name. */
const HYPHENATED = /^\p{Lu}\p{Ll}+(?:-\p{Lu}\p{Ll}+){2,}$/u;
/** Chinese, Japanese and Korean names need no space. 小, 老 and 阿 open a nickname. */
const UNSPACED = /^(?![小老阿])(?:\p{sc=Han}{2,5}|\p{sc=Hangul}{3,4})$/u;

/** What a team, a firm, a job or a stand-in is called, and no person is. */
const NOT_A_PERSON = new Set(
  `admin administrator anonymous author authors contributor contributors editor editors editorial
  speaker speakers staff unknown user various webmaster technical
  advocate consultant developer developers director engineer engineering founder manager
  academy agency association board blog committee community company conference consulting council foundation gmbh
  group inc labs llc ltd media news newsletter organisers organizers panel podcast project school software
  solutions studio systems team tech technologies university weekly
  django djangocon djangonaut pycon python wagtail of for
  equipe equipo redaktion команда редакция 管理员 管理員 管理人 匿名 佚名 站长 博主 作者 編集部 관리자 운영자`.split(
    /\s+/,
  ),
);

/** These are names too, but not as the first word. */
const NOT_A_FIRST_NAME = /^(?:the|guest|your) /i;

/** The names in a byline such as "Ann Lee, Bo Ray (he/him) and admin", each once. */
export function namesIn(byline: string): string[] {
  const names = new Map<string, string>();
  for (const part of byline.replace(ASIDE, " ").replace(/\s+/g, " ").split(BETWEEN_NAMES)) {
    const written = part.trim().replace(BEFORE_NAME, "").replace(AFTER_NAME, "").normalize("NFC");
    const name = HYPHENATED.test(written) ? written.replaceAll("-", " ") : written;
    const key = nameKey(name);
    if (key && !names.has(key)) names.set(key, name);
  }
  return [...names.values()];
}

/** In lower case, and without the accents of Latin letters. */
export function plainSpelling(name: string): string {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/['’ʼ]/g, "")
    .replace(/(?<=\p{sc=Latin})\p{M}+/gu, "")
    .replace(/\p{sc=Latin}/gu, (letter) => PLAIN_LETTERS[letter] ?? letter);
}

function wordsOf(name: string): string[] {
  return (
    plainSpelling(name)
      .normalize("NFC")
      .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? []
  );
}

/** The same for every spelling of a name, whatever its case, accents and hyphens. */
export function nameKey(name: string): string {
  return wordsOf(name)
    .join(" ")
    .normalize("NFD")
    .replace(/(?<=[\p{sc=Greek}\p{sc=Cyrillic}])\p{M}+/gu, "")
    .normalize("NFC")
    .replaceAll("ς", "σ")
    .replace(/(?<=[\p{sc=Han}\p{sc=Hangul}]) (?=[\p{sc=Han}\p{sc=Hangul}])/gu, "");
}

/** Other scripts are kept, since a guess at their sound gets names wrong. Empty for a name with no letter or digit. */
export function nameSlug(name: string): string {
  return [...wordsOf(name).join("-")].slice(0, MAX_SLUG_LETTERS).join("").replace(/-$/, "");
}

/** Whether it says enough to be taken for the same person in any source. */
export function isFullName(name: string): boolean {
  const words = name.split(/[ ·・]/);
  if (words.length > MOST_WORDS || !words.every((word) => WORD.test(word))) return false;
  if (NOT_A_FIRST_NAME.test(name) || wordsOf(name).some((word) => NOT_A_PERSON.has(word))) return false;
  return UNSPACED.test(name) || words.filter((word) => !INITIALS.test(word)).length >= 2;
}

/** Of two spellings of one name, the one that took more care: not all in one case, then with its accents and hyphens. */
export function betterSpelling(one: string, other: string): string {
  const care = (name: string): number =>
    /\p{Lu}\p{Ll}/u.test(name) ? 1 + (name.match(/\p{Lu}(?=\p{Ll})|[^\w ]/gu)?.length ?? 0) : 0;
  return care(other) > care(one) ? other : one;
}

/** The same for "Sam Lee", "Samuel J. Lee Jr." and "Sam Leee". That is grounds to ask an admin, and not to join them. */
export function likenessOf(name: string): string {
  const words = nameKey(name)
    .replace(/ [js]r$/, "")
    .split(" ");
  return `${words[0]?.slice(0, 3)} ${words.at(-1)?.slice(0, 3)}`;
}

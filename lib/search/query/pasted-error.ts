import { isRealTerm } from "./real-terms";
import { EXCEPTION } from "./traceback";

/** A level in a log, an API's refusal, a browser's, one of Django's checks, a linter's line or a quoted object. */
const REPORT =
  /^(?:\w{1,20}: )?\[?(?:error|fatal|critical)[:\]]|^\{\s?"(?:detail|error)":|\berr_[a-z]+_|\(\w+\.[ew]\d{3}\)|\.py:\d+(?::\d+)?: |^["“]<[^<>]+>["”] /i;
const LOGGED_REQUEST = /"[A-Z]{3,7} \/\S{0,200} HTTP\/[\d.]{1,3}" \d{3}\b/;
const COMPLAINT =
  /\b(?:(?:does|could|is|was|were|did) not|not (?:found|allowed)|no (?:such|module)|has no|cannot|can't|failed|violates|invalid|impossible|unable|unknown|unexpected|already exists|blocked by|refused)\b/i;
/** Nobody quotes one word to make a phrase, but a program quotes every name. */
const QUOTED_NAME =
  /(?<![\w'"])b?(?:'([^\s']{0,100})'|"([^\s"]{0,100})"|`([^\s`]{0,100})`|[‘“]([^\s’”]{0,100})[’”])(?!\w)/g;
const OPENING_PHRASE = /^-?["“](?!<)(?:[^"“” ]* [^"“”]*["”]|[^"“”]*["”]$)/;
const EXCLUSIONS = /(?: -(?:\p{L}[\p{L}\d_.-]{1,60}|"[^"]{1,100}")){1,12}$/u;
const CALLED_WRONGLY = /(?<![\w.])[a-z][a-z\d_]*(?=\(\) (?:missing|takes|got) )/;
/** After these words comes the name of a library or a part of one, which is what the error is about. */
const NAMES_A_LIBRARY = /\b(?:module named|import name|module) $/;
/** Postgres quotes the asker's names after these words. Elsewhere a person may have quoted the name of a tool. */
const NAMES_A_TABLE = /\b(?:relation|table|column|role|database|user) $/;
/** Types of Python's and Django's, whose names an error quotes just as it does the asker's own. */
const TYPES = new Set(
  `NoneType str int float bool bytes list tuple dict set slice function method module type coroutine generator
  ascii utf-8 charmap atomic datetime date Decimal UUID QuerySet QueryDict Manager RelatedManager ManyRelatedManager
  WSGIRequest ASGIRequest HttpResponse AnonymousUser SimpleLazyObject Settings User Meta Options Access-Control-Allow-Origin`.split(
    /\s+/,
  ),
);

/** What differs each time that an error is met. */
const PARTICULARS = [
  /\b[a-z]{2,12}:\/\/\S+|\S+@\S+/g,
  // Paths, with the word that leads to them, and file names.
  /(?:\b(?:at|in|from) )?(?<![\w.])(?:[A-Z]:|\.{1,2}|~)?[\\/][\w.~\\/-]\S*/g,
  /(?<![\w./-])(?:[\w.-]+\/)*[\w-]+\.(?:py|html|txt|json|css|js|png|jpg|so|sqlite3)\b(?::\d+){0,2}/g,
  /<[^<>]{1,200}>|\bline \d+|\[(?:Errno|WinError) -?\d+\]|\bposition \d+/g,
  /\b\d{4}-\d\d-\d\d(?:[ T][\d:.+-]+)?/g,
  // The modules of an app.
  /(?<![\w.])(?!django\.)(?:\w+\.)+(?:views|models|forms|serializers|urls|admin|tasks|apps)\.[\w.]+/g,
  // Addresses, ids and the names of migrations.
  /\b\d{1,3}(?:\.\d{1,3}){3}(?::\d+)?|\b0x[\da-f]+|\b[\da-f]{8}-[\da-f-]{27}|\b\d{5,}\b|\b(?:\w{1,60}\.)?0\d{3}_\w+/g,
  /(?<=\b(?:column|table|constraint failed): |\bcolumn (?=\w+\.))[\w.]+(?:, [\w.]+){0,9}/g,
  /^[\w.]+(?=: \(\w+\.[EW]\d)|\b\w+(?= matching query)|(?<=returned more than one )[A-Z].*|\bDETAIL:.*/g,
];

/** What to search for, if this is an error message: its words, without what is the asker's own. */
export function wordsOfError(typed: string): string | undefined {
  const exclusions = EXCLUSIONS.exec(typed)?.[0] ?? "";
  const pasted = typed.slice(0, typed.length - exclusions.length);
  const isSure = isSurelyError(pasted);
  if (!isSure && !readsLikeError(pasted)) return undefined;
  const message = pasted
    .replace(CALLED_WRONGLY, (name) => (isRealTerm(name) ? name : ""))
    .replace(EXCEPTION, (name) => name.slice(name.lastIndexOf(".") + 1))
    .replace(QUOTED_NAME, (quoted: string, ...rest: unknown[]) => {
      const name = quoted.replace(/^b?.|.$/g, "");
      const before = String(rest.at(-1)).slice(0, Number(rest.at(-2)));
      const type = name.slice(name.lastIndexOf(".") + 1);
      const mayBeAPersons = !isSure && quoted.startsWith('"') && !NAMES_A_TABLE.test(before);
      const isKept = isCommonName(name, before) || (mayBeAPersons && isRealTerm(name));
      return isKept ? name : TYPES.has(type) ? type : "";
    });
  const words = PARTICULARS.reduce((text, particular) => text.replace(particular, " "), message)
    .replace(/\bb'|["“”„`(){}[\],;:=]|(?<!\w)['.-]+|['.-]+(?!\w)/g, " ")
    .replace(/\s+/g, " ")
    .trim();
  return words ? words + exclusions : undefined;
}

function isSurelyError(typed: string): boolean {
  if (LOGGED_REQUEST.test(typed)) return true;
  return !OPENING_PHRASE.test(typed) && (EXCEPTION.test(typed) || REPORT.test(typed));
}

function readsLikeError(typed: string): boolean {
  if (OPENING_PHRASE.test(typed) || /(?:^| )-["“]/.test(typed)) return false;
  const unquoted = typed.replace(QUOTED_NAME, "");
  // A quotation of several words is a phrase, unless the text is surely an error.
  return unquoted !== typed && !unquoted.includes('"') && COMPLAINT.test(unquoted);
}

function isCommonName(name: string, before: string): boolean {
  if (TYPES.has(name) || /^django\.|^_\w|^[A-Z][A-Z_]{3,}$/.test(name)) return true;
  return NAMES_A_LIBRARY.test(before) ? !name.includes(".") : /_|.[A-Z]/.test(name) && isRealTerm(name);
}

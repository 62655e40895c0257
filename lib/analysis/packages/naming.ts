import type { Package } from "../types";
import { splitWords } from "../words";

const ANY_JOINT = "[-_. ]?";

/** Each name, as words. */
export function spellingsOf(names: string[]): string[][] {
  return names.map((name) => splitWords(name.replaceAll("_", " "))).filter((words) => words.length > 0);
}

function oneOf(spellings: string[][], jointOf: (words: string[]) => string = () => ANY_JOINT): string {
  const names = spellings.map((words) =>
    words.map((word) => word.replaceAll("+", "\\+")).join(jointOf(words)),
  );
  return `(?:${names.join("|") || "(?!)"})`;
}

/** Any of its names, in a pattern that Postgres can read too. */
export function patternOfNames({ name, aliases }: Package): string {
  return oneOf(spellingsOf([name, ...aliases]));
}

/** A name stands alone: `pytest-django` and "setup.py test" are not `pytest`. */
function alone(names: string): RegExp {
  return new RegExp(String.raw`(?<![\w-]|\w\.(?=py\b))${names}(?!\w|-(?!based|powered|like)\w)`, "gi");
}

/** The ways in which people write one package's name. Each pattern is global and ignores case. */
export function namingOf(known: Package): Record<"sure" | "names" | "any" | "relative", RegExp> {
  const { name, aliases, imports, ambiguousNames } = known;
  const ambiguous = spellingsOf(ambiguousNames).map(String);
  const isAmbiguous = (words: string[]): boolean => ambiguous.includes(String(words));
  const names = patternOfNames(known);
  return {
    // "Django filter" may be any filter, but "django-filter" is the package.
    sure: alone(
      oneOf(
        spellingsOf([name, ...aliases]).filter((words) => words.length > 1 || !isAmbiguous(words)),
        (words) => (isAmbiguous(words) ? "[-_]" : ANY_JOINT),
      ),
    ),
    names: alone(names),
    // Also its modules, as people say "Haystack" or "waffle".
    any: alone(oneOf(spellingsOf([name, ...aliases, ...imports]))),
    // Its plugins, such as `pytest-cov` for `pytest`.
    relative: new RegExp(String.raw`(?<![\w-])(?:${names}[-_][a-z]+|[a-z]{1,30}[-_]${names})(?!\w)`, "gi"),
  };
}

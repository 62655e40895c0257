/**
 * How to recognise an API in a post's code. Patterns see code without its comments, and with
 * `from a.b import c, d` spelled out as `import a.b.c, a.b.d`. Every repetition in them is bounded.
 */
export interface Signature {
  /** Identifiers, case-sensitive. Nothing else is tried unless the code has one of them. */
  words: string[];
  /** What a use looks like. Without it, any of the words is a use. */
  pattern?: RegExp;
  /** A wider `pattern` for a project's own files, where even a harmless use should go. It does not date a post. */
  inFiles?: RegExp;
  /** A test of the call's arguments, where `pattern` ends at an opening parenthesis. */
  call?: (args: string[]) => boolean;
  /** What the post's code must also have, for the name to be Django's. */
  needs?: RegExp;
  /** What shows that the name is another library's, or the author's own. Bare words default to `ownName`. */
  unless?: RegExp;
  /** The replacement. A post that also shows it is about the move, or covers both. */
  successor?: RegExp;
  /** A replacement so common that it shows a move only in a before-and-after comparison. */
  after?: RegExp;
  /** Prose abbreviates calls, so inline code proves nothing about their arguments. */
  blocksOnly?: boolean;
  validInMigrations?: boolean;
}

/** Matches where the author defines one of these names, or imports it from outside Django. */
export function ownName(words: string[]): RegExp {
  const name = String.raw`(?:${words.join("|")})\b`;
  return new RegExp(
    String.raw`\bclass ${name}|\bdef ${name}\((?!self|cls)|\bimport (?!django\.)[\w., ]{1,300}\.${name}`,
  );
}

/** An API that is used by importing it, or by naming it in a setting. */
export function dottedPath(path: string): Signature {
  return { words: path.split(".").slice(-1), pattern: new RegExp(`${path.replaceAll(".", "\\.")}\\b`) };
}

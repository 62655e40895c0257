import type { LoadedManual } from "@/lib/index/manuals/load";
import type { Vector } from "@/lib/index/meaning/vector";
import type { Taxonomy } from "@/lib/index/taxonomy/read";
import { parseQuery, type Query } from "../query/query";
import type { Asked } from "../query/understand";
import { readNames, type TypedNames } from "./names";

const DJANGO = /(?<![\w.-])(?:(?:in|with|for|from|using|a|my) )?django(?:'s)?(?![\w-]|\.\w)/gi;

/** A question as the manuals get it: without the names of Django and of the packages that it is about. */
export interface ManualQuestion {
  typed: string;
  query: Query;
  names: TypedNames;
  isError: boolean;
  vector?: Vector;
  /** Of the packages with a manual, those that it names, and those that it may: "channels", "django filter". */
  packages: string[];
  perhaps: string[];
}

/** Every section of a manual is about its package, so the name would only favour those that repeat it. */
export function questionOf(asked: Asked, manuals: LoadedManual[], taxonomy: Taxonomy): ManualQuestion {
  const [packages, perhaps]: [string[], string[]] = [[], []];
  let rest = asked.words;
  const names = manuals.map((manual) => manual.package).filter((name) => name !== "django");
  // The longest first, since "django celery beat" is not Celery.
  for (const name of names.sort((a, b) => b.length - a.length)) {
    const ambiguous = taxonomy.packages.get(name)?.ambiguousNames ?? [];
    rest = rest.replace(namePattern(name, taxonomy), (written: string, at: number) => {
      const isProperName = /^.+[A-Z]/.test(written) || (at > 0 && /^(?!Django)[A-Z]/.test(written));
      const isSure = isProperName || !ambiguous.includes(written.toLowerCase());
      (isSure ? packages : perhaps).push(name);
      return isSure ? " " : written;
    });
  }
  rest = rest.replace(DJANGO, " ").replace(/\s+/g, " ").trim();
  const without = parseQuery(rest);
  const [typed, query] = without.wants.length > 0 ? [rest, without] : [asked.words, asked.query];
  return { typed, query, names: readNames(typed), packages, perhaps, isError: asked.query.isError === true };
}

/** Finds a package's name, however its words are joined. */
function namePattern(name: string, { packages }: Taxonomy): RegExp {
  const { aliases = [], imports = [] } = packages.get(name) ?? {};
  const patterns = [name, ...aliases, ...imports.filter((one) => one.includes("_"))]
    .sort((a, b) => b.length - a.length)
    .map((one) => one.match(/[\p{L}\p{N}]+/gu)?.join("[-_. ]?") ?? "$^");
  return new RegExp(String.raw`(?<![\w.-])(?:${patterns.join("|")})(?:'s)?(?![\w-]|\.\w)`, "giu");
}

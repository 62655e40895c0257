import { stripVTControlCharacters } from "node:util";
import { parse as parseToml, TomlError } from "smol-toml";
import { counted } from "@/lib/platform/plurals";
import { fail, ok, type Failure, type Result } from "@/lib/platform/result";
import { decode } from "../decode";
import { MAX_DEPENDENCIES, MAX_DEPENDENCY_FILE_MIB, MAX_DEPENDENCY_LINES } from "../limits";
import { normalisePackageName, PACKAGE_NAME } from "../package-name";
import { truncate } from "../text/plain-text";
import { withoutAddresses } from "./addresses";
import { floorOf, lowest, pinOf } from "./constraints";
import { readRequirements, UNREADABLE } from "./requirements";
import { readTables } from "./tables";
import type { Listing, Project, UnusedLine } from "./types";

const MAX_SHOWN_CHARS = 80;
const MENTIONS_EACH = 10;
const MAX_CONSTRAINT_CHARS = 200;
const TOML_TABLE = /^[ \t]*\[\[?[ \t]*[a-z"'][^\n\]]{0,200}\]\]?[ \t]*(?:#.*)?$/im;
const TOML_KEY = /^[ \t]*[\w."'-]{1,100}[ \t]*=(?!=)/m;
/** The part of a pyproject.toml that people paste. */
const TOML_LIST = /^(?:project\.)?dependencies[ \t]*=[ \t]*\[/m;
const USUAL_NAME =
  /django|^(?:dj|drf|py(?!thon-\d))|^(?:wagtail|celery|gunicorn|psycopg|requests|pillow|redis|flask)/i;
const KINDS = "Cairn reads requirements.txt, pyproject.toml, uv.lock, poetry.lock, Pipfile and Pipfile.lock.";

export interface DependencyFile {
  project: Project;
  unused: UnusedLine[];
}

const notOne = (cause: string): Failure =>
  fail("invalid", `That is not a dependency file: ${cause}. ${KINDS}`);

export const FILE_TOO_LARGE = fail(
  "too_large",
  `The file is too large: the limit is ${MAX_DEPENDENCY_FILE_MIB} MiB.`,
);

/** Tells the kind from the content. No message quotes the file, which may hold passwords. */
export function readDependencies(bytes: Uint8Array): Result<DependencyFile> {
  if (bytes.length > MAX_DEPENDENCY_FILE_MIB * 2 ** 20) return FILE_TOO_LARGE;
  const text = tidied(decode({ bytes }));
  if (!text.trim()) return notOne("it is empty");
  if (text.includes("\0")) return notOne("it is not text");
  const conflict = /^<{7} /m.exec(text);
  if (conflict) return fail("invalid", "The file has a merge conflict in it. Resolve that first.");
  if (text.split("\n", MAX_DEPENDENCY_LINES + 1).length > MAX_DEPENDENCY_LINES)
    return fail("too_large", `The file is too long: the limit is ${counted(MAX_DEPENDENCY_LINES, "line")}.`);
  const listing = readListing(text);
  return listing.ok ? gather(listing.value) : listing;
}

/** Undoes what editors, shells and chat programs do to a file. */
function tidied(text: string): string {
  return stripVTControlCharacters(text)
    .replace(/\r+\n?|[\u2028\u2029]/g, "\n")
    .replace(/[\u200b\ufeff]|\cZ/g, "")
    .replaceAll("\u00a0", " ")
    .replace(/^```\w*$/gm, "");
}

function readListing(text: string): Result<Listing> {
  const start = text.trimStart();
  if (start.startsWith("<")) return notOne("it is HTML or XML, perhaps the page around the file");
  const isToml = (TOML_TABLE.test(text) && TOML_KEY.test(text)) || TOML_LIST.test(text);
  const syntax = /^(?:\{|\[\s*\{)/.test(start) ? "JSON" : isToml ? "TOML" : null;
  if (!syntax) return plausible(readRequirements(text));
  try {
    const listing = readTables(syntax === "JSON" ? JSON.parse(text) : parseToml(text), syntax);
    return listing ? ok(listing) : notOne(`it is ${syntax} of another kind`);
  } catch (error) {
    const where = error instanceof TomlError ? ` at line ${error.line}` : "";
    return fail("invalid", `The file looks like ${syntax}, but is broken or cut short${where}. ${KINDS}`);
  }
}

/** Any word alone on a line is a requirement to pip, so prose and code have a few by chance. */
function plausible(listing: Listing): Result<Listing> {
  const { requirements, unused } = listing;
  const unreadable = unused.filter(({ reason }) => reason === UNREADABLE);
  const isVersioned = requirements.some(({ constraint }) => constraint);
  if (unreadable[0] && unreadable.length >= requirements.length * (isVersioned ? 3 : 0.5))
    return notOne(`line ${unreadable[0].line} is not a requirement, such as Django==5.2`);
  if (requirements.length > 0 && !isVersioned && !requirements.some(({ name }) => USUAL_NAME.test(name)))
    return notOne("it has neither a version nor a package that Django projects usually have");
  return ok(listing);
}

function gather({ requirements, python, ownName = "", unused }: Listing): Result<DependencyFile> {
  const constraints = new Map<string, Set<string>>();
  const misnamed: UnusedLine[] = [];
  for (const { name: written, constraint } of requirements) {
    const name = normalisePackageName(written);
    if (!PACKAGE_NAME.test(written))
      misnamed.push({ line: null, text: written, reason: "It is not a package’s name." });
    else if (name !== "python" && name !== normalisePackageName(ownName))
      constraints.set(
        name,
        (constraints.get(name) ?? new Set()).add(constraint.slice(0, MAX_CONSTRAINT_CHARS)),
      );
  }
  if (constraints.size > MAX_DEPENDENCIES || requirements.length > MAX_DEPENDENCIES * MENTIONS_EACH)
    return fail("too_large", `The file is too long: the limit is ${counted(MAX_DEPENDENCIES, "package")}.`);
  const shown = [...unused, ...misnamed].map((line) => ({ ...line, text: showable(line.text) }));
  if (constraints.size === 0) {
    const [first] = shown;
    return fail(
      "invalid",
      `The file names no packages.${first ? ` It has “${first.text}”. ${first.reason}` : ""}`,
    );
  }

  const lowestOf = (name: string, read: (constraint: string) => string | null): string | null =>
    lowest([...(constraints.get(name) ?? [])].flatMap((constraint) => read(constraint) ?? []));
  const lowestPython = floorOf(python?.slice(0, MAX_CONSTRAINT_CHARS) ?? "");
  const project = {
    django: lowestOf("django", pinOf) ?? lowestOf("django", floorOf),
    // "Python 3" names no release.
    python: lowestPython === "3.0" ? null : lowestPython,
    packages: [...constraints.keys()].sort().map((name) => ({ name, version: lowestOf(name, pinOf) })),
  };
  return ok({ project, unused: shown });
}

function showable(text: string): string {
  return truncate(withoutAddresses(text).replace(/[\s\p{C}]+/gu, " "), MAX_SHOWN_CHARS);
}

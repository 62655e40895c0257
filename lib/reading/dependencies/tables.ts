// The dependency files that are TOML or JSON.
import { readRequirement } from "./requirements";
import type { Listing, Requirement, UnusedLine } from "./types";

type Table = Record<string, unknown>;
type Entry = Requirement | UnusedLine;

const isTable = (value: unknown): value is Table =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const table = (value: unknown): Table => (isTable(value) ? value : {});
const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const text = (value: unknown): string => (typeof value === "string" ? value : "");
const at = (root: unknown, ...path: string[]): unknown =>
  path.reduce((value, key) => table(value)[key], root);
const valuesAt = (root: unknown, ...path: string[]): unknown[] => Object.values(table(at(root, ...path)));

const PIPFILE_SETTINGS = ["_meta", "source", "requires", "scripts", "pipenv"];

function listing(entries: Entry[], python: unknown): Listing {
  return {
    requirements: entries.filter((entry) => "name" in entry),
    unused: entries.filter((entry) => "reason" in entry),
    python: text(python),
  };
}

/** A list of PEP 508 strings. A table in it includes another group, which is read anyway. */
function fromStrings(strings: unknown): Entry[] {
  const reason = "It is not a requirement with a package’s name.";
  return list(strings)
    .filter((written) => typeof written === "string")
    .map((written) => readRequirement(written.replace(/^-e /, "")) ?? { line: null, text: written, reason });
}

/** `name = "constraint"`, `name = { version = "constraint" }`, or a list of those. `path = "."` is the project. */
function fromNames(names: unknown): Requirement[] {
  return Object.entries(table(names)).flatMap(([name, wanted]) =>
    [wanted]
      .flat()
      .filter((one) => !/^\.\/?$/.test(text(at(one, "path"))))
      .map((one) => ({
        name: name.split("[")[0] ?? name,
        constraint: text(one) || text(at(one, "version")),
      })),
  );
}

function readPyproject(root: Table): Listing {
  const poetry = table(at(root, "tool", "poetry"));
  const strings = [
    at(root, "project", "dependencies") ?? root.dependencies,
    ...valuesAt(root, "project", "optional-dependencies"),
    ...valuesAt(root, "dependency-groups"),
    at(root, "tool", "uv", "dev-dependencies"),
    ...valuesAt(root, "tool", "pdm", "dev-dependencies"),
  ];
  const names = [
    poetry.dependencies,
    poetry["dev-dependencies"],
    ...valuesAt(poetry, "group").map((group) => at(group, "dependencies")),
  ];
  const entries = [...strings.flatMap(fromStrings), ...names.flatMap(fromNames)];
  if (list(at(root, "project", "dynamic")).includes("dependencies") && !poetry.dependencies) {
    const reason = "They are in another file, which Cairn does not have.";
    entries.push({ line: null, text: 'dynamic = ["dependencies"]', reason });
  }
  const python = at(root, "project", "requires-python") ?? at(poetry, "dependencies", "python");
  return { ...listing(entries, python), ownName: text(at(root, "project", "name") ?? poetry.name) };
}

/** Those of uv, Poetry and PDM, and pylock.toml. */
function readLock(root: Table): Listing {
  const entries = list(root.package ?? root.packages).flatMap((locked): Entry[] => {
    const { name, version, source } = table(locked);
    const folder = at(source, "editable") ?? at(source, "virtual");
    if (folder === ".") return [];
    if (folder) return [{ line: null, text: text(name), reason: "It is a part of the project itself." }];
    return [{ name: text(name), constraint: text(version) }];
  });
  return listing(entries, root["requires-python"] ?? at(root, "metadata", "python-versions"));
}

/** A Pipfile and its lock have the same shape: a table for each category of packages. */
function readPipfile(root: Table): Listing {
  const categories = Object.keys(root).filter((key) => !PIPFILE_SETTINGS.includes(key));
  const requires = table(root.requires ?? at(root, "_meta", "requires"));
  return listing(
    categories.flatMap((category) => fromNames(root[category])),
    requires.python_version ?? requires.python_full_version,
  );
}

/** Null for a document of any other kind. */
export function readTables(document: unknown, syntax: "TOML" | "JSON"): Listing | null {
  const root = table(document);
  if (syntax === "JSON") return root._meta || isTable(root.default) ? readPipfile(root) : null;
  // Cargo's lock has the same tables, but for its checksums.
  if (list(root.package).some((locked) => at(locked, "checksum"))) return null;
  if (Array.isArray(root.package ?? root.packages)) return readLock(root);
  if (root.packages || root["dev-packages"]) return readPipfile(root);
  const isPyproject =
    root.project || root.tool || root["dependency-groups"] || Array.isArray(root.dependencies);
  return isPyproject ? readPyproject(root) : null;
}

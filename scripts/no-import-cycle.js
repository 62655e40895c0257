// An ESLint rule. Those of the import plugins pass over imports of types, which tie files together all the same.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

const root = path.dirname(import.meta.dirname);
/** @type {Map<string, string[]>} */
const imports = new Map();

/** The project's file that an import names, if it names one. @param {string} name @param {string} from */
function resolve(name, from) {
  if (!/^(?:@|\.\.?)\//.test(name)) return undefined;
  const base = name.startsWith("@") ? path.join(root, name.slice(2)) : path.resolve(from, "..", name);
  return [".ts", ".tsx", "/index.ts"].map((ending) => base + ending).find(fs.existsSync);
}

/** @param {string} file */
function importsOf(file) {
  const found =
    imports.get(file) ??
    ts
      .preProcessFile(fs.readFileSync(file, "utf8"))
      .importedFiles.flatMap(({ fileName }) => resolve(fileName, file) ?? []);
  imports.set(file, found);
  return found;
}

/** @type {(file: string, goal: string, seen: Set<string>) => string[] | undefined} */
function routeTo(file, goal, seen) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const next of importsOf(file)) {
    const rest = routeTo(next, goal, seen);
    if (rest) return [file, ...rest];
  }
  return undefined;
}

/** @type {import("eslint").Rule.RuleModule} */
export const noImportCycle = {
  create(context) {
    const seen = new Set();
    return {
      /** @param {import("estree").Literal} node */
      ":matches(ImportDeclaration, ExportAllDeclaration, ExportNamedDeclaration) > Literal.source"(node) {
        const file = resolve(String(node.value), context.filename);
        const route = file && routeTo(file, context.filename, seen)?.map((step) => path.relative(root, step));
        if (route) context.report({ node, message: `That is an import cycle: ${route.join(" → ")}.` });
      },
    };
  },
};

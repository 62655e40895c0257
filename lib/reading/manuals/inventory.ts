import { inflateSync } from "node:zlib";
import { fail, ok, type Result } from "@/lib/platform/result";
import { MAX_TITLE_CHARS, MAX_UNPACKED_FILE_BYTES } from "../limits";
import { cleanLines, cleanText } from "../text/plain-text";

export const INVENTORY_FILE = "objects.inv";

/** Sphinx's `objects.inv`, which MkDocs sites with generated references have too. */
export interface Inventory {
  project: string;
  version: string;
  /** Every page, where Sphinx wrote it. All paths are relative to the inventory's folder. */
  pages: string[];
  objects: { name: string; role: string; path: string; anchor: string }[];
}

const HEADER = /^# Sphinx inventory version 2\r?\n# Project: ?(.*)\r?\n# Version: ?(.*)\r?\n#.*\r?\n/;
const LINE = /^(.+?) [\w-]+:(\S+) -?\d+ (\S*) /;
const LONGEST_LINE = 1_000;
/** Headings, glossary entries and citations, which are no names in code. */
const PROSE_ROLES = new Set(["doc", "label", "term", "citation"]);

export function readInventory(bytes: Uint8Array): Result<Inventory> {
  const damaged = fail("damaged", `Its ${INVENTORY_FILE} is damaged.`);
  const [header, project = "", version = ""] =
    HEADER.exec(Buffer.from(bytes.subarray(0, LONGEST_LINE)).toString("latin1")) ?? [];
  if (!header) return damaged;
  let text: string;
  try {
    text = inflateSync(bytes.subarray(header.length), {
      maxOutputLength: MAX_UNPACKED_FILE_BYTES,
    }).toString();
  } catch {
    return damaged;
  }

  const inventory: Inventory = {
    project: cleanText(project),
    version: cleanText(version),
    pages: [],
    objects: [],
  };
  for (const line of text.split("\n")) {
    const [, name, role = "", address = ""] = LINE.exec(cleanLines(line.slice(0, LONGEST_LINE))) ?? [];
    if (!name || name.length > MAX_TITLE_CHARS) continue;
    const [path = "", anchor] = address.replace(/\$$/, () => name).split("#");
    if (role === "doc") inventory.pages.push(path);
    if (!anchor || PROSE_ROLES.has(role)) continue;
    // An option is listed as "migrate.--fake".
    const isOption = role === "cmdoption";
    inventory.objects.push({
      name: isOption ? name.replace(".", " ") : name,
      role: isOption ? "option" : role,
      path,
      anchor,
    });
  }
  return ok(inventory);
}

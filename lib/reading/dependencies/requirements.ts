// requirements.txt, and what pip freeze, pip list, pip-compile and the exports of uv and Poetry write.
import type { Listing, Requirement } from "./types";

export const UNREADABLE = "It is not a requirement that pip would accept.";

const MAX_LINE_CHARS = 2000;
const NAME = String.raw`[a-z\d](?:[\w.-]{0,98}[a-z\d])?`;
const CLAUSE = String.raw`(?:===?|[~!]=|[<>]=?) ?v?\d[\w.!+*-]*`;
/** In `user@host/path`, the word before the @ is no package, and may be a token. */
const AT_ADDRESS = String.raw`(?:(?<=[ \]])@ ?\S|@ \S|@(?:[a-z+]+://|file:|\.{0,2}/|\$?\{)).*`;
const REQUIREMENT = new RegExp(
  String.raw`^(${NAME}) ?(?:\[[\w., -]*\])? ?(?:${AT_ADDRESS}|\(? ?(${CLAUSE}(?: ?, ?${CLAUSE})*)? ?,? ?\)? ?(?:;.*)?)$`,
  "i",
);
const EGG = new RegExp(String.raw`[#&]egg=(${NAME})(?:\[[\w.,-]*\])?(==[\w.!+-]+)?(?:[&; ]|$)`, "i");
const ARCHIVE = /\.(?:whl|zip|tgz|tar\.(?:gz|bz2|xz))$/i;
const INCLUDE = /^(?:-[rc]|--requirement|--constraint)/;
const EDITABLE = /^(?:-e|--editable)[ =]?/;
const PIP_LIST_HEAD = /^Package +Version.*\n-[- ]+$/m;
const COMPILED_FOR = /^#.{0,200}(?:pip-compile with python|--python-version)[ =](\d\.\d+)/im;

/** One requirement as PEP 508 writes it. Its extras, markers and address are passed over. */
export function readRequirement(written: string): Requirement | null {
  if (written.length > MAX_LINE_CHARS) return null;
  const text = written.trim().replace(/\s+/g, " ");
  const [, name, constraint = ""] = REQUIREMENT.exec(text) ?? [];
  if (name && !ARCHIVE.test(name)) return { name, constraint };
  const [, egg, pin = ""] = EGG.exec(text) ?? [];
  return egg ? { name: egg.replace(/-(?:dev|\d+\.\d.*)$/, ""), constraint: pin } : null;
}

/** Without comments, and with continued lines joined under the number of the first. */
function* logicalLines(text: string): Generator<{ line: number; text: string }> {
  let parts: string[] = [];
  for (const [index, physical] of [...text.split("\n"), ""].entries()) {
    const code = physical.replace(/(?:^|\s)#.*/s, "").trimEnd();
    parts.push(code.replace(/\\$/, ""));
    if (code.endsWith("\\")) continue;
    const joined = parts.join("").trim();
    if (joined) yield { line: index + 2 - parts.length, text: joined };
    parts = [];
  }
}

function whyUnused(text: string): { text: string; reason: string } {
  if (INCLUDE.test(text)) return { text, reason: "It names another file, which Cairn does not have." };
  const option = /^(?:--[a-z-]+|-[a-z])/i.exec(text)?.[0];
  if (option && !EDITABLE.test(text)) return { text: option, reason: "It is an option for pip." };
  if (EDITABLE.test(text) || /^(?:\.|\S*[/\\])/.test(text) || ARCHIVE.test(text))
    return { text, reason: "It is an address or a path, with no package’s name." };
  return { text, reason: UNREADABLE };
}

export function readRequirements(file: string): Listing {
  const text = PIP_LIST_HEAD.test(file)
    ? file.replace(PIP_LIST_HEAD, "\n").replace(/^(\S+) +(\d\S*).*/gm, "$1==$2")
    : file;
  const listing: Listing = { requirements: [], python: COMPILED_FOR.exec(text)?.[1], unused: [] };
  for (const { line, text: written } of logicalLines(text)) {
    const [withoutOptions = ""] = written.replace(EDITABLE, "").split(/\s--?[a-z]/i, 1);
    const requirement = readRequirement(withoutOptions);
    const isFolder = EDITABLE.test(written) && !/[@#]/.test(written);
    if (requirement && !isFolder) listing.requirements.push(requirement);
    else listing.unused.push({ line, ...whyUnused(written) });
  }
  return listing;
}

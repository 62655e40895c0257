import { matchesOf } from "../patterns";
import type { Post } from "../types";
import { normalisePackageName } from "@/lib/reading/package-name";

/** The names that a post's code puts to use, whether Cairn knows them or not. */
export interface Uses {
  /** Distributions, from install commands and pinned requirements. */
  installs: Set<string>;
  /** Top-level modules, each with how often it is imported. */
  imports: Map<string, number>;
  /** Top-level modules in quotes, as `INSTALLED_APPS` and other settings have them. */
  settings: Set<string>;
}

const INSTALL =
  /\b(?:(?:pip3?|pipx|pipenv|conda) install|easy_install|(?:uv|poetry|pdm) add) ([^\n`#&;|]{1,300})/g;
const ARGUMENT = /(?<!\S)["']?([a-z][\w.-]{0,99})/gi;
const PINNED = /^[ \t"']{0,12}([a-z][\w.-]{0,99})(?:\[[\w,]{1,60}\])?[=>~]=\d/gim;
const IMPORT = /^[ \t>]{0,24}(?:from (\w{1,60})[\w.]{0,200} import |import (\w{1,60})(?! from))/gm;
/** An entry of a list, or a dotted path such as a middleware's. */
const SETTING = /["'](\w{1,60})(?:\.[\w.]{1,200}["']|["'](?=,? *$|,? *[\])#]))/gm;
const SETTINGS = /_APPS\b|\bMIDDLEWARE|BACKEND|_CLASSES\b|_STORAGE\b/;

export function readUses(post: Post): Uses {
  const code = post.code.join("\n");
  const firstGroups = (text: string, pattern: RegExp): string[] =>
    matchesOf(pattern, text).map(([, name, other]) => name ?? other ?? "");
  const commands = [post.text, code].flatMap((text) => firstGroups(text, INSTALL));
  const installs = [...firstGroups(commands.join(" "), ARGUMENT), ...firstGroups(code, PINNED)];
  const imports = new Map<string, number>();
  for (const name of firstGroups(code, IMPORT)) imports.set(name, (imports.get(name) ?? 0) + 1);
  const settings = post.code.filter((block) => SETTINGS.test(block)).join("\n");
  return {
    installs: new Set(installs.map(normalisePackageName)),
    imports,
    settings: new Set(firstGroups(settings, SETTING)),
  };
}

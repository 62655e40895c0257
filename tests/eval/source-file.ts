import path from "node:path";
import { micromark } from "micromark";
import { readMarkup } from "@/lib/reading/text/markup";
import { toBody } from "@/lib/reading/text/passage";
import { readRestructured } from "@/lib/reading/text/restructured";
import { summarize } from "@/lib/reading/text/summary";
import { readPages, type CorpusEntry } from "@/tests/eval/corpus";

/** YAML or TOML between rules, or Pelican's and Nikola's fields, before or after a heading. */
const FRONT_MATTER = [
  /^(?:---+|\+\+\+) *\n[^]*?\n(?:---+|\+\+\+|\.\.\.) *(?:\n|$)/,
  /^(?:<!--\n)?(?:(?:\.\. |:)?[\w-]+:.*\n(?:[ \t]+\S.*\n|- .*\n)*)+(?:---+\n|-->\n)?/,
];
const HEADING = /^\s*(?:# +(.+)|(?:[=#*~-]{3,}\n)?(.+)\n[=#*~-]{3,})\n\s*((?::[\w-]+:.*\n)*)/;
/** What Jekyll, Octopress and Hugo put around code. */
const CODE_TAG = /^[ \t]*\{(?:%|\{[<%]) *(?:end|\/ *)?(?:highlight|codeblock)\b.*\}[ \t]*$/gm;
const OTHER_TAG = /\{% *(?:end)?raw *%\}|\{\{[<%].*?[>%]\}\}/g;

interface SourceFile {
  file: string;
  bytes: Buffer;
  url: string;
}

/** Reads posts from their files in one blog's repository, as Cairn would read what the blog makes of them. */
export function readSourceFiles(files: SourceFile[]): CorpusEntry[] {
  const isBuilt = ({ file, bytes }: SourceFile): boolean =>
    file.endsWith(".html") && !/^\s*(?:---|\{%)/.test(String(bytes));
  const built = files.filter(isBuilt);
  return [
    ...(built.length > 0 ? readPages(built) : []),
    ...files.filter((file) => !isBuilt(file)).map(readSource),
  ];
}

function readSource({ file, bytes, url }: SourceFile): CorpusEntry {
  const source = new TextDecoder().decode(bytes).replace(/\r\n?/g, "\n").trimStart();
  const front = FRONT_MATTER.map((pattern) => pattern.exec(source)?.[0]).find(Boolean) ?? "";
  const stated = valueOf(front, "title");
  const [heading = "", hashed, underlined, fields = ""] =
    (!stated && HEADING.exec(source.slice(front.length))) || [];
  const title = unquoted(stated || hashed || underlined || path.parse(file).name.replace(/[-_]/g, " "));
  const tags = ["tags?", "categor(?:y|ies)"].flatMap((name) =>
    valueOf(front + fields, name).split(/[,[\]]|(?:^|\n)\s*- /),
  );
  const content = readContent(file, source.slice(front.length + heading.length));
  const described = unquoted(valueOf(front + fields, "description|summary|excerpt"));
  const summary = summarize(title, readMarkup({ format: "unknown", source: described }), content);
  return { url, title, summary, tags: tags.map(unquoted).filter(Boolean), body: toBody(content, url) };
}

function readContent(file: string, source: string) {
  const isHtml = file.endsWith(".html") || source.trimStart().startsWith(".. raw:: html");
  if (file.endsWith(".rst") && !isHtml) return readRestructured(source);
  const plain = source
    .replace(CODE_TAG, (tag) => (!isHtml ? "```" : /^\W*(?:end|\/)/.test(tag) ? "</pre>" : "<pre>"))
    .replace(OTHER_TAG, "");
  return readMarkup({
    format: "html",
    source: isHtml ? plain : micromark(plain, { allowDangerousHtml: true }),
  });
}

/** With the lines that continue it. */
function valueOf(fields: string, name: string): string {
  const field = new RegExp(
    String.raw`^(?::|\.\. )?(?:${name}) *[:=] *(?:[>|]-?)?(.*(?:\n(?:[ \t]|- ).*)*)`,
    "im",
  );
  return field.exec(fields)?.[1].trim() ?? "";
}

function unquoted(value: string): string {
  return value
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^(["'])(.*)\1$/, "$2");
}

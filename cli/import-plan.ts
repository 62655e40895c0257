import path from "node:path";
import { decodeDocument } from "@/lib/reading/decode";
import { isReadableFolder, namesIn, readLimited } from "./files";
import { orExit } from "./output";

const FEED_FILE = /\.(xml|rss|atom|rdf|json|opml)$/i;
const FOLDER_INDEX = "index.tsv";

export type Importable = { type: "file"; path: string; base?: string } | { type: "event"; path: string };

/** What there is to import at a path: a file, a PyVideo event or checkout, or a folder of saved feeds. */
export async function importablesAt(target: string): Promise<Importable[]> {
  if (!(await isReadableFolder(target))) return [{ type: "file", path: target }];
  const event = path.basename(target) === "videos" ? path.dirname(target) : target;
  if (await isEvent(event)) return [{ type: "event", path: event }];

  const names = await namesIn(target);
  const events: Importable[] = [];
  for (const folder of names.map((name) => path.join(target, name))) {
    if (await isEvent(folder)) events.push({ type: "event", path: folder });
  }
  if (events.length > 0) return events;

  const index = names.find((name) => name.toLowerCase() === FOLDER_INDEX);
  const bases = index ? await readIndex(path.join(target, index)) : new Map<string, string>();
  const files = names.filter((name) => FEED_FILE.test(name) || bases.has(name));
  if (files.length === 0) throw new Error(`${target} holds no feeds and no PyVideo events.`);
  return files.map((name) => ({ type: "file", path: path.join(target, name), base: bases.get(name) }));
}

async function isEvent(folder: string): Promise<boolean> {
  return (await namesIn(folder)).includes("category.json");
}

/** The address that each saved feed came from. */
async function readIndex(file: string): Promise<Map<string, string>> {
  const lines = orExit(decodeDocument({ bytes: await readLimited(file) })).split(/[\r\n]+/);
  const rows = lines.map((line) => line.split("\t").map((cell) => cell.trim().replace(/^"(.*)"$/, "$1")));
  const headerAt = rows.findIndex((row) => row.some((cell) => cell.toLowerCase() === "feed_url"));
  const header = rows[headerAt]?.map((cell) => cell.toLowerCase()) ?? [];
  const [name, address] = [header.indexOf("file"), header.indexOf("feed_url")];
  if (name < 0) throw new Error(`${file} needs tab-separated columns headed "file" and "feed_url".`);
  return new Map(rows.slice(headerAt + 1).map((row) => [row[name] ?? "", row[address] ?? ""]));
}

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { readPost } from "@/lib/analysis/post";
import type { Post } from "@/lib/analysis/types";
import { readFeed } from "@/lib/reading/feeds/read-feed";
import { dissect, type PageDownload } from "@/lib/reading/pages/anatomy";
import { learnLayout } from "@/lib/reading/pages/layout";
import { describePage } from "@/lib/reading/pages/read-page";
import { readTalk } from "@/lib/reading/read-talk";
import { lengthOf } from "@/lib/reading/sections";
import type { Entry } from "@/lib/reading/types";
import { readTable } from "@/tests/eval/saved-sites";

/** A post as it was read, before it is tokenised. */
export type CorpusEntry = Pick<Entry, "url" | "title" | "summary" | "tags" | "body"> &
  Partial<Pick<Entry, "kind" | "published">>;

const LOOSE_FEEDS = [
  { file: "dev-adamghill.xml", feed_url: "https://dev.to/feed/adamghill" },
  { file: "software-crafts.json", feed_url: "https://softwarecrafts.co.uk/rss/100-words/feed.json" },
];

const SAMPLE_PAGES = 6;
/** Stands in for the day of the fetch, so that runs are repeatable. */
const UNDATED = new Date("2026-01-01");

/** The posts of the data folder, and of the file that `npm run corpus` wrote, by address. */
export async function loadCorpus(dataFolder: string, corpusFile?: string): Promise<Map<string, CorpusEntry>> {
  const lines = corpusFile ? fs.readFileSync(corpusFile, "utf8").split("\n").filter(Boolean) : [];
  const entries = [
    ...readBlogs(dataFolder),
    ...(await readFeeds(dataFolder)),
    ...readTalks(dataFolder),
    ...lines.map((line): CorpusEntry => JSON.parse(line)),
  ];
  return new Map(entries.map((entry) => [entry.url, entry]));
}

export function postOf({ summary, kind, published, body, ...details }: CorpusEntry): Post {
  return readPost(
    { ...details, description: summary, kind: kind ?? "article", posted: published ?? UNDATED },
    body,
  );
}

/** Each saved feed, with the address that it came from. */
export function listFeeds(dataFolder: string): { path: string; url: string }[] {
  const indexed = readTable(path.join(dataFolder, "feeds/INDEX.tsv")).map(({ file, feed_url }) => ({
    file: `feeds/${file}`,
    feed_url,
  }));
  const loose = LOOSE_FEEDS.filter(({ file }) => fs.existsSync(path.join(dataFolder, file)));
  return [...indexed, ...loose].map(({ file, feed_url: url }) => ({
    path: path.join(dataFolder, file),
    url,
  }));
}

/** Where two feeds carry a post, the fuller copy comes last. */
async function readFeeds(dataFolder: string): Promise<CorpusEntry[]> {
  const entries = [];
  for (const saved of listFeeds(dataFolder)) {
    const feed = await readFeed({ bytes: fs.readFileSync(saved.path), url: saved.url });
    if (!feed.ok) throw new Error(`Cannot read ${saved.path}: ${feed.message}`);
    entries.push(...feed.value.entries);
  }
  return entries.sort((a, b) => lengthOf(a.body.sections) - lengthOf(b.body.sections));
}

function talkFiles(dataFolder: string): Buffer[] {
  const folder = path.join(dataFolder, "pyvideo");
  return fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".json") && path.basename(path.dirname(file)) === "videos")
    .sort()
    .map((file) => fs.readFileSync(path.join(folder, file)));
}

export function loadSpeakers(dataFolder: string): string[] {
  const names = talkFiles(dataFolder).flatMap((file): string[] => JSON.parse(String(file)).speakers ?? []);
  // A few of these fields hold a team's name, or part of a title.
  return names.filter((name) => !/[\d"]| - /.test(name));
}

/** A talk is labelled under the first address in its file. */
function readTalks(dataFolder: string): CorpusEntry[] {
  return talkFiles(dataFolder).flatMap((bytes) => {
    const talk = readTalk({ bytes });
    const videos: { url?: string }[] = JSON.parse(String(bytes)).videos;
    return talk.ok ? { ...talk.value, url: videos.find(({ url }) => url)!.url! } : [];
  });
}

function readBlogs(dataFolder: string): CorpusEntry[] {
  const sites = path.join(dataFolder, "sites");
  return readTable(path.join(sites, "INDEX.tsv")).flatMap(({ name, origin }) => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "cairn-blog-"));
    try {
      execFileSync("tar", ["-xzf", path.join(sites, `${name}.tar.gz`), "-C", folder]);
      const posts = readTable(path.join(sites, `${name}.posts.tsv`));
      const pages = posts.map((post) => ({
        bytes: pageAt(folder, post.path),
        url: new URL(post.path, origin).href,
      }));
      return readPages(pages).map((page, at) => ({
        ...page,
        published: new Date(posts[at].date || UNDATED),
      }));
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  });
}

/** Reads one blog's pages as an archive is read: by the layout that its first few show. */
export function readPages(pages: PageDownload[]): CorpusEntry[] {
  const layout = learnLayout(pages.slice(0, SAMPLE_PAGES));
  return pages.map((page) => {
    const { title, description, tags, body } = describePage(dissect(page, layout), layout);
    return { url: page.url, title: title ?? "", summary: description ?? "", tags, body };
  });
}

function pageAt(folder: string, address: string): Buffer {
  const base = path.join(folder, decodeURIComponent(address));
  const files = [base, `${base}.html`, path.join(base, "index.html")];
  return fs.readFileSync(
    files.find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile()) ?? base,
  );
}

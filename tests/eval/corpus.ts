import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { z } from "zod";
import type { Post } from "@/lib/analysis/types";
import { readFeed } from "@/lib/reading/feeds/read-feed";
import type { Entry } from "@/lib/reading/types";

interface SavedFeed {
  path: string;
  /** The address that it came from. */
  url: string;
}

const LOOSE_FEEDS = [
  { file: "dev-adamghill.xml", url: "https://dev.to/feed/adamghill" },
  { file: "software-crafts.json", url: "https://softwarecrafts.co.uk/rss/100-words/feed.json" },
];

/** Stands in for the day of the fetch, so that runs are repeatable. */
const UNDATED = new Date("2026-01-01");

const talkFile = z.object({
  title: z.string(),
  summary: z.string().nullish(),
  description: z.string().nullish(),
  recorded: z.string().nullish(),
  tags: z.array(z.string()).nullish(),
  speakers: z.array(z.string()).nullish(),
  videos: z.array(z.object({ url: z.string().nullish() })),
});

export function listFeeds(dataFolder: string): SavedFeed[] {
  const [, ...rows] = readFileSync(path.join(dataFolder, "feeds/INDEX.tsv"), "utf8").trim().split("\n");
  const indexed = rows.map((row) => {
    const [file = "", url = ""] = row.split("\t");
    return { file: `feeds/${file}`, url };
  });
  const loose = LOOSE_FEEDS.filter(({ file }) => existsSync(path.join(dataFolder, file)));
  return [...indexed, ...loose].map(({ file, url }) => ({ path: path.join(dataFolder, file), url }));
}

/** Every post of the saved feeds, once: where two feeds carry it, the fuller copy. */
export async function loadPosts(dataFolder: string): Promise<Post[]> {
  const posts = new Map<string, Post>();
  for (const saved of listFeeds(dataFolder)) {
    const feed = await readFeed({ bytes: readFileSync(saved.path), url: saved.url });
    if (!feed.ok) throw new Error(`Cannot read ${saved.path}: ${feed.message}`);
    for (const post of feed.value.entries.map(toPost)) {
      if (post.text.length >= (posts.get(post.url)?.text.length ?? 0)) posts.set(post.url, post);
    }
  }
  return [...posts.values()];
}

function readTalks(dataFolder: string): z.infer<typeof talkFile>[] {
  const folder = path.join(dataFolder, "pyvideo");
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".json") && path.basename(path.dirname(file)) === "videos")
    .sort()
    .map((file) => talkFile.parse(JSON.parse(readFileSync(path.join(folder, file), "utf8"))));
}

export function loadSpeakers(dataFolder: string): string[] {
  // A few of these fields hold a team's name, or part of a title.
  return readTalks(dataFolder).flatMap(
    ({ speakers }) => speakers?.filter((name) => !/[\d"]| - /.test(name)) ?? [],
  );
}

/** Every PyVideo talk that has a video. */
export function loadTalks(dataFolder: string): Post[] {
  return readTalks(dataFolder).flatMap((talk): Post[] => {
    const url = talk.videos.find((video) => video.url)?.url;
    if (!url) return [];
    const text = [talk.summary, talk.description].filter(Boolean).join("\n");
    const posted = talk.recorded ? new Date(talk.recorded) : UNDATED;
    const [title, description, tags] = [talk.title, text.slice(0, 300), talk.tags ?? []];
    return [{ url, title, description, tags, kind: "talk", posted, text, code: [], links: [] }];
  });
}

function toPost({ url, title, summary, tags, kind, published, body }: Entry): Post {
  return {
    url,
    title,
    description: summary,
    tags,
    kind: kind ?? "article",
    posted: published ?? UNDATED,
    ...body,
  };
}

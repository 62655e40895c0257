import type { Post } from "@/lib/analysis/types";
import { loadBlogPosts } from "@/tests/eval/blogs";
import { loadPosts, loadTalks } from "@/tests/eval/corpus";
import { readTable, splitOf, splitOfBlog, type Split } from "@/tests/eval/labels";

export interface Labelled {
  post: Post;
  labels: string[];
}

export type Samples = Record<
  "relevance" | "levels" | "topics" | "packages" | "versions" | "outdated",
  Labelled[]
>;

/** The posts of the data folder, then those of any further folders of feeds. */
export async function loadCorpus(dataFolder: string, moreFolders: string[]): Promise<Post[]> {
  const posts = [...loadBlogPosts(dataFolder), ...(await loadPosts(dataFolder)), ...loadTalks(dataFolder)];
  for (const folder of moreFolders) posts.push(...(await loadPosts(folder)));
  return posts;
}

/** One split of the labels, with their posts. A label whose post is not in the corpus is left out. */
export function samplesOf(corpus: Post[], split: Split): Samples {
  const byUrl = new Map(corpus.map((post) => [post.url, post]));
  const read = (name: string, splitter: (url: string) => Split, column = 1): Labelled[] =>
    readTable(name).flatMap((cells) => {
      const [post, labels = ""] = [byUrl.get(cells[0] ?? ""), cells[column]];
      if (!post || splitter(post.url) !== split || (column > 1 && !labels)) return [];
      return { post, labels: labels.split("|").filter(Boolean) };
    });
  const ofPosts = (name: string, column: number): Labelled[] => [
    ...read(name, splitOfBlog),
    ...read("blogs", splitOfBlog, column),
  ];
  return {
    relevance: ofPosts("relevance", 1).filter(({ post }) => post.kind !== "talk"),
    levels: ofPosts("levels", 2),
    topics: ofPosts("topics", 3),
    packages: read("packages", splitOfBlog),
    versions: read("versions", splitOf),
    outdated: read("outdated", splitOf),
  };
}

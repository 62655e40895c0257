import type { Post } from "@/lib/analysis/types";
import { postOf, type CorpusEntry } from "@/tests/eval/corpus";
import { readTable, splitOf, splitOfBlog, type Split } from "@/tests/eval/labels";

export interface Labelled {
  post: Post;
  labels: string[];
}

/** What the fitted models are judged by. */
export type Samples = Record<"relevance" | "levels" | "topics" | "packages", Labelled[]>;

type Corpus = Map<string, CorpusEntry>;
type Row = { post: Post; cells: string[] };

export function samplesOf(corpus: Corpus, split: Split): Samples {
  const [posts, topics, packages] = rowsOf(corpus, ["posts", "topics", "packages"], splitOfBlog, split);
  const onTopic = posts.filter(({ cells: [relevance] }) => relevance === "on");
  return {
    relevance: column(posts).filter(({ post }) => post.kind !== "talk"),
    // Labellers who all differ leave the level empty.
    levels: column(onTopic, 1).filter(({ labels }) => labels.length > 0),
    topics: [...column(onTopic, 2), ...column(topics)],
    packages: [...column(onTopic, 3), ...column(packages)],
  };
}

/** What the rules for versions and removed APIs are judged by. All these posts are in the data folder. */
export function ruleSamplesOf(corpus: Corpus, split: Split): Record<"versions" | "outdated", Labelled[]> {
  const [versions, outdated] = rowsOf(corpus, ["versions", "outdated"], splitOf, split);
  return { versions: column(versions), outdated: column(outdated) };
}

/** Refuses a corpus that lacks any labelled post: a part of it would give other weights and figures. */
function rowsOf(corpus: Corpus, names: string[], splitter: typeof splitOf, split: Split): Row[][] {
  const tables = names.map(readTable);
  const urls = [...new Set(tables.flat().map(([url]) => url))];
  const missing = urls.filter((url) => !corpus.has(url));
  if (missing.length > 0)
    throw new Error(
      `The corpus lacks ${missing.length} of the ${urls.length} labelled posts, such as ${missing[0]}. ` +
        "Give the whole data folder, and the file that `npm run corpus` writes.",
    );
  const posts = new Map(
    urls.filter((url) => splitter(url) === split).map((url) => [url, postOf(corpus.get(url)!)]),
  );
  return tables.map((table) =>
    table.flatMap(([url, ...cells]) => (posts.has(url) ? { post: posts.get(url)!, cells } : [])),
  );
}

function column(rows: Row[], at = 0): Labelled[] {
  return rows.map(({ post, cells }) => ({ post, labels: cells[at]?.split("|").filter(Boolean) ?? [] }));
}

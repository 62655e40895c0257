import type { Taxonomy } from "@/lib/index/taxonomy/read";

export interface Candidate {
  id: number;
  sourceId: number;
  /** Strongest first. */
  topics: string[];
}

/** The most that a page shows of each. */
interface Shares {
  topics: number;
  perTopic: number;
  perSourceInTopic: number;
  perSource: number;
}

export interface TopicGroup<Post> {
  /** Empty for the posts that have no topic. */
  slug: string;
  name: string;
  posts: Post[];
}

/**
 * Puts each post under its main topic. `candidates` come best first, and so do the topics,
 * after any that are asked for `first`.
 */
export function groupByTopic<Post extends Candidate>(
  candidates: Post[],
  { topics }: Taxonomy,
  shares: Shares,
  first: string[] = [],
): TopicGroup<Post>[] {
  const mainTopic = (post: Post): string => post.topics[0] ?? "";
  const present = new Set(candidates.map(mainTopic));
  const slugs = new Set([...first.filter((slug) => present.has(slug)), ...present]);
  const ordered = [...slugs].sort((a, b) => Number(a === "") - Number(b === ""));

  const groups: TopicGroup<Post>[] = [];
  const taken: Post[] = [];
  const fromSource = (posts: Post[], { sourceId }: Post): number =>
    posts.filter((post) => post.sourceId === sourceId).length;
  for (const slug of ordered) {
    if (groups.length === shares.topics) break;
    const posts: Post[] = [];
    for (const post of candidates.filter((candidate) => mainTopic(candidate) === slug)) {
      if (posts.length === shares.perTopic) break;
      if (fromSource(posts, post) >= shares.perSourceInTopic) continue;
      if (fromSource(taken, post) >= shares.perSource) continue;
      posts.push(post);
      taken.push(post);
    }
    const name = topics.find((topic) => topic.slug === slug)?.name ?? "Other writing";
    if (posts.length > 0) groups.push({ slug, name, posts });
  }
  return groups;
}

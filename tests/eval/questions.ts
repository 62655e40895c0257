import { addressKey } from "@/lib/reading/addresses";
import { readTable, splitOf, type Split } from "@/tests/eval/labels";

export interface Question {
  q: string;
  /** The address keys of the posts that answer it. */
  posts: string[];
  /** Each as "package:path", with "#anchor" where the label has one. */
  sections: string[];
}

/** Real questions, taken blind. `asked-more` adds the kinds that they lack, and is all for tuning. */
export function askedQuestions(split: Split, table: "asked" | "asked-more" = "asked"): Question[] {
  const words = (cell = ""): string[] => cell.split(" ").filter(Boolean);
  return readTable(table)
    .filter(([q]) => table === "asked-more" || splitOf(q) === split)
    .map(([q, , posts, docs, packageDocs]) => ({
      q,
      posts: words(posts).map(addressKey),
      sections: [...words(docs).map((page) => `django:${page}`), ...words(packageDocs)],
    }));
}

/** Questions that were written with sight of the posts, and whose labels say nothing of the manuals. */
export function writtenQuestions(split: Split): Question[] {
  return readTable(split === "tuning" ? "search-questions" : "search-held-out").map(withPosts);
}

export function shortQueries(split: Split): Question[] {
  return readTable("search")
    .filter(([q]) => splitOf(q) === split)
    .map(withPosts);
}

function withPosts([q, , answers = ""]: string[]): Question {
  return {
    q: q.replaceAll("\\n", "\n"),
    posts: answers.split("|").filter(Boolean).map(addressKey),
    sections: [],
  };
}

export function isRightPost({ posts }: Question, url: string): boolean {
  return posts.includes(addressKey(url));
}

/** `page` is a page's whole address. */
export function isRightPage({ sections }: Question, name: string, page: string): boolean {
  const path = new URL(page).pathname.replace(/^\/(?:en\/[^/]+\/)?|\/$|\.html$/g, "");
  return sections.some((label) => label.replace(/(?:\/index)?(?:#.*)?$/, "") === `${name}:${path}`);
}

/** Runs something with the model, and again by words alone. */
export async function inBothModes<T>(work: () => Promise<T>): Promise<{ withModel: T; byWords: T }> {
  const withModel = await work();
  const chosen = process.env.CAIRN_MODEL ?? "";
  process.env.CAIRN_MODEL = "off";
  return { withModel, byWords: await work().finally(() => (process.env.CAIRN_MODEL = chosen)) };
}

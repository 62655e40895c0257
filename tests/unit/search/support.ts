import type { Post } from "@/lib/analysis/types";
import { searchDocumentOf } from "@/lib/index/terms/document";
import type { Query } from "@/lib/search/query/query";
import { bestSnippet } from "@/lib/search/snippets/cut";
import { postWith } from "../analysis/support";

export function documentOf({
  topics = [],
  author = "",
  ...post
}: Partial<Post> & { topics?: string[]; author?: string }) {
  return searchDocumentOf(postWith({ title: "", ...post }), topics, author);
}

export function snippetOf(query: Query, texts: string[]) {
  return bestSnippet(
    query,
    texts.map((text) => ({ text })),
  )?.snippet;
}

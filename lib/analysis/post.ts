import { codeOf, textOf } from "@/lib/reading/sections";
import type { Body } from "@/lib/reading/types";
import { readField } from "./text/field";
import type { Post, PostDetails } from "./types";

/** Tokenises a post, once, for the analysis and for the search index. */
export function readPost(details: PostDetails, { sections, links }: Body): Post {
  const { url, title, description, tags, kind, posted } = details;
  const [text, code] = [textOf(sections), codeOf(sections)];
  const fields = {
    title: readField(title),
    tags: readField(tags.join("\n")),
    summary: readField(description),
    prose: readField(text || description),
    code: readField(code.join("\n")),
  };
  return { url, title, description, tags, kind, posted, sections, text, code, links, fields };
}

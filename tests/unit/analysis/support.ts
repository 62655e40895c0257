import { createAnalyser } from "@/lib/analysis/analyse";
import { PACKAGES } from "@/lib/analysis/facts/packages";
import { DJANGO_RELEASES, PYTHON_RELEASES } from "@/lib/analysis/facts/releases";
import { TOPICS } from "@/lib/analysis/facts/topics";
import { readPost } from "@/lib/analysis/post";
import type { Analysis, Knowledge, Post } from "@/lib/analysis/types";
import { oneSection } from "@/lib/reading/sections";

export const KNOWLEDGE: Knowledge = {
  topics: TOPICS,
  packages: PACKAGES,
  djangoVersions: DJANGO_RELEASES.map(({ version }) => version),
  pythonVersions: PYTHON_RELEASES.map(({ version }) => version),
};

const standard = createAnalyser(KNOWLEDGE);

/** Analyses a post that is blank but for `fields`, knowing the taxonomy but for `changes`. */
export function analyse(fields: Partial<Post>, changes?: Partial<Knowledge>): Analysis {
  return (changes ? createAnalyser({ ...KNOWLEDGE, ...changes }) : standard)(postWith(fields));
}

export function postWith({ text = "", code = [], links = [], sections, ...details }: Partial<Post>): Post {
  const blank = { url: "https://blog.example/post", title: "Notes", description: "", tags: [] };
  return readPost(
    { ...blank, kind: "article", posted: new Date("2016-06-01"), ...details },
    { sections: sections ?? oneSection(text, code), links },
  );
}

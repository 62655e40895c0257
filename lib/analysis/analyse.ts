import type { Analysis, Knowledge, Post } from "@/lib/analysis/types";

/** Raise this with any change that alters results: stored content is then analysed again. */
export const ANALYSIS_VERSION = 1;

const phrase = (text: string): string => ` ${text.toLowerCase().split(/[^a-z0-9]+/).join(" ")} `;

/** Compiles what is known once; the function it returns is pure. */
export function createAnalyser(knowledge: Knowledge): (post: Post) => Analysis {
  const topics = knowledge.topics.map(({ slug, name, aliases }) => ({ slug, names: [slug, name, ...aliases].map(phrase) }));
  return (post) => {
    const heading = phrase([post.title, ...post.tags].join(" "));
    const whole = [post.title, post.description, ...post.tags, post.text, ...post.code].join("\n");
    const versions = (pattern: RegExp, known: string[]): Analysis["django"] => {
      const said = new Map([...whole.matchAll(pattern)].map((match) => [match[1], match[0]]));
      return known.filter((value) => said.has(value)).map((value) => ({ value, evidence: `Says “${said.get(value)}”.` }));
    };
    const onTopic = /django|python/i.test(whole);
    return {
      topics: topics.filter(({ names }) => names.some((name) => heading.includes(name))).map(({ slug }) => slug),
      django: versions(/django[ =>]{1,2}(\d\.\d+)/gi, knowledge.djangoVersions),
      python: versions(/python[ :]?(\d\.\d+)/gi, knowledge.pythonVersions),
      removedApis: [],
      addedApis: [],
      onTopic: { value: onTopic, evidence: onTopic ? "Mentions Django or Python." : "Mentions neither Django nor Python." },
      level: null,
      series: null,
    };
  };
}

import type { Kind, Level } from "@/lib/platform/vocabulary";

export interface Post {
  url: string;
  title: string;
  description: string;
  tags: string[];
  kind: Kind;
  posted: Date;
  /** Prose, a line per block, with inline code between backticks. */
  text: string;
  code: string[];
  links: string[];
}

export interface Topic {
  slug: string;
  name: string;
  description: string;
  aliases: string[];
}

/** What admins can change without a deploy, so analysis is handed it. */
export interface Knowledge {
  topics: Topic[];
  djangoVersions: string[];
  pythonVersions: string[];
}

export interface RemovedApiUse {
  api: string;
  removedIn: string;
  useInstead: string;
  /** The line of the post that shows it. */
  evidence: string;
}

export interface AddedApiUse {
  api: string;
  addedIn: string;
  evidence: string;
}

/** A guess, and a sentence for readers on why it was made. */
export interface Guess<T> {
  value: T;
  evidence: string;
}

export interface Analysis {
  /** Topic slugs, strongest first. */
  topics: string[];
  django: Guess<string>[];
  python: Guess<string>[];
  /** Includes removals that are only planned; readers of this decide what has happened yet. */
  removedApis: RemovedApiUse[];
  addedApis: AddedApiUse[];
  onTopic: Guess<boolean>;
  level: Guess<Level> | null;
  /** Parts of one series, within one source, share a key. */
  series: { key: string; part: number } | null;
}

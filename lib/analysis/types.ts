import type { Kind, Level, News } from "@/lib/platform/vocabulary";
import type { Body } from "@/lib/reading/types";
import type { Field } from "./text/field";

export interface PostDetails {
  url: string;
  title: string;
  description: string;
  tags: string[];
  kind: Kind;
  posted: Date;
}

/** A post as `readPost` gives it. */
export interface Post extends PostDetails, Body {
  /** The headings and prose of all its sections, and their code. */
  text: string;
  code: string[];
  /** Its terms. `prose` is the description where it has no text. */
  fields: Record<"title" | "tags" | "summary" | "prose" | "code", Field>;
}

export interface Topic {
  slug: string;
  name: string;
  description: string;
  aliases: string[];
}

export interface Package {
  /** As PyPI normalises it. */
  name: string;
  summary: string;
  /** Packages with the same purpose are listed together. */
  purpose: string;
  docs: string;
  /** Its top-level modules, which are also its names in `INSTALLED_APPS`. */
  imports: string[];
  aliases: string[];
  /** Those of its names that also mean something else, such as "channels" or "django filter". */
  ambiguousNames: string[];
  /** Set once it is abandoned or absorbed. Reads after the word "Use"; code is between backticks. */
  useInstead: string | null;
}

/** What admins can change without a deploy, so analysis is handed it. */
export interface Knowledge {
  topics: Topic[];
  packages: Package[];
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

export interface LevelGuess extends Guess<Level> {
  /** Whether the evidence is well past what the guess needs. */
  clear: boolean;
}

export interface Analysis {
  /** Topic slugs, strongest first. */
  topics: string[];
  django: Guess<string>[];
  python: Guess<string>[];
  /** Includes removals that are only planned; readers of this decide what has happened yet. */
  removedApis: RemovedApiUse[];
  addedApis: AddedApiUse[];
  /** The names of the packages that it is about, strongest first. */
  packages: Guess<string>[];
  /** The names of the abandoned packages that it relies on. */
  retiredPackages: Guess<string>[];
  /** ISO 639-1. */
  language: string | null;
  /** Set for what is soon out of date by its nature. */
  news: News | null;
  onTopic: Guess<boolean>;
  level: LevelGuess | null;
  /** Parts of one series, within one source, share a key. */
  series: { key: string; part: number } | null;
}

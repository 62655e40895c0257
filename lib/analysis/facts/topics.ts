import type { Topic } from "../types";
import topics from "./topics.json" with { type: "json" };

/** The topics that every installation starts with. */
export const TOPICS: Topic[] = topics;

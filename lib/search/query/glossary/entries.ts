import { DATA } from "./data";
import { KNOWN_ERRORS } from "./errors";
import { PAGES } from "./pages";
import { RUNNING } from "./running";
import { WORKING } from "./working";

/** In the lists, a line of names parted by commas, and its indented lines. */
export interface Entry {
  names: string;
  lines: string[];
}

function entriesOf(list: string): Entry[] {
  return list
    .trim()
    .split(/\n(?! )/)
    .map((block) => {
      const [names = "", ...lines] = block.split("\n").map((line) => line.trim());
      return { names, lines };
    });
}

/**
 * What things are called, and what they are for. People who know the name search for it; the others
 * describe the need or the symptom, in words that a post about the thing may never use.
 */
export const GLOSSARY = [DATA, PAGES, RUNNING, WORKING].flatMap(entriesOf);

/** What the model is given, so that a query can be compared with each. */
export const GLOSSARY_LINES = GLOSSARY.flatMap(({ lines }) => lines);

export const ERRORS = entriesOf(KNOWN_ERRORS);

import { oneSection } from "@/lib/reading/sections";
import type { Batch } from "./format";

/** Rows of an earlier format, as today's has them. Format 1 kept a post's text and code whole. */
export function inTodaysFormat({ heading, rows }: Batch): Batch {
  if (heading.table !== "content_texts" || !heading.columns.includes("text")) return { heading, rows };
  const columns = [...heading.columns.filter((name) => name !== "text" && name !== "code"), "sections"];
  return {
    heading: { ...heading, columns },
    rows: rows.map(({ text, code, ...row }) => ({
      ...row,
      sections: oneSection(text as string, code as string[]),
    })),
  };
}

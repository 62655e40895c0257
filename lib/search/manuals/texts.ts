import { sql } from "drizzle-orm";
import { prepared } from "@/db/prepared";
import { manualSections } from "@/db/schema";
import type { SectionText } from "@/lib/index/manuals/postings";
import type { RankedSection } from "./rank";

const readRows = prepared<{ ids: number[] }, SectionText & { id: number }>(
  (value) => sql`
    select id, to_json(headings) as headings, prose, to_json(code) as code
    from ${manualSections} where id = any(${value("ids")}::integer[])`,
);

/** By the section's id. One that has just been replaced is missing. */
export async function readTexts(ranked: RankedSection[]): Promise<Map<number, SectionText>> {
  const rows = ranked.length > 0 ? await readRows({ ids: ranked.map(({ section }) => section.id) }) : [];
  return new Map(rows.map((row) => [row.id, row]));
}

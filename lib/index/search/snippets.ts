import { sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { among } from "@/db/operators";
import { contentTexts } from "@/db/schema";
import type { Item } from "../content/item";
import type { Query } from "./text/query";
import { snippetOf } from "./text/snippet";
import type { Found } from "./types";

/** How far into a post's prose, and its code, to look for a passage. */
const MAX_READ_CHARS = 30_000;

/** Each item with its best passage: from its description if that shows the query, or else its body. */
export async function withSnippets(items: Item[], query: Query): Promise<Found[]> {
  if (items.length === 0) return [];
  const rows = await db()
    .select({
      id: contentTexts.contentId,
      text: sql<string>`left(${contentTexts.text}, ${MAX_READ_CHARS})`,
      code: sql<string>`left(array_to_string(${contentTexts.code}, ' '), ${MAX_READ_CHARS})`,
    })
    .from(contentTexts)
    .where(
      among(
        contentTexts.contentId,
        items.map(({ id }) => id),
      ),
    );
  const bodies = new Map(rows.map(({ id, text, code }) => [id, [text, code]]));
  return items.map((item) => {
    const texts = [item.description, ...(bodies.get(item.id) ?? []), item.review?.text ?? ""];
    return { ...item, snippet: snippetOf(query, texts) };
  });
}

import { eq } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { content, type Content, type EditableField, type Source } from "@/db/schema";
import { findByAddress } from "@/lib/index/content/addresses";
import { analyserFor } from "@/lib/index/content/findings";
import { insertPosts, prepare } from "@/lib/index/content/write";
import { readTaxonomy } from "@/lib/index/taxonomy/read";
import { fail, ok, type Result } from "@/lib/platform/result";
import { addressKey, withoutTracking } from "@/lib/reading/addresses";
import { lengthOf } from "@/lib/reading/sections";
import type { Page } from "@/lib/reading/types";
import { videoAddress } from "@/lib/reading/videos";

type Typed = Partial<Pick<Content, Exclude<EditableField, "url">>>;

/** Without a page when that could not be read. */
export interface Link {
  url: string;
  page?: Page;
}

/** Stores a link that a person chose, within `writingContent`. What they typed outranks its page. */
export async function insertLink(
  tx: Transaction,
  source: Source,
  { url, page, title, precedence }: Link & { title: string; precedence: number },
  typed: Typed,
  now: Date,
): Promise<Result<{ id: number; title: string }>> {
  if (await findByAddress(tx, url)) return fail("duplicate", "That is in the index already.");
  const body = page?.body ?? { sections: [], links: [] };
  const draft = {
    sourceId: source.id,
    url: withoutTracking(url),
    urlKey: addressKey(url),
    title,
    description: typed.description ?? page?.description ?? "",
    author: typed.author ?? page?.author ?? null,
    kind: typed.kind ?? (videoAddress(new URL(url)) ? "talk" : source.kind),
    posted: typed.posted ?? page?.published ?? now,
    undated: !typed.posted && !page?.published,
    durationSeconds: null,
    suppliedBy: "page" as const,
    guid: null,
    fingerprint: "",
    precedence,
    textLength: lengthOf(body.sections),
  };
  // A person chose it, which settles whether it is on topic.
  const corrections = { onTopic: true };
  const edited = (Object.keys(typed) as (keyof Typed)[]).filter((name) => typed[name] !== undefined);
  await insertPosts(
    tx,
    [prepare({ draft, body, tags: [], corrections, source }, analyserFor(await readTaxonomy(tx)))],
    now,
  );
  const [row] = await tx
    .update(content)
    .set({ corrections, edited })
    .where(eq(content.urlKey, draft.urlKey))
    .returning();
  return row ? ok(row) : fail("not_found", "It could not be stored.");
}

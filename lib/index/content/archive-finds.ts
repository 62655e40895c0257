import { and, eq, isNull, sql, type SQL } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { among } from "@/db/operators";
import { content, contentTexts } from "@/db/schema";
import { batches } from "@/lib/platform/batches";
import { recountCitedBy } from "../citations/record";
import { writingContent } from "./lock";
import { refreshPosts } from "./reanalyse";
import { PAGE_WITHDRAWN } from "./visible";

const BATCH = 100;

/** Within `writingContent`. Takes back all that pages gave: posts are hidden, and texts that a feed had a part of are dropped. */
export async function hideFinds(tx: Transaction, which: SQL, now: Date): Promise<void> {
  await tx
    .update(content)
    .set({ hiddenReason: PAGE_WITHDRAWN })
    .where(and(which, eq(content.suppliedBy, "archive"), isNull(content.hiddenReason)));
  // With no fingerprint, the feed's next reading gives its own text again.
  const completed = await tx
    .update(content)
    .set({ textFromPage: false, fingerprint: "", textLength: sql`length(description)` })
    .where(and(which, content.textFromPage))
    .returning({ id: content.id });
  const ids = completed.map(({ id }) => id);
  await tx.update(contentTexts).set({ sections: [], links: [] }).where(among(contentTexts.contentId, ids));
  for (const batch of batches(ids, BATCH)) await refreshPosts(tx, batch, now);
  await recountCitedBy(tx, which, now);
}

export async function showFinds(tx: Transaction, which: SQL, now: Date): Promise<void> {
  await tx
    .update(content)
    .set({ hiddenReason: null })
    .where(and(which, eq(content.hiddenReason, PAGE_WITHDRAWN)));
  await recountCitedBy(tx, which, now);
}

export function withdrawFinds(which: SQL, now: Date): Promise<void> {
  return writingContent((tx) => hideFinds(tx, which, now));
}

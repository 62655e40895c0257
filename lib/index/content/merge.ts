import { and, eq, inArray, sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import {
  content,
  contentAliases,
  contentTexts,
  reports,
  sourceRequests,
  trailSteps,
  weekChoices,
  type Content,
  type ContentAlias,
} from "@/db/schema";
import { recountCitedBy } from "../citations/record";
import { joinedText, moveReviews } from "./merge-reviews";
import { refreshPosts } from "./reanalyse";
import { refreshReviewDates } from "./review-dates";

/**
 * Within `writingContent`. Makes one row of two that have turned out to be the same article. `keep`
 * gives its id and its address, and nothing that a person did to either is lost.
 */
export async function mergeContent(
  tx: Transaction,
  ids: { keep: number; drop: number },
  now: Date,
  reason: ContentAlias["reason"] = null,
): Promise<void> {
  const rows = await tx
    .select()
    .from(content)
    .where(inArray(content.id, [ids.keep, ids.drop]))
    .for("update");
  const [keep, drop] = [ids.keep, ids.drop].map((id) => rows.find((row) => row.id === id));
  if (!keep || !drop || keep === drop) return;

  await moveReviews(tx, keep, drop, now);
  await moveTrailSteps(tx, keep, drop);
  await moveWeekChoices(tx, keep, drop);
  await tx.update(reports).set({ contentId: keep.id }).where(eq(reports.contentId, drop.id));
  await tx.update(sourceRequests).set({ contentId: keep.id }).where(eq(sourceRequests.contentId, drop.id));
  await tx.update(contentAliases).set({ contentId: keep.id }).where(eq(contentAliases.contentId, drop.id));
  const alias = { urlKey: drop.urlKey, contentId: keep.id, formerId: drop.id, reason };
  await tx
    .insert(contentAliases)
    .values(alias)
    .onConflictDoUpdate({ target: contentAliases.urlKey, set: alias });

  const isCopy = reason === "copy";
  const owner = !isCopy && drop.precedence > keep.precedence ? drop : keep;
  if (owner === drop) {
    await tx.delete(contentTexts).where(eq(contentTexts.contentId, keep.id));
    await tx.update(contentTexts).set({ contentId: keep.id }).where(eq(contentTexts.contentId, drop.id));
  }
  // Out of view first, so that what only it cited is counted again while its links are still known.
  await tx.update(content).set({ active: false }).where(eq(content.id, drop.id));
  await recountCitedBy(tx, eq(content.id, drop.id), now);
  await tx.delete(content).where(eq(content.id, drop.id));

  // A copy has no say in the original's details, and may have been hidden just for being a copy.
  if (!isCopy)
    await tx
      .update(content)
      .set(merged(keep, drop, owner))
      .where(eq(content.id, keep.id));
  await refreshPosts(tx, [keep.id], now);
  await refreshReviewDates(tx, keep.id);
}

/** The owner, whose source has the better claim, supplies the words; a person's edits to either come first. */
function merged(keep: Content, drop: Content, owner: Content): Partial<Content> {
  const { textFromPage, sourceId, title, kind, suppliedBy, guid, fingerprint, precedence, textLength } =
    owner;
  const edits = (row: Content): Partial<Content> =>
    Object.fromEntries(row.edited.filter((field) => field !== "url").map((field) => [field, row[field]]));
  const earliest = (a: Date, b: Date): Date => (a < b ? a : b);
  const dated = [keep, drop].filter(({ undated }) => !undated);
  return {
    ...{ textFromPage, sourceId, title, kind, suppliedBy, guid, fingerprint, precedence, textLength },
    description: owner.description || keep.description || drop.description,
    author: owner.author ?? keep.author ?? drop.author,
    durationSeconds: keep.durationSeconds ?? drop.durationSeconds,
    posted: (dated.length > 0 ? dated : [keep, drop]).map(({ posted }) => posted).reduce(earliest),
    undated: dated.length === 0,
    firstSeen: earliest(keep.firstSeen, drop.firstSeen),
    ...edits(drop),
    ...edits(keep),
    edited: [...new Set([...keep.edited, ...drop.edited.filter((field) => field !== "url")])],
    corrections: mergedCorrections(keep, drop),
    hiddenReason: keep.hiddenReason ?? drop.hiddenReason,
  };
}

function mergedCorrections(keep: Content, drop: Content): Content["corrections"] {
  const dismissedApis = [
    ...new Set([keep, drop].flatMap(({ corrections }) => corrections.dismissedApis ?? [])),
  ];
  return { ...drop.corrections, ...keep.corrections, ...(dismissedApis.length > 0 && { dismissedApis }) };
}

async function moveTrailSteps(tx: Transaction, keep: Content, drop: Content): Promise<void> {
  const kept = await tx.select().from(trailSteps).where(eq(trailSteps.contentId, keep.id));
  for (const step of await tx.select().from(trailSteps).where(eq(trailSteps.contentId, drop.id))) {
    const twin = kept.find(({ trailId }) => trailId === step.trailId);
    if (!twin) continue;
    const inTrail = eq(trailSteps.trailId, step.trailId);
    await tx.delete(trailSteps).where(and(inTrail, eq(trailSteps.contentId, drop.id)));
    await tx
      .update(trailSteps)
      .set({ position: Math.min(twin.position, step.position), note: joinedText(twin.note, step.note) })
      .where(and(inTrail, eq(trailSteps.contentId, keep.id)));
  }
  await tx.update(trailSteps).set({ contentId: keep.id }).where(eq(trailSteps.contentId, drop.id));
}

/** A twin is often left out for being one, so where one row was picked and the other left out, the pick stands. */
async function moveWeekChoices(tx: Transaction, keep: Content, drop: Content): Promise<void> {
  for (const moving of await tx.select().from(weekChoices).where(eq(weekChoices.contentId, drop.id))) {
    const moved = { ...moving, contentId: keep.id };
    await tx
      .insert(weekChoices)
      .values(moved)
      .onConflictDoUpdate({
        target: [weekChoices.weekStart, weekChoices.contentId],
        set: moved,
        setWhere: sql`${weekChoices.choice} = 'left_out' or (${weekChoices.note} = '' and ${moved.note} <> '')`,
      });
  }
}

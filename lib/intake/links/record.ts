import { and, eq } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { content, sources, type Content } from "@/db/schema";
import { recountCitedBy } from "@/lib/index/citations/record";
import { findByAddress, rememberAddress } from "@/lib/index/content/addresses";
import { hideFinds } from "@/lib/index/content/archive-finds";
import type { LinkState } from "@/lib/index/content/link-state";
import { writingContent } from "@/lib/index/content/lock";
import { mergeContent } from "@/lib/index/content/merge";
import { refreshPosts } from "@/lib/index/content/reanalyse";
import { visible } from "@/lib/index/content/visible";
import { aboutContent, CAIRN, recordAudit } from "@/lib/people/audit-log";
import { mailAdmins } from "@/lib/people/mail/queue";
import { siteLink } from "@/lib/platform/settings";
import { addressKey } from "@/lib/reading/addresses";
import { MAX_ADDRESS_CHARS } from "@/lib/reading/limits";
import type { Finding, Valid } from "./finding";
import { repeats } from "./soft-404";
import { afterCheck } from "./state";

export type CheckedLink = Pick<Content, "id" | "url" | "title">;

/** Applies a finding to the row as it is now. One about an address that the row has since left is dropped. */
export function recordFinding(link: CheckedLink, finding: Finding, now: Date): Promise<void> {
  return writingContent(async (tx) => {
    const [row] = await tx.select().from(content).where(eq(content.id, link.id));
    if (row?.url !== link.url) return;
    const change = afterCheck(row, finding, now);
    await changeLinkState(tx, row, { ...change, lastChecked: now }, now);
    if (row.active && change.active === false) await announceDeath(tx, { ...row, ...change }, now);
    if (finding.kind === "valid" && finding.noindex) await hideFinds(tx, eq(content.id, row.id), now);
    if (finding.kind === "valid" && row.linkVerdict !== "dead") await learnFromPage(tx, row, finding, now);
  });
}

/** Within `writingContent`. */
export async function changeLinkState(
  tx: Transaction,
  row: Content,
  change: Partial<LinkState & Pick<Content, "lastChecked">>,
  now: Date,
): Promise<void> {
  await tx.update(content).set(change).where(eq(content.id, row.id));
  if (change.active === !row.active) await recountCitedBy(tx, eq(content.id, row.id), now);
}

async function announceDeath(tx: Transaction, row: Content, now: Date): Promise<void> {
  if (!row.mustReadFrom) return;
  const body = [
    `The link of the must-read “${row.title}” has failed on three days, so it is no longer listed.`,
    `${row.url}\n${row.linkProblem}`,
    `Cairn will try it again each month. If it has moved, give it its new address:\n${siteLink(aboutContent(row).path ?? "")}\n`,
  ].join("\n\n");
  await mailAdmins(tx, { subject: `A must-read has died: ${row.title}`, body }, now);
}

async function learnFromPage(
  tx: Transaction,
  row: Content,
  { movedTo, page }: Valid,
  now: Date,
): Promise<void> {
  const original = page?.canonical ? await originalOf(tx, row, page.canonical, now) : undefined;
  if (original) {
    await mergeContent(tx, { keep: original.id, drop: row.id }, now, "copy");
    const detail = `${row.url} is a copy, and names this as its original.`;
    return recordAudit(tx, { actor: CAIRN, now }, "content.merge", aboutContent(original), detail);
  }
  const change: Partial<Content> = {};
  for (const field of ["title", "description"] as const) {
    const isOpen = !row.edited.includes(field) && (row.suppliedBy === "page" || row[field] === "");
    if (isOpen && page?.[field] && page[field] !== row[field]) change[field] = page[field];
  }
  if (movedTo && movedTo.length <= MAX_ADDRESS_CHARS && !row.edited.includes("url")) {
    const twin = await findByAddress(tx, movedTo);
    if (twin && twin.id !== row.id) return joinTwin(tx, row, twin, now);
    Object.assign(change, { url: movedTo, urlKey: addressKey(movedTo) });
    await rememberAddress(tx, row, addressKey(movedTo));
  }
  if (Object.keys(change).length === 0) return;
  await tx.update(content).set(change).where(eq(content.id, row.id));
  await refreshPosts(tx, [row.id], now);
}

/** The listed post that a cross-post names as canonical. Themes get that tag wrong, so the titles must agree too. */
async function originalOf(
  tx: Transaction,
  row: Content,
  canonical: string,
  now: Date,
): Promise<Content | undefined> {
  if (new URL(canonical).host === new URL(row.url).host || row.edited.includes("url")) return undefined;
  const named = await findByAddress(tx, canonical);
  if (!named || named.id === row.id || named.linkTrouble === "invalid") return undefined;
  if (!repeats(named.title, row.title) && !repeats(row.title, named.title)) return undefined;
  const [listed] = await tx
    .select({ id: content.id })
    .from(content)
    .innerJoin(sources, eq(sources.id, content.sourceId))
    .where(and(eq(content.id, named.id), visible(now)));
  return listed && named;
}

async function joinTwin(tx: Transaction, row: Content, twin: Content, now: Date): Promise<void> {
  // Its address has just answered, whatever was last known of it.
  const revived = afterCheck(twin, { kind: "valid", movedTo: null, page: null }, now);
  await changeLinkState(tx, twin, { ...revived, lastChecked: now }, now);
  await mergeContent(tx, { keep: twin.id, drop: row.id }, now);
  await recordAudit(tx, { actor: CAIRN, now }, "content.merge", aboutContent(twin), `${row.url} moved here.`);
}

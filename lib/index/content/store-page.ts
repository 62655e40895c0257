import { isDeepStrictEqual } from "node:util";
import { and, between, eq, or } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { content, contentTexts, sources, type Content, type Source } from "@/db/schema";
import { DAY, earlier, isoDay, later } from "@/lib/platform/time";
import { addressKey } from "@/lib/reading/addresses";
import { lengthOf, textOf } from "@/lib/reading/sections";
import { letters } from "@/lib/reading/text/sentences";
import type { Page, Section } from "@/lib/reading/types";
import { readTaxonomy } from "../taxonomy/read";
import { findByAddress } from "./addresses";
import { analyserFor } from "./findings";
import { writingContent } from "./lock";
import { refreshPosts } from "./reanalyse";
import { PRECEDENCE, precedenceRule } from "./source-precedence";
import { PAGE_WITHDRAWN } from "./visible";
import { insertPosts, prepare } from "./write";

/** A page must have this much more than the feed gave, since the two never read quite alike. */
const FULLER = 1.15;
const TWINS_APART_MS = 2 * DAY;
const OPENING_LETTERS = 120;

interface FoundPage {
  url: string;
  /** The address that was requested, before any redirect. */
  asked: string;
  page: Page;
}

/** "completed" is a post of which a feed had given only a part. */
export type PageStored = "added" | "completed" | "unchanged" | "copy" | "unwanted";

/** Stores a post from its own page. Whatever a feed or a person has said of it stands. */
export function storePage(source: Source, found: FoundPage, now: Date): Promise<PageStored> {
  return writingContent(async (tx) => {
    const [current] = await tx.select().from(sources).where(eq(sources.id, source.id));
    if (current?.status !== "approved" || !current.readsArchive) return "unwanted";
    const row = (await findByAddress(tx, found.asked)) ?? (await findByAddress(tx, found.url));
    if (row) return update(tx, current, row, found, now);
    if (await hasTwin(tx, current, found.page)) return "copy";

    const { url, page } = found;
    const draft = {
      ...{ sourceId: source.id, url, urlKey: addressKey(url), ...fieldsOf(page, now), kind: current.kind },
      ...{ durationSeconds: null, suppliedBy: "archive" as const, guid: null, fingerprint: "" },
      precedence: precedenceRule(current, [url])(url),
      textLength: lengthOf(page.body.sections),
    };
    const material = { draft, body: page.body, tags: page.tags, corrections: {}, source: current };
    await insertPosts(tx, [prepare(material, analyserFor(await readTaxonomy(tx)))], now);
    return "added";
  });
}

function fieldsOf(
  { title, description, author, published }: Page,
  now: Date,
): Pick<Content, "title" | "description" | "author" | "posted" | "undated"> {
  // A page that can be read is published, even where its author's day has begun before ours.
  const isEarly = published && published > now && published.getTime() - now.getTime() < DAY;
  return {
    title: title ?? "",
    description: description ?? "",
    author,
    posted: isEarly || !published ? now : published,
    undated: !published,
  };
}

function lettersOf(sections: Section[]): string {
  return letters(textOf(sections).slice(0, 2000));
}

/** Whether the source has this post at another address. A weekly post reuses its title, and may its opening. */
async function hasTwin(tx: Transaction, source: Source, { title, published, body }: Page): Promise<boolean> {
  // By date first, which an index serves, so that a blog's ten thousandth page costs what its first did.
  const nearby = published
    ? or(
        between(content.posted, earlier(published, TWINS_APART_MS), later(published, TWINS_APART_MS)),
        content.undated,
      )
    : undefined;
  const namesakes = await tx
    .select({
      posted: content.posted,
      undated: content.undated,
      suppliedBy: content.suppliedBy,
      sections: contentTexts.sections,
    })
    .from(content)
    .innerJoin(contentTexts, eq(contentTexts.contentId, content.id))
    .where(and(eq(content.sourceId, source.id), eq(content.title, title ?? ""), nearby));
  const opening = lettersOf(body.sections).slice(0, OPENING_LETTERS);
  return namesakes.some(({ posted, undated, suppliedBy, sections }) => {
    const opensAlike = lettersOf(sections).includes(opening);
    return (
      opensAlike ||
      (suppliedBy === "feed" && !undated && published !== null && isoDay(posted) === isoDay(published))
    );
  });
}

async function update(
  tx: Transaction,
  source: Source,
  row: Content,
  { url, page }: FoundPage,
  now: Date,
): Promise<PageStored> {
  const fields = fieldsOf(page, row.undated ? row.posted : now);
  const isOurs = row.suppliedBy === "archive";
  const textLength = lengthOf(page.body.sections);
  const takesText = isOurs || row.textFromPage || textLength > row.textLength * FULLER + 50;

  const change: Partial<Content> = {};
  if (isOurs && fields.title) change.title = fields.title;
  if (isOurs || !row.description) change.description = fields.description;
  if (isOurs || !row.author) change.author = fields.author;
  if (row.undated && page.published && !row.edited.includes("posted"))
    Object.assign(change, { posted: page.published, undated: false });
  for (const field of row.edited) delete change[field];
  if (row.precedence === PRECEDENCE.copy)
    Object.assign(change, { sourceId: source.id, precedence: precedenceRule(source, [url])(url) });
  if (row.hiddenReason === PAGE_WITHDRAWN) change.hiddenReason = null;
  if (takesText) Object.assign(change, { textLength, textFromPage: !isOurs });
  // The page has just answered, which is all that a link check would have learnt.
  const checked = row.active && !row.linkTrouble && { lastChecked: now, nextCheck: null };
  await tx
    .update(content)
    .set({ ...change, ...checked, url: row.url })
    .where(eq(content.id, row.id));

  const [stored] = await tx.select().from(contentTexts).where(eq(contentTexts.contentId, row.id));
  const texts = {
    ...(takesText && page.body),
    tags: isOurs || !stored?.tags.length ? page.tags : stored.tags,
  };
  const isRewritten = !isDeepStrictEqual({ ...stored, ...texts }, stored);
  if (isRewritten) await tx.update(contentTexts).set(texts).where(eq(contentTexts.contentId, row.id));
  if (isRewritten || !isDeepStrictEqual({ ...row, ...change }, row)) await refreshPosts(tx, [row.id], now);
  return takesText && !isOurs && !row.textFromPage ? "completed" : "unchanged";
}

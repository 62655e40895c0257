import type { Content, EditableField, Source } from "@/db/schema";
import { addressKey, withoutTracking } from "@/lib/reading/addresses";
import type { Arrival, Match } from "./match";
import { PAGE_WITHDRAWN } from "./visible";

/** Between two feeds of equal precedence, one with whole posts beats one with summaries. */
const FULLER_TEXT = 2;

/** A row's own fields, before analysis. */
export type Draft = Pick<
  Content,
  | EditableField
  | "sourceId"
  | "urlKey"
  | "undated"
  | "durationSeconds"
  | "suppliedBy"
  | "guid"
  | "fingerprint"
  | "precedence"
  | "textLength"
> &
  Partial<Pick<Content, "textFromPage" | "hiddenReason">>;

export function draftOf(arrival: Arrival, source: Source, now: Date): Draft {
  const { entry, key, fingerprint, precedence, textLength } = arrival;
  return {
    sourceId: source.id,
    url: withoutTracking(entry.url),
    urlKey: key,
    title: entry.title,
    description: entry.summary,
    author: entry.author,
    kind: source.kind === "newsletter" ? source.kind : (entry.kind ?? source.kind),
    posted: entry.published ?? now,
    undated: entry.published === null,
    durationSeconds: entry.durationSeconds,
    suppliedBy: "feed",
    guid: entry.guid,
    fingerprint,
    precedence,
    textLength,
  };
}

/** What a stored row should become now that it has been listed again, or null to leave it as it is. */
export function revise(arrival: Arrival, match: Match, source: Source): Draft | null {
  const { row } = match;
  const draft = draftOf(arrival, source, row.posted);
  const isOwn = row.sourceId === source.id;
  if (match.alias?.reason === "copy" || (!isOwn && !outranks(arrival, row))) return null;

  // An update never moves a post up the list. A better source knows its date better, though.
  if (draft.undated) draft.undated = row.undated || hasStandInDate(row);
  else if (isOwn && row.suppliedBy !== "archive" && draft.posted > row.posted)
    Object.assign(draft, { posted: row.posted, undated: row.undated });
  if (row.edited.includes("posted")) draft.undated = false;
  if (!supersedesAddress(draft.url, match, isOwn)) draft.url = row.url;
  draft.description ||= row.description;
  if (row.suppliedBy === "archive" || row.textFromPage) draft.author ??= row.author;
  if (row.hiddenReason === PAGE_WITHDRAWN) draft.hiddenReason = null;
  for (const field of row.edited) Object.assign(draft, { [field]: row[field] });
  draft.urlKey = addressKey(draft.url);

  const changed =
    !isOwn ||
    draft.fingerprint !== row.fingerprint ||
    draft.urlKey !== row.urlKey ||
    draft.undated !== row.undated ||
    draft.posted < row.posted;
  return changed ? draft : null;
}

/** Rows from before `undated` existed show it only by this. */
function hasStandInDate({ posted, firstSeen }: Content): boolean {
  return posted.getTime() === firstSeen.getTime();
}

function outranks(arrival: Arrival, row: Content): boolean {
  if (arrival.precedence !== row.precedence) return arrival.precedence > row.precedence;
  return arrival.textLength > row.textLength * FULLER_TEXT;
}

function supersedesAddress(url: string, { row, by, alias }: Match, isOwn: boolean): boolean {
  if (by === "address") return url.startsWith("https:") || row.url.startsWith("http:");
  // A feed may take back its own change. But the link checker may know a newer address than the feed does.
  return by === "likeness" || (isOwn && (alias?.reason === "relisted" || hasUnprovenLink(row)));
}

/** Whether its address is failing, or is still waiting for its first check. */
function hasUnprovenLink({ linkTrouble, nextCheck }: Content): boolean {
  return linkTrouble ? linkTrouble !== "blocked" : nextCheck !== null;
}

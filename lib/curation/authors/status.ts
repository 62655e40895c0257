import { and, desc, eq, isNull } from "drizzle-orm";
import { db, type Queryable } from "@/db/connection";
import {
  content,
  sourceRequests,
  sources,
  suggestions,
  type Source,
  type SourceRequest,
  type Suggestion,
} from "@/db/schema";
import { sourceCondition, type SourceCondition } from "@/lib/intake/sources/condition";
import { heldBack, type HeldBack, type HeldBackPage } from "./held-back";

const MOST_REQUESTS = 50;

export interface Suggested {
  suggestion: Suggestion;
  source: Source;
}

/** What a suggester's private page shows. Anyone can get one by suggesting a source again, so nothing here is an admin's secret. */
export interface SuggestionStatus extends Pick<
  Suggestion,
  "url" | "title" | "createdAt" | "decisionReason" | "found" | "finding"
> {
  status: Source["status"];
  condition: SourceCondition;
  /** Whether the source had been decided on before it was suggested. */
  alreadyKnown: boolean;
  /** Set while the source is shown. */
  shown: ShownStatus | null;
  requests: (SourceRequest & { post: string | null })[];
}

type Health = Pick<Source, "lastChecked" | "failingSince" | "lastError">;

export interface ShownStatus
  extends Pick<Source, "slug" | "title" | "url" | "type" | "readsArchive">, Health, HeldBack {}

export async function findSuggested(tx: Queryable, token: string): Promise<Suggested | undefined> {
  // Postgres refuses some characters outright.
  if (!/^[\w-]+$/.test(token)) return undefined;
  const [found] = await tx
    .select({ suggestion: suggestions, source: sources })
    .from(suggestions)
    .innerJoin(sources, eq(sources.id, suggestions.sourceId))
    .where(eq(suggestions.token, token));
  return found;
}

export function wasAlreadyKnown({ createdAt, decidedAt }: Suggestion): boolean {
  return decidedAt?.getTime() === createdAt.getTime();
}

export async function suggestionStatus(
  token: string,
  now: Date,
  before?: number,
): Promise<SuggestionStatus | null> {
  const suggested = await findSuggested(db(), token);
  if (!suggested) return null;
  const { suggestion, source } = suggested;
  const { url, title, createdAt, decisionReason, found, finding } = suggestion;
  const alreadyKnown = wasAlreadyKnown(suggestion);
  const requests = await db()
    .select({ request: sourceRequests, post: content.title })
    .from(sourceRequests)
    .leftJoin(
      content,
      and(eq(content.id, sourceRequests.contentId), alreadyKnown ? isNull(content.hiddenReason) : undefined),
    )
    .where(eq(sourceRequests.suggestionId, suggestion.id))
    .orderBy(desc(sourceRequests.id))
    .limit(MOST_REQUESTS);
  return {
    ...{ url, title, createdAt, decisionReason, found, finding, alreadyKnown },
    status: source.status,
    condition: sourceCondition(source),
    shown: source.active ? await shownStatus(source, { withHidden: !alreadyKnown, before }, now) : null,
    requests: requests.map(({ request, post }) => ({ ...request, post })),
  };
}

async function shownStatus(source: Source, which: HeldBackPage, now: Date): Promise<ShownStatus> {
  const { id, slug, title, url, type, readsArchive, lastChecked, failingSince, lastError } = source;
  const posts = await heldBack(id, which, now);
  return { slug, title, url, type, readsArchive, lastChecked, failingSince, lastError, ...posts };
}

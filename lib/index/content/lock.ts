import type { Transaction } from "@/db/connection";
import { exclusively, takeTurn } from "@/db/locks";

/**
 * Writers of content take turns. That is what keeps one article to one row when two feeds bring it
 * at once, and stops a fetch from overwriting an edit made while it ran.
 */
export function writingContent<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
  return exclusively("content", work);
}

/** For a writer of sources that writes content too. Never the other way round, or two could deadlock. */
export function lockContent(tx: Transaction): Promise<void> {
  return takeTurn(tx, "content");
}

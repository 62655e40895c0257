import { sql } from "drizzle-orm";
import { db } from "@/db/connection";
import type { Review } from "@/db/schema";
import { replacementWithId, type Replacement } from "@/lib/index/content/verdict";
import type { Permitted } from "@/lib/people/permissions";
import { failField, ok, type Result } from "@/lib/platform/result";
import { isWarning } from "@/lib/platform/verdicts";
import { findItem, findOrAddItem } from "../pasted/find-item";
import type { ReviewInput } from "./input";

export interface ChosenReplacement {
  columns: Pick<Review, "replacementId" | "replacementUrl" | "replacementTitle">;
  /** What readers are sent to instead, where a review warns against the chosen one too. */
  successor?: Replacement;
}

const NONE = { replacementId: null, replacementUrl: null, replacementTitle: null };
const FIELDS = { link: "replacement", title: "replacementTitle" };

/** A link that Cairn lacks is added only when the review is published, since adding it makes it public. */
export async function chooseReplacement(
  input: ReviewInput,
  caller: Permitted,
): Promise<Result<ChosenReplacement>> {
  const { replacement: link, replacementTitle: title } = input;
  if (!isWarning(input.verdict) || !link) return ok({ columns: NONE });
  const found = input.published ? await findOrAddItem(caller, { link, title }, FIELDS) : await findItem(link);
  if (!found.ok) return found.fields ? found : failField(FIELDS.link, found.message);
  if (typeof found.value === "string")
    return ok({ columns: { ...NONE, replacementUrl: found.value, replacementTitle: title ?? null } });

  const { id } = found.value;
  if (id === input.contentId) return failField(FIELDS.link, "That is the item under review.");
  const [row] = await db().execute<{ shown: Replacement | null }>(
    sql`select ${replacementWithId(sql`${id}::int`, caller.now)} as shown`,
  );
  if (!row?.shown) {
    const cause = "it is hidden, off topic or dead, or a review warns against it and offers nothing instead";
    return failField(FIELDS.link, `Readers cannot be sent to that item: ${cause}.`);
  }
  if (row.shown.id === input.contentId)
    return failField(FIELDS.link, "A review of that item sends readers back to this one.");
  return ok({
    columns: { ...NONE, replacementId: id },
    successor: row.shown.id === id ? undefined : row.shown,
  });
}

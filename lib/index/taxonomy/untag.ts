import { sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { content } from "@/db/schema";

/** Within `writingContent`. Takes a tag that no longer exists off every post, and out of reviewers' corrections. */
export async function untag(
  tx: Transaction,
  list: "django" | "python" | "packages",
  tag: string,
): Promise<void> {
  const corrected = sql`jsonb_set(corrections, array[${list}], (corrections -> ${list}::text) - ${tag}::text)`;
  await tx
    .update(content)
    .set({
      [list]: sql`array_remove(${content[list]}, ${tag})`,
      corrections: sql`case when corrections ? ${list} then ${corrected} else corrections end`,
    })
    .where(sql`${content[list]} @> array[${tag}]`);
}

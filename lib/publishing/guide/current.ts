import { sql, type SQL } from "drizzle-orm";
import { content } from "@/db/schema";
import { versionRank } from "@/lib/analysis/version-order";
import type { View } from "@/lib/index/content/item";
import { currentRank } from "@/lib/index/taxonomy/support-status";

/** Works on the reader's release, or else the latest, and with packages that are still kept. */
export function isCurrent({ release, taxonomy, now }: View): SQL {
  const rank = release ? versionRank(release.version) : currentRank(taxonomy.django, now);
  return sql`((${content.brokenFrom} <= ${rank} or ${content.worksFrom} > ${rank}) is not true
    and ${content.retiredPackages} = '{}')`;
}

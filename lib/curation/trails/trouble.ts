import { and, eq, sql, type SQL } from "drizzle-orm";
import { exclusively } from "@/db/locks";
import { content, sources, trails, trailSteps, users } from "@/db/schema";
import { isWarnedAgainst } from "@/lib/index/content/verdict";
import { hasPage } from "@/lib/index/content/visible";
import { readTaxonomy, type Taxonomy } from "@/lib/index/taxonomy/read";
import { currentRank } from "@/lib/index/taxonomy/support-status";
import { mailAdmins, queueMail } from "@/lib/people/mail/queue";
import { siteLink } from "@/lib/platform/settings";

export const TROUBLES = {
  withdrawn: "It is no longer shown on Cairn, so readers do not see this step.",
  dead: "Its link has stopped working.",
  warned: "A reviewer advises against it.",
  outdated: "It uses something that Django has since removed.",
} as const;

export type Trouble = keyof typeof TROUBLES;

/** What is wrong with a step, for a query that joins it to `content` and `sources`. */
export function troubleOf(taxonomy: Taxonomy, now: Date): SQL<Trouble | null> {
  return sql`case
    when not ${hasPage(now)} then 'withdrawn'
    when not ${content.active} then 'dead'
    when ${isWarnedAgainst(now)} then 'warned'
    when ${content.brokenFrom} <= ${currentRank(taxonomy.django, now)} then 'outdated' end`;
}

/** Tells owners of each new trouble on their published trails, once. Returns how many there were. */
export function flagTroubledSteps(now: Date): Promise<number> {
  return exclusively("trails", async (tx) => {
    const trouble = troubleOf(await readTaxonomy(tx), now);
    const changed = await tx
      .select({ trail: trails, contentId: content.id, title: content.title, trouble, owner: users })
      .from(trailSteps)
      .innerJoin(trails, eq(trails.id, trailSteps.trailId))
      .innerJoin(content, eq(content.id, trailSteps.contentId))
      .innerJoin(sources, eq(sources.id, content.sourceId))
      .leftJoin(users, eq(users.id, trails.ownerId))
      .where(and(trails.published, sql`${trouble} is distinct from ${trailSteps.reportedTrouble}`));

    for (const { trail, contentId, title, trouble, owner } of changed) {
      const step = and(eq(trailSteps.trailId, trail.id), eq(trailSteps.contentId, contentId));
      await tx.update(trailSteps).set({ reportedTrouble: trouble }).where(step);
      if (!trouble) continue;
      const mail = {
        subject: `A step of “${trail.title}” needs a look`,
        body: `${title}\n${TROUBLES[trouble]}\n\nEdit the trail: ${siteLink(`/review/trails/${trail.id}`)}\n`,
      };
      await (owner?.role ? queueMail(tx, owner.email, mail, now) : mailAdmins(tx, mail, now));
    }
    return changed.filter(({ trouble }) => trouble).length;
  });
}

import { and, eq, isNull } from "drizzle-orm";
import { z } from "zod";
import type { Transaction } from "@/db/connection";
import { content, reports, sources, type Content } from "@/db/schema";
import { writingContent } from "@/lib/index/content/lock";
import { refreshPosts } from "@/lib/index/content/reanalyse";
import { switchSource } from "@/lib/intake/sources/manage";
import { aboutContent, aboutSource, recordAudit } from "@/lib/people/audit-log";
import { queueMail } from "@/lib/people/mail/queue";
import { privileged, type Permitted } from "@/lib/people/permissions";
import { fail, ok } from "@/lib/platform/result";
import { siteOf } from "@/lib/reading/addresses";
import { field } from "@/lib/reading/typed-input";
import { outcomeMail } from "./mails";

const closing = z.object({
  id: field.id,
  /** What to do about it, if anything. */
  remedy: field.optional(z.enum(["hide", "deactivate"])),
  answer: field.line(1000),
});

/** An author hears the outcome. The reporter's contact has then served its purpose, and is dropped. */
export const closeReport = privileged("admin", closing, ({ id, remedy, answer }, caller) =>
  writingContent(async (tx) => {
    const { now } = caller;
    const [open] = await tx
      .select({ report: reports, post: content, source: sources })
      .from(reports)
      .innerJoin(content, eq(content.id, reports.contentId))
      .innerJoin(sources, eq(sources.id, content.sourceId))
      .where(and(eq(reports.id, id), isNull(reports.closedAt)));
    if (!open) return fail("not_found", "That report is closed already.");
    const { report, post, source } = open;
    const isAuthors = report.reason === "author";

    if (remedy === "hide")
      await hide(tx, caller, post, isAuthors ? "Its author asked." : `Reported: ${report.reason}.`);
    if (remedy === "deactivate") {
      await switchSource(tx, source, false, now);
      await recordAudit(tx, caller, "source.deactivate", aboutSource(source));
    }
    await tx.update(reports).set({ closedAt: now, contact: null }).where(eq(reports.id, id));
    await recordAudit(tx, caller, "report.close", aboutContent(post), `${report.reason} ${answer}`.trim());

    if (isAuthors && report.contact) {
      // It may have been taken off by hand, or after another report.
      const isSourceOff = remedy === "deactivate" || !source.active;
      const granted = isSourceOff || remedy === "hide" || post.hiddenReason !== null;
      const more = isSourceOff ? `Nothing from “${source.title}” is shown on Cairn any longer.` : undefined;
      const aim = `to take “${post.title}” off Django Cairn`;
      const mail = outcomeMail({ site: siteOf(post.url), aim, granted, answer, more });
      await queueMail(tx, report.contact, { ...mail, sourceId: source.id }, now);
    }
    const remedies = {
      hide: " The post is off the site.",
      deactivate: ` “${source.title}” is off the site.`,
    };
    return ok(`Closed the report on “${post.title}”.${remedy ? remedies[remedy] : ""}`);
  }),
);

async function hide(tx: Transaction, caller: Permitted, post: Content, hiddenReason: string): Promise<void> {
  await tx.update(content).set({ hiddenReason }).where(eq(content.id, post.id));
  await refreshPosts(tx, [post.id], caller.now);
  await recordAudit(tx, caller, "content.hide", aboutContent(post), hiddenReason);
}

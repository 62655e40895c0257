import { and, eq, isNull, ne } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/connection";
import { content, reports, sources } from "@/db/schema";
import { hasPage } from "@/lib/index/content/visible";
import { mailAdmins } from "@/lib/people/mail/queue";
import { privileged } from "@/lib/people/permissions";
import { limitRate, type Visitor } from "@/lib/people/rate-limit";
import { fail, ok, type Result } from "@/lib/platform/result";
import { siteLink } from "@/lib/platform/settings";
import { REPORT_REASONS, type ReportReason } from "@/lib/platform/vocabulary";
import { field, parseInput } from "@/lib/reading/typed-input";

const QUEUE_LENGTH = 100;

/** These should not wait for an admin's next visit. */
const URGENT: Partial<Record<ReportReason, string>> = {
  conduct: "Code of Conduct report",
  author: "Author's request for removal",
};

const reportInput = z.object({
  contentId: field.id,
  reason: z.enum(REPORT_REASONS, "Choose a reason."),
  details: field.paragraphs(2000),
  contact: field.optional(field.email),
  fax: field.honeypot,
});

export async function reportProblem({ client, now }: Visitor, input: unknown): Promise<Result> {
  const parsed = parseInput(reportInput, input);
  if (!parsed.ok) return parsed;
  const { contentId, reason, details, contact } = parsed.value;
  const allowed = await limitRate("report", { client, contact }, now);
  if (!allowed.ok) return allowed;

  return db().transaction(async (tx) => {
    const [item] = await tx
      .select({ title: content.title })
      .from(content)
      .innerJoin(sources, eq(sources.id, content.sourceId))
      .where(and(eq(content.id, contentId), hasPage(now)));
    if (!item) return fail("not_found", "That item is no longer shown on Cairn.");
    // Reviewers read nominations, and have no need of an address.
    const kept = reason === "nominate" ? undefined : contact;
    await tx.insert(reports).values({ contentId, reason, details, contact: kept, createdAt: now });
    if (URGENT[reason]) {
      const body = `A report on “${item.title}” is waiting: ${siteLink("/admin#reports")}\n`;
      await mailAdmins(tx, { subject: `${URGENT[reason]}: ${item.title}`, body }, now);
    }
    return ok();
  });
}

export const listOpenReports = privileged("admin", z.object({}), async () =>
  ok(
    await db()
      .select({ report: reports, title: content.title, url: content.url, source: sources.title })
      .from(reports)
      .innerJoin(content, eq(content.id, reports.contentId))
      .innerJoin(sources, eq(sources.id, content.sourceId))
      .where(and(isNull(reports.closedAt), ne(reports.reason, "nominate")))
      .orderBy(reports.id)
      .limit(QUEUE_LENGTH),
  ),
);

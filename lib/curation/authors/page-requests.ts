import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/connection";
import { authors, pageRequests } from "@/db/schema";
import { authorAt } from "@/lib/index/authors/bylines";
import { switchHidden } from "@/lib/index/authors/edit";
import { writingContent } from "@/lib/index/content/lock";
import { aboutAuthor, recordAudit } from "@/lib/people/audit-log";
import { mailAdmins, queueMail } from "@/lib/people/mail/queue";
import { privileged } from "@/lib/people/permissions";
import { limitRate, type Visitor } from "@/lib/people/rate-limit";
import { fail, ok, type Result } from "@/lib/platform/result";
import { siteLink } from "@/lib/platform/settings";
import { field, parseInput } from "@/lib/reading/typed-input";
import { outcomeMail } from "../moderation/mails";

const QUEUE_LENGTH = 100;

const asking = z.object({
  slug: field.line(200),
  contact: field.email,
  details: field.paragraphs(2000),
  fax: field.honeypot,
});

/** Anyone can send this, so the page stays until an admin has decided. */
export async function askForPageToGo({ client, now }: Visitor, input: unknown): Promise<Result> {
  const parsed = parseInput(asking, input);
  if (!parsed.ok) return parsed;
  const { slug, contact, details } = parsed.value;
  const allowed = await limitRate("request", { client, contact }, now);
  if (!allowed.ok) return allowed;

  return writingContent(async (tx) => {
    const [author] = await tx
      .select()
      .from(authors)
      .where(eq(authors.id, authorAt(slug)));
    if (!author) return fail("not_found", "That page has gone already.");
    const request = { authorId: author.id, contact, details };
    const isSame = and(
      eq(pageRequests.authorId, author.id),
      eq(pageRequests.contact, contact),
      eq(pageRequests.details, details),
    );
    if ((await tx.$count(pageRequests, isSame)) > 0) return ok();
    await tx.insert(pageRequests).values({ ...request, createdAt: now });
    const body = `A request about the page of “${author.name}” is waiting: ${siteLink("/admin#page-requests")}\n`;
    await mailAdmins(tx, { subject: `Request for a page to go: ${author.name}`, body }, now);
    return ok();
  });
}

export const listPageRequests = privileged("admin", z.object({}), async () =>
  ok(
    await db()
      .select({ request: pageRequests, author: authors })
      .from(pageRequests)
      .innerJoin(authors, eq(authors.id, pageRequests.authorId))
      .orderBy(pageRequests.id)
      .limit(QUEUE_LENGTH),
  ),
);

/** Its sender hears the outcome. The request then goes, and their address with it. */
export const decidePageRequest = privileged(
  "admin",
  z.object({ id: field.id, granted: field.flag, answer: field.line(1000) }),
  ({ id, answer, ...decision }, caller) =>
    writingContent(async (tx): Promise<Result<string>> => {
      const [request] = await tx.delete(pageRequests).where(eq(pageRequests.id, id)).returning();
      const [author] = request ? await tx.select().from(authors).where(eq(authors.id, request.authorId)) : [];
      if (!request || !author) return fail("not_pending", "That has been decided already.");
      // It may have been hidden by hand, or after another request.
      const granted = decision.granted || author.hidden;
      if (granted) await switchHidden(tx, caller, author, true);
      const aim = "for the page to go";
      const action = granted ? "request.grant" : "request.decline";
      await recordAudit(tx, caller, action, aboutAuthor(author), `A request ${aim}. ${answer}`.trim());
      const mail = outcomeMail({ site: "an author’s page", aim, granted, answer });
      await queueMail(tx, request.contact, mail, caller.now);
      return ok(`The page of ${author.name} ${granted ? "is hidden" : "stays"}. The sender will be mailed.`);
    }),
);

import { and, eq, isNull, sql } from "drizzle-orm";
import { z } from "zod";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { content, sourceRequests, sources, suggestions, type Source, type SourceRequest } from "@/db/schema";
import { writingContent } from "@/lib/index/content/lock";
import { refreshPosts } from "@/lib/index/content/reanalyse";
import { switchArchive } from "@/lib/intake/archive/manage";
import { applyDetails, switchSource } from "@/lib/intake/sources/manage";
import { siteInMail } from "@/lib/intake/sources/site-in-mail";
import { aboutSource, recordAudit } from "@/lib/people/audit-log";
import { queueMail } from "@/lib/people/mail/queue";
import { privileged } from "@/lib/people/permissions";
import { fail, ok, type Result } from "@/lib/platform/result";
import { siteLink } from "@/lib/platform/settings";
import { field } from "@/lib/reading/typed-input";
import { outcomeMail } from "../moderation/mails";
import { REQUEST_AIMS } from "./ask";

const QUEUE_LENGTH = 100;

function openRequests(tx: Queryable, id?: number) {
  return tx
    .select({
      request: sourceRequests,
      suggestion: suggestions,
      source: sources,
      post: { title: content.title, hiddenReason: content.hiddenReason },
    })
    .from(sourceRequests)
    .innerJoin(suggestions, eq(suggestions.id, sourceRequests.suggestionId))
    .innerJoin(sources, eq(sources.id, suggestions.sourceId))
    .leftJoin(content, eq(content.id, sourceRequests.contentId))
    .where(and(isNull(sourceRequests.decidedAt), id ? eq(sourceRequests.id, id) : undefined))
    .orderBy(sourceRequests.id)
    .limit(QUEUE_LENGTH);
}

export const listOpenRequests = privileged("admin", z.object({}), async () => ok(await openRequests(db())));

/** Granting a request also does what it asks. */
export const decideRequest = privileged(
  "admin",
  z.object({ id: field.id, granted: field.flag, answer: field.line(1000) }),
  ({ id, granted, answer }, caller) =>
    writingContent(async (tx): Promise<Result<string>> => {
      const { now } = caller;
      const [open] = await openRequests(tx, id);
      if (!open) return fail("not_pending", "That has been decided already.");
      const { request, suggestion, source } = open;
      const done = granted ? await carryOut(tx, request, source, now) : ok();
      if (!done.ok) return fail(done.code, done.message);
      await tx
        .update(sourceRequests)
        .set({ decidedAt: now, granted, answer: answer || null })
        .where(eq(sourceRequests.id, id));
      const aim = REQUEST_AIMS[request.kind];
      await recordAudit(
        tx,
        caller,
        granted ? "request.grant" : "request.decline",
        aboutSource(source),
        [`A request ${aim}.`, done.value, answer].filter(Boolean).join(" "),
      );
      if (suggestion.contact) {
        const page = `Your private page about it: ${siteLink(`/suggest/${suggestion.token}`)}`;
        const mail = outcomeMail({
          site: siteInMail({ ...suggestion, url: source.siteUrl ?? source.url }, true),
          aim,
          granted,
          answer,
          more: page,
        });
        await queueMail(tx, suggestion.contact, { ...mail, sourceId: source.id }, now);
      }
      const told = suggestion.contact ? " Its sender will be mailed." : "";
      return ok(`${granted ? "Granted" : "Declined"} the request ${aim}, about “${source.title}”.${told}`);
    }),
);

async function carryOut(
  tx: Transaction,
  request: SourceRequest,
  source: Source,
  now: Date,
): Promise<Result<string | void>> {
  const { kind, contentId, title, url } = request;
  if (kind === "correction")
    return applyDetails(tx, source, { title: title ?? source.title, url: url ?? source.url }, now);
  if (kind === "removal") await switchSource(tx, source, false, now);
  if (kind === "no_archive") await switchArchive(tx, source.id, false, now);
  if (kind === "show_post" && contentId) await showPost(tx, contentId, now);
  return ok();
}

async function showPost(tx: Transaction, id: number, now: Date): Promise<void> {
  const corrections = sql`${content.corrections} || '{"onTopic": true}'`;
  await tx.update(content).set({ corrections, hiddenReason: null }).where(eq(content.id, id));
  await refreshPosts(tx, [id], now);
}

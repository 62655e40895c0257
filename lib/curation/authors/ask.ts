import { and, eq, inArray, isNull } from "drizzle-orm";
import { z } from "zod";
import type { Queryable } from "@/db/connection";
import { content, sourceRequests } from "@/db/schema";
import { writingSources } from "@/lib/intake/sources/create";
import { mailAdmins } from "@/lib/people/mail/queue";
import { limitRate, type Visitor } from "@/lib/people/rate-limit";
import { fail, failField, ok, type Result } from "@/lib/platform/result";
import { siteLink } from "@/lib/platform/settings";
import { REQUEST_KINDS, type RequestKind } from "@/lib/platform/vocabulary";
import { field, parseInput } from "@/lib/reading/typed-input";
import { holdCause, type HoldCause } from "./held-back";
import { findSuggested, wasAlreadyKnown, type Suggested } from "./status";

/** What each request is for, to follow "a request". */
export const REQUEST_AIMS: Record<RequestKind, string> = {
  correction: "for a correction",
  show_post: "for a post to be shown",
  no_archive: "for the archive not to be read",
  removal: "for removal",
};

/** The other causes pass by themselves, once the link works or the day comes. */
export const OVERRULABLE: HoldCause[] = ["off_topic", "hidden"];

const requestInput = z.object({
  token: field.line(200),
  kind: z.enum(REQUEST_KINDS, "Choose what you are asking for."),
  contentId: field.optional(field.id),
  title: field.optional(field.line(200)),
  url: field.optional(field.address),
  details: field.paragraphs(2000),
});

type Asked = z.output<typeof requestInput>;
type Particulars = Pick<Asked, "contentId" | "title" | "url">;

/** Records a request from a suggester's private page, and tells the admins. */
export async function askAboutSource({ client, now }: Visitor, input: unknown): Promise<Result> {
  const parsed = parseInput(requestInput, input);
  if (!parsed.ok) return parsed;
  const { token, kind, details } = parsed.value;
  const allowed = await limitRate("request", { client, contact: token }, now);
  if (!allowed.ok) return allowed;

  return writingSources(async (tx) => {
    const suggested = await findSuggested(tx, token);
    if (!suggested?.source.active)
      return fail("not_shown", "This source is not shown on Cairn, so there is nothing to change.");
    const particulars = await particularsOf(tx, parsed.value, suggested, now);
    if (!particulars.ok) return particulars;
    const { suggestion, source } = suggested;
    const { contentId } = particulars.value;
    const isSame = and(
      eq(sourceRequests.suggestionId, suggestion.id),
      eq(sourceRequests.kind, kind),
      contentId ? eq(sourceRequests.contentId, contentId) : undefined,
      isNull(sourceRequests.decidedAt),
    );
    if (kind !== "correction" && (await tx.$count(sourceRequests, isSame)) > 0)
      return fail("duplicate", "You have asked for that already, and an admin has yet to decide.");
    await tx
      .insert(sourceRequests)
      .values({ suggestionId: suggestion.id, kind, details, ...particulars.value, createdAt: now });
    const body = `A request about “${source.title}” is waiting: ${siteLink("/admin#requests")}\n`;
    await mailAdmins(
      tx,
      { subject: `Request ${REQUEST_AIMS[kind]}: ${source.title}`, body, sourceId: source.id },
      now,
    );
    return ok();
  });
}

/** Keeps only what this kind of request uses, and refuses one that could change nothing. */
async function particularsOf(
  tx: Queryable,
  asked: Asked,
  { suggestion, source }: Suggested,
  now: Date,
): Promise<Result<Particulars>> {
  if (asked.kind === "correction") {
    const title = asked.title === source.title ? undefined : asked.title;
    const url = asked.url === source.url ? undefined : asked.url;
    return title || url || asked.details ? ok({ title, url }) : failField("details", "Say what is wrong.");
  }
  if (asked.kind === "show_post") {
    const { contentId = 0 } = asked;
    const causes = wasAlreadyKnown(suggestion) ? ["off_topic"] : OVERRULABLE;
    const isHeld = and(
      eq(content.id, contentId),
      eq(content.sourceId, source.id),
      inArray(holdCause(now), causes),
    );
    return (await tx.$count(content, isHeld)) > 0
      ? ok({ contentId })
      : fail("not_held", "That post is not being held back.");
  }
  if (asked.kind === "no_archive" && (!source.readsArchive || source.type === "manual"))
    return fail("not_read", "Cairn does not read this source’s archive.");
  return ok({});
}

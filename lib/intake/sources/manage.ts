import { and, eq, isNull, sql } from "drizzle-orm";
import { z } from "zod";
import type { Transaction } from "@/db/connection";
import { archives, content, outbox, sources, suggestions, type Source } from "@/db/schema";
import { recountCitedBy } from "@/lib/index/citations/record";
import { writingContent } from "@/lib/index/content/lock";
import { markStale } from "@/lib/index/content/reanalyse";
import { aboutSource, recordAudit } from "@/lib/people/audit-log";
import { describeChanges, ownChanges, wasField } from "@/lib/people/edits";
import { privileged, type Permitted } from "@/lib/people/permissions";
import { fail, failField, ok, type Result } from "@/lib/platform/result";
import { KINDS, SOURCE_TYPES } from "@/lib/platform/vocabulary";
import { siteOf } from "@/lib/reading/addresses";
import { field } from "@/lib/reading/typed-input";
import { fetchSource } from "../fetching/fetch-source";
import { FETCH_STATE_RESET, READ_AGAIN } from "../fetching/state";
import { addressColumns, findSource, rememberSourceAddress } from "./create";
import { hideStrays, showStrays } from "./ruled-out";

const whichSource = z.object({ id: field.id });

/** Runs a change to a source, which may touch its content too, and records it with the detail it gives. */
export function changingSource(
  caller: Permitted,
  id: number,
  action: string,
  change: (tx: Transaction, source: Source) => Promise<Result<string | void>>,
): Promise<Result> {
  return writingContent(async (tx) => {
    const [source] = await tx.select().from(sources).where(eq(sources.id, id));
    if (!source) return fail("not_found", "That source no longer exists.");
    const result = await change(tx, source);
    if (!result.ok) return result;
    await recordAudit(tx, caller, action, aboutSource(source), result.value ?? undefined);
    return ok();
  });
}

const sourceDetails = whichSource.extend({
  title: field.requiredLine(200, "Give it a title."),
  url: field.address,
  siteUrl: field.optional(field.address),
  type: z.enum(SOURCE_TYPES),
  kind: z.enum(KINDS),
  scope: z.enum(["filter", "everything"]),
  aggregator: field.flag,
  was: wasField,
});

type Details = Pick<Source, "title" | "url" | "siteUrl" | "type" | "kind" | "scope" | "aggregator">;

export const editSource = privileged(
  "admin",
  sourceDetails,
  ({ id, was, siteUrl = null, ...details }, caller) =>
    changingSource(caller, id, "source.edit", async (tx, before) => {
      const changes = ownChanges(before, { ...details, siteUrl }, was);
      return changes.ok ? applyDetails(tx, before, changes.value, caller.now) : changes;
    }),
);

/** Within `writingContent`. Says what changed. */
export async function applyDetails(
  tx: Transaction,
  before: Source,
  details: Partial<Details>,
  now: Date,
): Promise<Result<string>> {
  const after = { ...before, ...details };
  if (after.url !== before.url && after.siteUrl === before.siteUrl)
    after.siteUrl = homeAfterMove(before, after);
  const { id, url, siteUrl } = after;
  const other = await findSource(tx, url);
  if (other && other.id !== id) return failField("url", `“${other.title}” has that address already.`);
  const changed = (Object.keys(details) as (keyof Details)[]).filter((name) => after[name] !== before[name]);
  const reread = changed.includes("kind") || changed.includes("aggregator");
  const fetchState = changed.includes("url") ? FETCH_STATE_RESET : reread && READ_AGAIN;

  await rememberSourceAddress(tx, before, url);
  await tx
    .update(sources)
    .set({ ...details, ...addressColumns(url, siteUrl), ...fetchState })
    .where(eq(sources.id, id));
  // What its archive covers is worked out again.
  await tx.update(archives).set({ nextLook: now }).where(eq(archives.sourceId, id));
  await passOnToContent(tx, before, after);
  await recountCitedBy(tx, eq(content.sourceId, id), now);
  return ok(describeChanges(before, { ...details, siteUrl }));
}

/** A blog with no feed is its home page. A feed that leaves its home page's domain will say where that is now. */
function homeAfterMove({ url, siteUrl }: Source, after: Source): string | null {
  if (after.type === "site") return after.url;
  const hasLeft = siteOf(after.url) !== siteOf(url) && siteOf(siteUrl ?? "") === siteOf(url);
  return after.type === "feed" && hasLeft ? null : siteUrl;
}

/** What readers would notice changes at once; the search index follows in the background. */
async function passOnToContent(
  tx: Transaction,
  before: Source,
  after: Pick<Source, "title" | "scope" | "kind">,
): Promise<void> {
  const own = eq(content.sourceId, before.id);
  if (after.scope !== before.scope) {
    const guess = sql`(select (analysis #>> '{onTopic,value}')::boolean from content_texts where content_id = ${content.id})`;
    const onTopic = sql`coalesce((corrections ->> 'onTopic')::boolean, ${after.scope === "everything"} or ${guess})`;
    await tx.update(content).set({ onTopic }).where(own);
  }
  if (after.kind !== before.kind) {
    await tx
      .update(content)
      .set({ kind: after.kind })
      .where(sql`${own} and kind = ${before.kind} and 'kind' <> all(edited)`);
  }
  if (after.title !== before.title || after.scope !== before.scope || after.kind !== before.kind)
    await markStale(tx, own);
}

/** Within `writingContent`. A blog's posts go and come back with it, even those that came in by another way. */
export async function switchSource(
  tx: Transaction,
  source: Source,
  active: boolean,
  now: Date,
): Promise<void> {
  await setActive(tx, source.id, active, now);
  await (active ? showStrays(tx, source, now) : hideStrays(tx, source, now, now));
}

async function setActive(tx: Transaction, id: number, active: boolean, now: Date): Promise<void> {
  await tx.update(sources).set({ active }).where(eq(sources.id, id));
  await recountCitedBy(tx, eq(content.sourceId, id), now);
}

export const setSourceActive = privileged(
  "admin",
  whichSource.extend({ active: field.flag }),
  ({ id, active }, caller) =>
    changingSource(caller, id, active ? "source.reactivate" : "source.deactivate", async (tx, source) => {
      if (source.status !== "approved") return fail("not_approved", "Approve this source first.");
      await switchSource(tx, source, active, caller.now);
      return ok();
    }),
);

export const setSourcePaused = privileged(
  "admin",
  whichSource.extend({ paused: field.flag }),
  ({ id, paused }, caller) =>
    changingSource(caller, id, paused ? "source.pause" : "source.resume", async (tx) => {
      await tx.update(sources).set({ paused }).where(eq(sources.id, id));
      return ok();
    }),
);

export const fetchSourceNow = privileged("admin", whichSource, ({ id }, { now }) => fetchSource(id, now));

/** Takes the contact out of the source, its suggestions and the outbox. */
export const deleteContact = privileged("admin", whichSource, ({ id }, caller) =>
  changingSource(caller, id, "source.delete_contact", async (tx) => {
    await tx.update(sources).set({ contact: null }).where(eq(sources.id, id));
    await tx.update(suggestions).set({ contact: null }).where(eq(suggestions.sourceId, id));
    await tx.delete(outbox).where(eq(outbox.sourceId, id));
    return ok();
  }),
);

export const deleteSource = privileged(
  "admin",
  whichSource.extend({ confirm: field.flag.refine(Boolean, "Tick the box to confirm.") }),
  ({ id }, caller) =>
    changingSource(caller, id, "source.delete", async (tx) => {
      // Out of view first, so that its citations are uncounted while its links are still known.
      await setActive(tx, id, false, caller.now);
      // Mail that has yet to leave would go with the source.
      await tx
        .update(outbox)
        .set({ sourceId: null })
        .where(and(eq(outbox.sourceId, id), isNull(outbox.sentAt)));
      await tx.delete(sources).where(eq(sources.id, id));
      return ok();
    }),
);

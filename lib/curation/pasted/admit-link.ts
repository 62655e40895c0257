import { and, desc, eq, not, or, sql } from "drizzle-orm";
import { db, type Queryable } from "@/db/connection";
import { sources, type Source } from "@/db/schema";
import { findByAddress } from "@/lib/index/content/addresses";
import { lockContent } from "@/lib/index/content/lock";
import { PRECEDENCE } from "@/lib/index/content/source-precedence";
import { readLink } from "@/lib/intake/imports/add-link";
import { insertLink } from "@/lib/intake/imports/insert-link";
import { admit } from "@/lib/intake/sources/add";
import { findSource, writingSources } from "@/lib/intake/sources/create";
import { siteName } from "@/lib/intake/sources/describe";
import { aboutContent, recordAudit } from "@/lib/people/audit-log";
import type { Permitted } from "@/lib/people/permissions";
import { fail, ok, type Result } from "@/lib/platform/result";
import { addressKey, withoutTracking } from "@/lib/reading/addresses";

/** Adds a link on a reviewer's word. That approves the one link, and nothing else on its site. */
export async function admitLink(
  caller: Permitted,
  url: string,
  typedTitle?: string,
): Promise<Result<{ id: number }>> {
  // Asked before the request too: a site that was taken off is not visited.
  const allowed = await homeFor(db(), url);
  if (!allowed.ok) return allowed;
  const read = await readLink(url);
  if (!read.ok && read.code === "forbidden") return read;
  const link = read.ok ? read.value : { url };
  const title = typedTitle ?? link.page?.title;
  if (!title) return fail("untitled", read.ok ? "That page has no title." : read.message);

  return writingSources(async (tx): Promise<Result<{ id: number }>> => {
    await lockContent(tx);
    const known = await findByAddress(tx, link.url);
    if (known) return ok(known);
    const home = await homeFor(tx, link.url);
    if (!home.ok) return home;
    // Under the link's own address, which leaves the site's free for whoever suggests the whole blog.
    const own = {
      url: withoutTracking(link.url),
      siteUrl: new URL("/", link.url).href,
      title: siteName(link),
      type: "manual",
      origin: "admin",
      status: "approved",
    } as const;
    const source = home.value ?? (await admit(tx, caller, own)).source;
    const chosen = { ...link, title, precedence: PRECEDENCE.listed };
    const added = await insertLink(tx, source, chosen, { title: typedTitle }, caller.now);
    if (added.ok) await recordAudit(tx, caller, "content.paste", aboutContent(added.value), link.url);
    return added;
  });
}

/** The approved source that a link belongs under, if any. An admin's word against its site stands. */
async function homeFor(tx: Queryable, url: string): Promise<Result<Source | undefined>> {
  const itself = await findSource(tx, url);
  if (itself && itself.type !== "manual")
    return fail(
      "whole_source",
      `That is the address of “${itself.title}” as a whole. Paste one of its posts.`,
    );
  const isOnSite = sql`starts_with(${`${addressKey(url)}/`}, rtrim(${sources.siteKey}, '/') || '/')`;
  // A declined link says nothing of the rest of its site.
  const speaksForSite = or(eq(sources.status, "approved"), sql`${sources.type} <> 'manual'`);
  const onSite = await tx
    .select()
    .from(sources)
    .where(and(isOnSite, speaksForSite, not(sources.aggregator)))
    .orderBy(desc(sql`length(${sources.siteKey})`), sql`${sources.type} = 'manual'`, sources.id);
  const decided = [...(itself ? [itself] : []), ...onSite].find(({ status }) => status !== "pending");
  if (decided && !decided.active) {
    const verb = decided.status === "declined" ? "declined" : "deactivated";
    return fail("ruled_out", `An admin has ${verb} “${decided.title}”, so only an admin can add this.`);
  }
  // One that is waiting as a suggestion is approved by `admit`, which tells its suggester.
  return ok(itself?.status === "pending" ? undefined : decided);
}

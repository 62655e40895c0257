import { eq } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/connection";
import { sources, type Source } from "@/db/schema";
import { findByAddress } from "@/lib/index/content/addresses";
import { writingContent } from "@/lib/index/content/lock";
import { PRECEDENCE } from "@/lib/index/content/source-precedence";
import { aboutContent, recordAudit } from "@/lib/people/audit-log";
import { privileged, type Permitted } from "@/lib/people/permissions";
import { failField, ok, type Result } from "@/lib/platform/result";
import { KINDS } from "@/lib/platform/vocabulary";
import { readPage } from "@/lib/reading/pages/read-page";
import { field } from "@/lib/reading/typed-input";
import { admit } from "../sources/add";
import { findSource, writingSources } from "../sources/create";
import { siteName } from "../sources/describe";
import { getEitherScheme } from "../sources/locate";
import { insertLink, type Link } from "./insert-link";

const contentInput = z.object({
  url: field.address,
  /** Without one, the item goes under a manual source for its site. */
  sourceId: field.optional(field.id),
  title: field.optional(field.line(300)),
  description: field.optional(field.line(600)),
  author: field.optional(field.line(200)),
  posted: field.optional(field.day),
  kind: field.optional(z.enum(KINDS)),
});

/** Adds one link. Whatever is left blank is filled in from its page. */
export const addContent = privileged("admin", contentInput, async ({ url, sourceId, ...typed }, caller) => {
  const known = await findByAddress(db(), url);
  if (known) return failField("url", `That is in the index already, as “${known.title}”.`);
  const read = await readLink(url);
  const link = read.ok ? read.value : { url };
  if (!read.ok && read.code === "forbidden") return failField("url", read.message);
  const title = typed.title ?? link.page?.title;
  if (!title)
    return failField(
      "title",
      `${read.ok ? "The page has no title." : read.message} Type a title to add it anyway.`,
    );

  const source = sourceId ? await sourceById(sourceId) : await sourceForSite(link, caller);
  if (source?.status !== "approved") return failField("sourceId", "Choose a source that is approved.");
  // A talk that was put under its conference stays there when a channel's feed lists it too.
  const precedence = sourceId ? PRECEDENCE.curated : PRECEDENCE.listed;
  return writingContent(async (tx) => {
    const added = await insertLink(tx, source, { ...link, title, precedence }, typed, caller.now);
    if (added.ok) await recordAudit(tx, caller, "content.add", aboutContent(added.value));
    return added;
  });
});

export async function readLink(url: string): Promise<Result<Link>> {
  const answer = await getEitherScheme(url);
  return answer.ok
    ? ok({ url: answer.value.movedTo ?? answer.value.asked, page: readPage(answer.value) })
    : answer;
}

async function sourceById(id: number): Promise<Source | undefined> {
  return (await db().select().from(sources).where(eq(sources.id, id)))[0];
}

async function sourceForSite(link: Link, caller: Permitted): Promise<Source> {
  const url = new URL("/", link.url).href;
  const wanted = {
    url,
    siteUrl: url,
    title: siteName(link),
    type: "manual",
    origin: "admin",
    status: "approved",
  } as const;
  return (await findSource(db(), url)) ?? (await writingSources((tx) => admit(tx, caller, wanted))).source;
}

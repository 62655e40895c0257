import { eq } from "drizzle-orm";
import { z } from "zod";
import { db, type Transaction } from "@/db/connection";
import { content, sources, type Content, type EditableField, type Source } from "@/db/schema";
import { aboutContent, recordAudit } from "@/lib/accounts/audit";
import { privileged } from "@/lib/accounts/privileged";
import { readCatalogue } from "@/lib/catalogue/read";
import { addressKey, withoutTracking } from "@/lib/feeds/addresses";
import { readPage } from "@/lib/feeds/read-page";
import type { Page } from "@/lib/feeds/types";
import { videoAddress } from "@/lib/feeds/videos";
import { field } from "@/lib/input";
import { fail, failField, ok, type Result } from "@/lib/result";
import { findOrCreateSource, writingSources } from "@/lib/sources/create";
import { getEitherScheme } from "@/lib/sources/locate";
import { KINDS } from "@/lib/vocabulary";
import { findByAddress } from "./addresses";
import { analyserFor } from "./derive";
import { writingContent } from "./lock";
import { STANDING } from "./standing";
import { insertPosts, prepare } from "./write";

type Typed = Partial<Pick<Content, Exclude<EditableField, "url">>>;

interface Link {
  url: string;
  page?: Page;
}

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

  const source = sourceId ? await sourceById(sourceId) : await sourceForSite(link, caller.now);
  if (source?.status !== "approved") return failField("sourceId", "Choose a source that is approved.");
  return writingContent(async (tx) => {
    const added = await insertLink(tx, source, { ...link, title }, typed, caller.now);
    if (added.ok) await recordAudit(tx, caller, "content.add", aboutContent(added.value));
    return added;
  });
});

/** Adds the page that a just-approved source stands for. If it cannot be read, the suggested title serves. */
export async function addSuggestedLink(source: Source, now: Date): Promise<void> {
  const read = await readLink(source.url);
  const link = read.ok ? read.value : { url: source.url };
  // The source was named after the post, but it is shown as the place that the post is from.
  const title = siteName(link);
  await writingContent(async (tx) => {
    await tx.update(sources).set({ title }).where(eq(sources.id, source.id));
    await insertLink(tx, { ...source, title }, { ...link, title: link.page?.title ?? source.title }, {}, now);
  });
}

async function readLink(url: string): Promise<Result<Link>> {
  const answer = await getEitherScheme(url);
  return answer.ok
    ? ok({ url: answer.value.movedTo ?? answer.value.asked, page: readPage(answer.value) })
    : answer;
}

function siteName({ url, page }: Link): string {
  return page?.siteName ?? new URL(url).hostname.replace(/^www\./, "");
}

async function sourceById(id: number): Promise<Source | undefined> {
  return (await db().select().from(sources).where(eq(sources.id, id)))[0];
}

async function sourceForSite(link: Link, now: Date): Promise<Source> {
  const url = new URL("/", link.url).href;
  const wanted = { url, title: siteName(link), type: "manual", origin: "admin", status: "approved" } as const;
  return (await writingSources((tx) => findOrCreateSource(tx, wanted, now))).source;
}

async function insertLink(
  tx: Transaction,
  source: Source,
  { url, page, title }: Link & { title: string },
  typed: Typed,
  now: Date,
): Promise<Result<{ id: number; title: string }>> {
  if (await findByAddress(tx, url)) return fail("duplicate", "That is in the index already.");
  const body = page?.body ?? { text: "", code: [], links: [] };
  const draft = {
    sourceId: source.id,
    url: withoutTracking(url),
    urlKey: addressKey(url),
    title,
    description: typed.description ?? page?.description ?? "",
    author: typed.author ?? page?.author ?? null,
    kind: typed.kind ?? (videoAddress(new URL(url)) ? "talk" : source.kind),
    posted: typed.posted ?? page?.published ?? now,
    durationSeconds: null,
    suppliedBy: "page" as const,
    guid: null,
    fingerprint: "",
    standing: STANDING.listed,
    textLength: body.text.length,
  };
  // A person chose it, which settles whether it is on topic.
  const corrections = { onTopic: true };
  const edited = (Object.keys(typed) as (keyof Typed)[]).filter((name) => typed[name] !== undefined);
  await insertPosts(
    tx,
    [prepare({ draft, body, tags: [], corrections, source }, analyserFor(await readCatalogue(tx)))],
    now,
  );
  const [row] = await tx
    .update(content)
    .set({ corrections, edited })
    .where(eq(content.urlKey, draft.urlKey))
    .returning();
  return row ? ok(row) : fail("not_found", "It could not be stored.");
}

import { eq } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/connection";
import { sources, type Source } from "@/db/schema";
import { readPost } from "@/lib/analysis/post";
import { analyserFor } from "@/lib/index/content/findings";
import { readTaxonomy } from "@/lib/index/taxonomy/read";
import { privileged } from "@/lib/people/permissions";
import { counted } from "@/lib/platform/plurals";
import { fail, ok } from "@/lib/platform/result";
import { settings } from "@/lib/platform/settings";
import { field } from "@/lib/reading/typed-input";
import { scopeOf } from "../archive/scope";
import type { FeedPost } from "../archive/section-feeds";
import { isPyVideo } from "../imports/pyvideo-archive";
import { locate } from "./locate";
import { extentOf } from "./settle";

const PREVIEW_ENTRIES = 8;

export interface Preview {
  /** What approving it lets in, in a sentence or two. */
  extent: string;
  total: number;
  onTopic: number;
  entries: { url: string; title: string; published: Date | null; onTopic: boolean }[];
}

/** What a source would bring if it were fetched now. Nothing is stored. */
export const previewSource = privileged("admin", z.object({ id: field.id }), async ({ id }, { now }) => {
  const [source] = await db().select().from(sources).where(eq(sources.id, id));
  if (!source) return fail("not_found", "No such source.");
  if (isPyVideo(source)) {
    const extent = "Cairn downloads PyVideo's data each month, and keeps the talks on Django.";
    return ok<Preview>({ extent, total: 0, onTopic: 0, entries: [] });
  }
  const found = await locate(source.url, { startOnly: true, extent: await extentOf(source) });
  if (!found.ok) return found;
  if (found.value.type === "site") {
    const extent = `A whole blog, which has no feed. ${archiveOf({ ...source, type: "site" }, [])}`;
    return ok<Preview>({ extent, total: 0, onTopic: 0, entries: [] });
  }
  if (found.value.type === "manual") {
    const { url, page } = found.value;
    const entry = { url, title: page.title ?? source.title, published: page.published, onTopic: true };
    return ok<Preview>({ extent: "Only this one page.", total: 1, onTopic: 1, entries: [entry] });
  }
  const { feed } = found.value;
  const { analyse } = analyserFor(await readTaxonomy());
  const entries = feed.entries.map(({ url, title, summary, tags, published, body }) => {
    const details = { url, title, tags, description: summary, kind: source.kind, posted: published ?? now };
    const onTopic = source.scope === "everything" || analyse(readPost(details, body)).onTopic.value;
    return { url, title, published, onTopic };
  });
  const onTopic = entries.filter((entry) => entry.onTopic).length;
  const posts = `${feed.isPartial ? "the first " : ""}${counted(entries.length, "post")}`;
  const archive = archiveOf({ ...source, siteUrl: source.siteUrl ?? feed.siteUrl }, feed.entries);
  const extent = `All of the feed “${feed.title}”, now and in future. Of ${posts} in it, ${onTopic} would be on topic. ${archive}`;
  return ok<Preview>({ extent, total: entries.length, onTopic, entries: entries.slice(0, PREVIEW_ENTRIES) });
});

function archiveOf(source: Source, posts: FeedPost[]): string {
  const scope = scopeOf(source, posts);
  if (!scope.ok || settings().CAIRN_ARCHIVE === "off") return "No other page is read.";
  const { origin, path, folders = [path], beyond, withWritings, listPath, home, tag } = scope.value;
  if (listPath === "") return `Cairn also takes the older posts tagged “${tag}”.`;
  if (listPath) return `Cairn also takes the older posts that ${home} lists.`;
  const places = new Intl.ListFormat("en").format([
    ...folders.map((folder) => origin + folder),
    ...(withWritings ? ["any other folder of writings, such as /til/"] : []),
  ]);
  return `Cairn takes every post under ${places}${beyond ? ", and those that its lists show elsewhere on the site" : ""}.`;
}

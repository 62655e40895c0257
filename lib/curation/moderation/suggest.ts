import { and, eq, ne } from "drizzle-orm";
import { z } from "zod";
import { db, type Queryable } from "@/db/connection";
import { sources, suggestions, type Source } from "@/db/schema";
import { findByAddress } from "@/lib/index/content/addresses";
import { findOrCreateSource, findSource, writingSources } from "@/lib/intake/sources/create";
import { describeSource, describeUnread } from "@/lib/intake/sources/describe";
import { locate, type Located } from "@/lib/intake/sources/locate";
import { objectionTo, ruledOutBlogs } from "@/lib/intake/sources/ruled-out";
import { randomToken } from "@/lib/people/accounts/secret";
import { mailAdmins } from "@/lib/people/mail/queue";
import { limitRate, type Visitor } from "@/lib/people/rate-limit";
import { fail, failField, ok, type Result } from "@/lib/platform/result";
import { EXTENTS, type Extent } from "@/lib/platform/vocabulary";
import { addressKey } from "@/lib/reading/addresses";
import { field, parseInput } from "@/lib/reading/typed-input";
import { findingOf, foundNothing } from "./finding";
import { suggestionMail } from "./mails";

const suggestionInput = z.object({
  url: field.address,
  title: field.requiredLine(200, "Say what it is called."),
  contact: field.email,
  reason: field.paragraphs(2000).refine(Boolean, "Write a sentence for the admins."),
  extent: field.optional(z.enum(EXTENTS, "Choose the whole blog, or only this page.")),
  /** The slug of a source that is shown, from someone who wants its private page to ask for a change. */
  about: field.optional(field.line(100)),
  /** Sends it though Cairn found nothing there. */
  anyway: field.flag,
  fax: field.honeypot,
});

/** Records a suggestion and tells the admins. Gives the token of its status link. */
export async function suggestSource({ client, now }: Visitor, input: unknown): Promise<Result<string>> {
  const parsed = parseInput(suggestionInput, input);
  if (!parsed.ok) return parsed;
  const { url, title, contact, reason, extent, about, anyway } = parsed.value;
  const allowed = await limitRate("suggest", { client, contact }, now);
  if (!allowed.ok) return allowed;

  const [named] = about
    ? await db()
        .select()
        .from(sources)
        .where(and(eq(sources.slug, about), sources.active))
    : [];
  const known = named ?? (await sourceKnownBy(db(), url, extent));
  // A site that only has links added by hand may yet have a feed to offer.
  const found =
    named || (known && known.type !== "manual") ? undefined : await locate(url, { startOnly: true, extent });
  if (found?.ok === false && found.code === "forbidden") {
    return failField("url", "Cairn is not allowed to fetch from that address. Is it on a private network?");
  }
  if (found?.ok === false && found.code === "own_feed") return failField("url", found.message);
  const checked = findingOf(found);
  // A site that is down today is still worth an admin's look, if its suggester says so.
  if (foundNothing(checked) && !known && !anyway) {
    const message = `Cairn found nothing to read there. ${checked.finding} Correct the address, or send it anyway.`;
    return { ...fail("nothing_found", message), fields: { url: "Check this address." } };
  }
  const located = found?.ok ? found.value : undefined;
  if (located?.type === "manual" && extent === "blog")
    return failField(
      "url",
      "That is one article, and it names no feed. For the whole blog, give its home page.",
    );
  if (located?.type === "manual" && located.couldBeBlog && !known)
    return failField("extent", "That could be one page or a whole blog. Say which you mean.");
  const described = located ? describeSource(located) : describeUnread(url, extent);

  return writingSources(async (tx) => {
    const existing =
      (await sourceKnownAs(tx, located, extent)) ?? (located?.type === "feed" ? undefined : known);
    const { source, created } = existing
      ? { source: existing, created: false }
      : await findOrCreateSource(
          tx,
          { ...described, title, contact, origin: "suggestion", status: "pending" },
          now,
        );
    const objection = objectionTo(source, await ruledOutBlogs(tx));
    const suggestion = {
      sourceId: source.id,
      token: randomToken(),
      url,
      title,
      contact,
      reason,
      ...checked,
      createdAt: now,
    };
    await tx
      .insert(suggestions)
      .values({ ...suggestion, decidedAt: source.status === "pending" ? null : now });
    await mailAdmins(tx, suggestionMail(suggestion, source, created, objection), now);
    return ok(suggestion.token);
  });
}

/** The source whose feed, home page or post is at this address. */
async function sourceKnownBy(tx: Queryable, url: string, extent?: Extent): Promise<Source | undefined> {
  const byFeed = await findSource(tx, url);
  if (byFeed) return byFeed;
  const post = await findByAddress(tx, url);
  const isHomeOfFeed = and(eq(sources.siteKey, addressKey(url)), ne(sources.type, "manual"));
  if (!post && extent === "page") return undefined;
  const which = post ? eq(sources.id, post.sourceId) : isHomeOfFeed;
  return (await tx.select().from(sources).where(which).orderBy(sources.id).limit(1))[0];
}

async function sourceKnownAs(
  tx: Queryable,
  located: Located | undefined,
  extent?: Extent,
): Promise<Source | undefined> {
  if (!located) return undefined;
  const selfUrl = located.type === "feed" ? located.feed.selfUrl : null;
  return (await sourceKnownBy(tx, located.url, extent)) ?? (selfUrl ? findSource(tx, selfUrl) : undefined);
}

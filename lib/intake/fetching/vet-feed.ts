import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, type HeldChange, type Source } from "@/db/schema";
import { fail, type Failure } from "@/lib/platform/result";
import { siteOf } from "@/lib/reading/addresses";
import type { Feed } from "@/lib/reading/types";
import { findSource } from "../sources/create";
import { changeOfVoice } from "./change-of-voice";
import { suspectedTakeover, withSites, type Known, type Seen } from "./takeover";

export interface Held extends Failure<"held"> {
  change: HeldChange;
}

/** A source that was filled by an import is known by the posts that it already has. */
export async function knownOf(source: Source): Promise<Known> {
  if (source.postSites) return { ...source, postSites: source.postSites };
  const posts = await db().select({ url: content.url }).from(content).where(eq(content.sourceId, source.id));
  return {
    ...source,
    postSites: withSites(
      [],
      posts.map(({ url }) => siteOf(url)),
    ),
  };
}

export async function duplicateOrTakeover(
  source: Source,
  known: Known,
  seen: Seen,
  feed?: Feed,
): Promise<Failure | Held | null> {
  const twin = seen.url === source.url ? undefined : await findSource(db(), seen.url);
  if (twin && twin.id !== source.id) {
    return fail(
      "duplicate",
      `The feed has moved to ${seen.url}, which is already the source “${twin.title}”.`,
    );
  }
  const voice = feed && (await changeOfVoice(source, feed));
  const reason = [suspectedTakeover(known, seen), voice?.reason].filter(Boolean).join(" ");
  if (!reason) return null;
  return {
    ...fail("held", reason),
    change: {
      ...seen,
      postSites: withSites(known.postSites, seen.postSites),
      feedTitle: feed?.title,
      spamTitles: voice?.spamTitles,
    },
  };
}

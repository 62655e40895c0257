import { eq } from "drizzle-orm";
import { z } from "zod";
import { sources } from "@/db/schema";
import { aboutSource, recordAudit } from "@/lib/people/audit-log";
import { privileged } from "@/lib/people/permissions";
import { fail, ok } from "@/lib/platform/result";
import { siteOf } from "@/lib/reading/addresses";
import { field } from "@/lib/reading/typed-input";
import { writingSources } from "../sources/create";
import { fetchSource } from "./fetch-source";
import { readdress } from "./record";
import { FETCH_STATE_RESET } from "./state";

/** Accepts the change that the admin was shown, and no later one, then fetches. */
export const releaseHold = privileged("admin", z.object({ id: field.id }), async ({ id }, caller) => {
  const released = await writingSources(async (tx) => {
    const [source] = await tx.select().from(sources).where(eq(sources.id, id)).for("no key update");
    if (!source?.holdReason) return fail("not_held", "That source is not on hold.");
    const { url, servedFrom, postSites } = source.heldChange ?? source;
    const { feedTitle = source.feedTitle, spamTitles = [] } = source.heldChange ?? {};
    const acceptedTitles = [...(source.acceptedTitles ?? []), ...spamTitles];

    // A home page on the domain that the feed has left is learnt again from the feed.
    const siteHasMoved =
      siteOf(url) !== siteOf(source.url) && siteOf(source.siteUrl ?? "") === siteOf(source.url);
    if (!(await readdress(tx, source, url, siteHasMoved ? null : source.siteUrl))) {
      return fail("duplicate", `Another source already has the address ${url}.`);
    }
    await tx
      .update(sources)
      .set({ ...FETCH_STATE_RESET, servedFrom, postSites, feedTitle, acceptedTitles })
      .where(eq(sources.id, id));
    await recordAudit(tx, caller, "source.release", aboutSource(source), source.holdReason);
    return ok();
  });
  if (!released.ok) return released;
  const fetched = await fetchSource(id, caller.now);
  return fetched.ok
    ? fetched
    : fail(fetched.code, `The hold is released, but the fetch failed. ${fetched.message}`);
});

import { z } from "zod";
import { db, type Transaction } from "@/db/connection";
import { type Source } from "@/db/schema";
import { storeEntries } from "@/lib/index/content/store";
import { aboutSource, recordAudit } from "@/lib/people/audit-log";
import { privileged, type Permitted } from "@/lib/people/permissions";
import { failField, ok } from "@/lib/platform/result";
import { SOURCE_TYPES } from "@/lib/platform/vocabulary";
import { field } from "@/lib/reading/typed-input";
import { findOrCreateSource, findSource, writingSources, type NewSource } from "./create";
import { recordDecision } from "./decision";
import { describeSource } from "./describe";
import { locateBlog } from "./locate";
import { objectionTo, ruledOutBlogs } from "./ruled-out";
import { widenToSite } from "./widen";

export interface Admitted {
  source: Source;
  created: boolean;
  /** Why it was left waiting, though approval was asked for. */
  objection?: string;
}

/**
 * Creates the source, or finds it. One that was waiting is approved if `asked` is. A declined one stays so, and
 * another way in to a blog that was ruled out waits for an admin.
 */
export async function admit(tx: Transaction, caller: Permitted, asked: NewSource): Promise<Admitted> {
  const candidate = { siteUrl: null, ...asked, status: "pending" as const };
  const known = await findSource(tx, asked.url);
  const isUndecided =
    asked.type !== "manual" && (!known || known.status === "pending" || known.type === "manual");
  const objection = isUndecided ? objectionTo(candidate, await ruledOutBlogs(tx)) : undefined;
  const wanted = objection ? candidate : asked;
  const { source, created } = await findOrCreateSource(tx, wanted, caller.now);
  if (created) await recordAudit(tx, caller, "source.add", aboutSource(source), source.status);
  const approves = source.status === "pending" && wanted.status === "approved";
  // Its home page was once added as a single link, and is now approved as a whole blog.
  const widens = source.type === "manual" && wanted.type === "site" && wanted.status === "approved";
  const current = widens ? await widenToSite(tx, source, caller.now) : source;
  return {
    source: approves ? await recordDecision(tx, caller, current, "approved") : current,
    created,
    objection,
  };
}

const sourceInput = z.object({
  url: field.address,
  title: field.line(200),
  type: z.enum(SOURCE_TYPES).default("feed"),
  approve: field.flag,
});

/** Takes a feed's address, a page that advertises one, or the home page of a blog with none. */
export const addSource = privileged("admin", sourceInput, async ({ url, title, type, approve }, caller) => {
  // A known feed is left to the fetcher, which watches for one that has moved or changed hands.
  const isKnown = (await findSource(db(), url))?.type === "feed";
  const found = type !== "manual" && !isKnown ? await locateBlog(url) : undefined;
  if (found?.ok === false) return failField("url", found.message);
  const described = found ? describeSource(found.value) : { url, type, title, siteUrl: url };
  const status = approve ? "approved" : "pending";
  const admitted = await writingSources((tx) =>
    admit(tx, caller, { ...described, title: title || described.title, origin: "admin", status }),
  );
  const isFresh = admitted.source.status === "approved" && !admitted.source.lastChecked;
  const tally =
    found?.value.type === "feed" && isFresh
      ? await storeEntries(admitted.source, found.value.feed.entries, caller.now)
      : undefined;
  return ok({ ...admitted, added: tally?.added ?? 0 });
});

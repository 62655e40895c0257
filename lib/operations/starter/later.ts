import { eq } from "drizzle-orm";
import { db, type Queryable } from "@/db/connection";
import { auditLog } from "@/db/schema";
import { PYVIDEO } from "@/lib/intake/imports/pyvideo-archive";
import { findOrCreateSource, writingSources, type NewSource } from "@/lib/intake/sources/create";
import { aboutSource, CAIRN, recordAudit } from "@/lib/people/audit-log";

const OFFER = "source.offer";

/** Starter sources that a site may be older than. Add new ones here. Their addresses have not been checked on the live web. */
// prettier-ignore
const LATER_STARTERS: Omit<NewSource, "origin" | "status">[] = [
  { title: "PyVideo", siteUrl: "https://pyvideo.org/", url: "https://github.com/pyvideo/data/archive/refs/heads/main.zip", ...PYVIDEO },
  { title: "Django Brew", siteUrl: "https://djangobrew.com/", url: "https://feeds.buzzsprout.com/2326928.rss", type: "feed", kind: "podcast", scope: "everything" },
  { title: "Running in Production", siteUrl: "https://runninginproduction.com/", url: "https://runninginproduction.com/podcast/feed.xml", type: "feed", kind: "podcast" },
  { title: "Full Stack Python", siteUrl: "https://www.fullstackpython.com/", url: "https://www.fullstackpython.com/feeds/all.atom.xml", type: "feed" },
  { title: "LearnDjango", siteUrl: "https://learndjango.com/tutorials/", url: "https://learndjango.com/tutorials/", type: "site", scope: "everything" },
  { title: "Photon Designer", siteUrl: "https://photondesigner.com/articles/", url: "https://photondesigner.com/articles/", type: "site" },
];

/** The audit log remembers each offer, through a backup too, so that a deleted source does not come back. */
async function notYetOffered(tx: Queryable): Promise<typeof LATER_STARTERS> {
  const offers = await tx.select({ url: auditLog.detail }).from(auditLog).where(eq(auditLog.action, OFFER));
  return LATER_STARTERS.filter(({ url }) => !offers.some((offer) => offer.url === url));
}

/** Adds them as pending. One that the site has already stays as it is. */
export async function offerLaterStarters(now: Date): Promise<void> {
  if ((await notYetOffered(db())).length === 0) return;
  await writingSources(async (tx) => {
    for (const starter of await notYetOffered(tx)) {
      const { source } = await findOrCreateSource(
        tx,
        { ...starter, origin: "starter", status: "pending" },
        now,
      );
      await recordAudit(tx, { actor: CAIRN, now }, OFFER, aboutSource(source), starter.url);
    }
  });
}

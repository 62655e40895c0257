import { z } from "zod";
import { storeEntries } from "@/lib/index/content/store";
import { privileged } from "@/lib/people/permissions";
import { fail, failField, ok } from "@/lib/platform/result";
import { readOpml } from "@/lib/reading/read-opml";
import { field } from "@/lib/reading/typed-input";
import { admit } from "../sources/add";
import { writingSources } from "../sources/create";
import { describeSource } from "../sources/describe";
import { readOthersFeed } from "../sources/own-feed";

const bytes = z.instanceof(Uint8Array, { error: "Choose a file." });

/** Stores a saved feed under an approved source. `base` is the address that it came from. */
export const importFeed = privileged(
  "admin",
  z.object({ bytes, base: field.optional(field.address) }),
  async ({ bytes, base }, caller) => {
    const read = await readOthersFeed({ bytes, url: base });
    if (!read.ok) return read;
    const feed = read.value;
    const firstPost = feed.entries[0]?.url;
    // Given only a site's address, the fetcher looks for the feed there.
    const url = base ?? feed.selfUrl ?? feed.siteUrl ?? (firstPost && new URL("/", firstPost).href);
    if (!url)
      return fail("no_address", "The feed does not say where it is from. Give its address with --base.");

    const described = describeSource({ type: "feed", url, feed });
    const { source, objection } = await writingSources((tx) =>
      admit(tx, caller, { ...described, origin: "admin", status: "approved" }),
    );
    if (objection) return fail("ruled_out", `${objection} It waits for approval in /admin.`);
    if (source.status !== "approved")
      return fail("declined", `“${source.title}” was declined. Reopen it in /admin first.`);
    return ok({
      source: source.slug,
      ...(await storeEntries(source, feed.entries, caller.now)),
      skipped: feed.skipped,
    });
  },
);

/** Adds each feed of an OPML list as an approved source, due at once. */
export const importOpml = privileged("admin", z.object({ bytes }), async ({ bytes }, caller) => {
  const list = readOpml({ bytes });
  if (!list.ok) return failField("bytes", list.message);
  const tally = { added: 0, unchanged: 0, skipped: [...list.value.skipped] };
  for (const feed of list.value.feeds) {
    const { source, created, objection } = await writingSources((tx) =>
      admit(tx, caller, { ...feed, type: "feed", origin: "admin", status: "approved" }),
    );
    if (source.status === "declined") tally.skipped.push(`“${source.title}” was declined earlier.`);
    else if (objection) tally.skipped.push(`“${source.title}” waits for approval. ${objection}`);
    else tally[created ? "added" : "unchanged"] += 1;
  }
  return ok(tally);
});

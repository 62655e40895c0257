import { db } from "@/db/connection";
import { fetchHistory, oauthAccounts, sourceAliases, contentAliases } from "@/db/schema";
import { askAboutSource } from "@/lib/curation/authors/ask";
import { askForPageToGo } from "@/lib/curation/authors/page-requests";
import { reportProblem } from "@/lib/curation/moderation/reports";
import { suggestSource } from "@/lib/curation/moderation/suggest";
import { saveReview } from "@/lib/curation/reviews/save";
import { setSkipped } from "@/lib/curation/reviews/skips";
import { createTrail, editTrail } from "@/lib/curation/trails/edit";
import { addStep } from "@/lib/curation/trails/steps";
import { chooseForWeek } from "@/lib/curation/week-choices";
import { nameAuthor } from "@/lib/index/authors/signatures";
import { correctTags } from "@/lib/index/content/correct";
import { hideContent } from "@/lib/index/content/edit";
import { addTopic } from "@/lib/index/taxonomy/edit";
import { deleteSource } from "@/lib/intake/sources/manage";
import { makeCaller, makePost, makeSource, NOW, unwrap } from "@/tests/support/factories";
import { makeManual } from "@/tests/support/manuals";

export const AWKWARD = 'Café 🐴 "quoted" back\\slash \\ud800 {a,b} NULL\ttab\nline\u2028separator';

/** A small, invented index with a row in every table that is backed up. */
export async function makeSampleIndex() {
  const admin = await makeCaller("admin");
  const reviewer = await makeCaller("reviewer");
  unwrap(await addTopic(admin, { name: "Ponies", description: "Posts about ponies.", aliases: "" }));
  const blog = await makeSource({ title: "Pony Notes", url: "https://pony.example/feed.xml" });
  const post = (slug: string, title: string, text: string) =>
    makePost({ url: `https://pony.example/${slug}/`, title, text, code: [AWKWARD] }, blog);
  const queries = await post("queries", "Fewer queries", `Use select_related in a Django view. ${AWKWARD}`);
  const forms = await post("forms", "Calm forms", "A Django ModelForm, step by step.");
  const hidden = await post("old", "An old advert", "Django mugs for sale.");
  await makePost({
    url: "https://other.example/links/",
    title: "Good links",
    author: "Sample Writer",
    links: [queries.url],
  });

  const review = { contentId: queries.id, level: "beginner", published: true, mustRead: true };
  unwrap(await saveReview(reviewer, { ...review, review: "A sample review, about marmalade." }));
  const warning = {
    ...review,
    contentId: forms.id,
    mustRead: false,
    verdict: "outdated",
    replacement: queries.url,
  };
  unwrap(await saveReview(reviewer, { ...warning, review: "A sample warning." }));
  unwrap(await setSkipped(reviewer, { contentId: hidden.id, skipped: true }));
  const pick = { week: "2026-W49", item: queries.url, choice: "picked", note: "A sample line." };
  unwrap(await chooseForWeek(reviewer, pick));
  unwrap(await chooseForWeek(reviewer, { ...pick, item: forms.url, choice: "left_out" }));
  unwrap(await correctTags(reviewer, { id: forms.id, topics: ["ponies"], django: "4.2", python: "" }));
  unwrap(await hideContent(admin, { id: hidden.id, reason: "An advert." }));

  const details = { title: "Pony basics", goal: "Ride off.", level: "beginner" };
  const { id: trailId } = unwrap(await createTrail(reviewer, details));
  for (const { url } of [forms, queries])
    unwrap(await addStep(reviewer, { trailId, item: url, note: "Next." }));
  unwrap(await editTrail(reviewer, { ...details, trailId, published: true }));

  const visitor = { client: "127.0.0.1", now: NOW };
  const suggestion = { url: blog.url, title: blog.title, contact: "reader@example.org", reason: "Ponies." };
  const token = unwrap(await suggestSource(visitor, suggestion));
  unwrap(await askAboutSource(visitor, { token, kind: "correction", title: "Pony Press", details: AWKWARD }));
  unwrap(await reportProblem(visitor, { contentId: queries.id, reason: "nominate" }));
  unwrap(await reportProblem(visitor, { contentId: forms.id, reason: "conduct", details: "A sample." }));

  unwrap(await nameAuthor(admin, { sourceId: blog.id, name: "Pony Keeper" }));
  unwrap(
    await askForPageToGo(visitor, { slug: "sample-writer", contact: "writer@example.org", details: AWKWARD }),
  );

  const account = { userId: admin.actor.id, type: "oauth", provider: "github", providerAccountId: "1" };
  await db().insert(oauthAccounts).values(account);
  await db().insert(sourceAliases).values({ urlKey: "pony.example/rss", sourceId: blog.id });
  await db().insert(contentAliases).values({ urlKey: "pony.example/p/1", contentId: queries.id });
  await db().insert(fetchHistory).values({ sourceId: blog.id, at: NOW, ok: true, message: "3 added." });

  await makeManual("pony-tools", null, { "saddles/": "<h1>Saddles</h1><p>How to fit one.</p>" });

  const deleted = await makeSource();
  unwrap(await deleteSource(admin, { id: deleted.id, confirm: true }));
  return { admin, deletedSourceId: deleted.id };
}

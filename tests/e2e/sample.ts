import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, sources } from "@/db/schema";
import { askAboutSource } from "@/lib/curation/authors/ask";
import { reportProblem } from "@/lib/curation/moderation/reports";
import { suggestSource } from "@/lib/curation/moderation/suggest";
import { saveReview } from "@/lib/curation/reviews/save";
import { slugify } from "@/lib/index/slug";
import { makeCaller, makePost, makeSource, unwrap } from "@/tests/support/factories";
import { makeManual } from "@/tests/support/manuals";
import { makeReview } from "@/tests/support/reviews";

/** A small index, beside the starter data, with one of everything that a page can show. */
export async function loadSample() {
  const now = new Date();
  const [reviewer, blog] = [await makeCaller("reviewer", now), await makeSource({ title: "Pony Notes" })];
  const review = async ({ id }: { id: number }, level: string) => {
    const text =
      "Worth it for `select_related` alone.\n\n```\nBook.objects.select_related('author').filter(published__year__gte=2020)\n```";
    unwrap(
      await saveReview(reviewer, { contentId: id, level, review: text, mustRead: true, published: true }),
    );
  };

  const testing = await makePost({ title: "Your first Django test", tags: ["testing"] }, blog);
  const orm = await makePost({ title: "Inside the Django ORM compiler", tags: ["orm"] }, blog);
  await review(testing, "beginner");
  await review(orm, "expert");
  await makePost({
    title: "Zero-downtime migrations",
    kind: "talk",
    author: "Ann Lee, Иван Петров",
    tags: ["migrations"],
    durationSeconds: 1800,
    links: [orm.url],
  });
  await makePost({ title: "Upgrading to Django 5.0 and 5.1 on Python 3.12" });
  const outdated = await makePost({
    title: "Routing with regular expressions",
    code: ["from django.conf.urls import url"],
  });
  const warner = await makeReview(outdated, { verdict: "outdated", replacement: orm.url }, now);
  const awkward = await makePost({
    title: `${"Unbreakable_".repeat(12)} جانغو 长城`,
    summary: "",
    author: "W".repeat(90),
    url: `https://${"long".repeat(14)}.example/`,
  });
  const dead = await makePost();
  await db()
    .update(content)
    .set({ active: false, linkProblem: "It answers 404." })
    .where(eq(content.id, dead.id));
  await makePost(
    { title: "My sourdough recipe", summary: "Bread for my family on holiday." },
    await makeSource({ scope: "filter" }),
  );
  await db()
    .update(sources)
    .set({ failures: 3, lastError: "It answers 500." })
    .where(eq(sources.id, blog.id));

  await makeManual("django", "5.2", {
    "ponies/": `<h1>Ponies</h1><h2 id="long">${"Ponies_".repeat(20)}</h2><p>Of ponies.</p>`,
  });

  const visitor = { client: "sample", now };
  unwrap(await reportProblem(visitor, { contentId: awkward.id, reason: "dead", details: "Gone." }));
  const token = unwrap(
    await suggestSource(visitor, {
      url: `new.example/${"x".repeat(90)}`,
      title: "New",
      reason: "Good.",
      contact: "a@example.org",
    }),
  );
  const authors = unwrap(
    await suggestSource(visitor, { url: blog.url, title: "Mine", reason: "Mine.", contact: "b@example.org" }),
  );
  unwrap(await askAboutSource(visitor, { token: authors, kind: "correction", title: "Pony Press" }));
  return { blog, orm, outdated, awkward, dead, token, authors, reviewer: slugify(warner.actor.name) };
}

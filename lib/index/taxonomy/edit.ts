import { eq, sql } from "drizzle-orm";
import { z } from "zod";
import { content, topics } from "@/db/schema";
import { recordAudit } from "@/lib/people/audit-log";
import { describeChanges, ownChanges, wasField } from "@/lib/people/edits";
import { privileged } from "@/lib/people/permissions";
import { fail, failField, ok, type Result } from "@/lib/platform/result";
import { field } from "@/lib/reading/typed-input";
import { writingContent } from "../content/lock";
import { slugify } from "../slug";
import { readTaxonomy } from "./read";

// Each change here alters the analysis stamp, so stored content is reanalysed in the background.

const topicInput = z.object({
  name: field.requiredLine(60, "Give the topic a name."),
  description: field.requiredLine(200, "Describe it in a line."),
  aliases: field.commaList(1000),
});

export const addTopic = privileged("admin", topicInput, (topic, caller) =>
  writingContent(async (tx): Promise<Result> => {
    const slug = slugify(topic.name);
    if (!slug) return failField("name", "The name needs some Latin letters or digits, for its address.");
    const [added] = await tx
      .insert(topics)
      .values({ ...topic, slug, edited: true })
      .onConflictDoNothing()
      .returning();
    if (!added) return failField("name", "There is a topic of that name already.");
    await recordAudit(tx, caller, "topic.add", { subject: topic.name, path: `/topics/${slug}` });
    return ok();
  }),
);

/** Its address stays, for those who link to it. */
export const editTopic = privileged(
  "admin",
  topicInput.extend({ slug: field.line(100), was: wasField }),
  ({ slug, was, ...typed }, caller) =>
    writingContent(async (tx): Promise<Result> => {
      const known = (await readTaxonomy(tx)).topics;
      const topic = known.find((one) => one.slug === slug);
      if (!topic) return fail("not_found", "That topic has been merged into another.");
      const changes = ownChanges(topic, typed, was);
      if (!changes.ok) return changes;
      if (known.some((other) => other !== topic && other.name.toLowerCase() === typed.name.toLowerCase()))
        return failField("name", "There is a topic of that name already.");
      const detail = describeChanges(topic, changes.value);
      if (!detail) return ok();
      await tx
        .update(topics)
        .set({ ...changes.value, edited: true })
        .where(eq(topics.slug, slug));
      await recordAudit(tx, caller, "topic.edit", { subject: topic.name, path: `/topics/${slug}` }, detail);
      return ok();
    }),
);

export const mergeTopics = privileged(
  "admin",
  z.object({ from: field.line(100), into: field.line(100) }),
  (slugs, caller) =>
    writingContent(async (tx): Promise<Result> => {
      const known = (await readTaxonomy(tx)).topics;
      const [from, into] = [slugs.from, slugs.into].map((wanted) =>
        known.find(({ slug }) => slug === wanted),
      );
      if (!from) return failField("from", "Choose the topic to merge.");
      if (!into || into === from) return failField("into", "Choose another topic to merge it into.");

      const aliases = [...new Set([...into.aliases, from.slug, from.name, ...from.aliases])];
      await tx.update(topics).set({ aliases, edited: true }).where(eq(topics.slug, into.slug));
      await tx
        .update(topics)
        .set({ mergedInto: into.slug, edited: true })
        .where(sql`${from.slug} in (slug, merged_into)`);
      const retagged = sql`case when ${into.slug} = any(topics) then array_remove(topics, ${from.slug})
      else array_replace(topics, ${from.slug}, ${into.slug}) end`;
      const corrections = sql`case when corrections ? 'topics'
      then jsonb_set(corrections, '{topics}', to_jsonb(${retagged})) else corrections end`;
      await tx
        .update(content)
        .set({ topics: retagged, corrections })
        .where(sql`topics @> array[${from.slug}]`);
      await recordAudit(
        tx,
        caller,
        "topic.merge",
        { subject: into.name, path: `/topics/${into.slug}` },
        `Took in ${from.name}`,
      );
      return ok();
    }),
);

import { eq, sql } from "drizzle-orm";
import { z } from "zod";
import { content, releases, topics } from "@/db/schema";
import { recordAudit } from "@/lib/people/audit-log";
import { privileged } from "@/lib/people/permissions";
import { failField, ok, type Result } from "@/lib/platform/result";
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

const dayOrMonth = field
  .line(10)
  .refine(
    (date) => z.iso.date().safeParse(date.padEnd(10, "-01")).success && date.length >= 7,
    "Enter YYYY-MM-DD, or YYYY-MM.",
  );

const isFeatureRelease = (version: string): boolean => /^(\d{1,2}\.\d{1,2}|20\d\d)$/.test(version);

const releaseInput = z.object({
  project: z.enum(["django", "python"]),
  version: field.line(10).refine(isFeatureRelease, "Enter a feature release, such as 6.2 or 2030."),
  released: dayOrMonth,
  endOfSupport: field.optional(dayOrMonth).transform((date) => date ?? null),
  lts: field.flag,
  python: field
    .commaList(100)
    .refine(
      (versions) => versions.every(isFeatureRelease),
      "Enter versions with commas between them, such as 3.13, 3.14.",
    ),
  /** Set by the form that shows what is known already, so that a new entry cannot wipe it. */
  replace: field.flag,
});

/** Adds a release, or replaces what is known of one. */
export const saveRelease = privileged("admin", releaseInput, ({ replace, ...release }, caller) =>
  writingContent(async (tx): Promise<Result> => {
    if (release.endOfSupport && release.endOfSupport < release.released.slice(0, release.endOfSupport.length))
      return failField("endOfSupport", "Support cannot end before the release.");
    const known = (await readTaxonomy(tx))[release.project];
    if (!replace && known.some(({ version }) => version === release.version))
      return failField("version", "That release is listed already. Choose it in the list to change it.");
    const values = { ...release, edited: true };
    await tx
      .insert(releases)
      .values(values)
      .onConflictDoUpdate({ target: [releases.project, releases.version], set: values });
    await recordAudit(tx, caller, "release.save", {
      subject: `${release.project} ${release.version}`,
      path: "/admin/releases",
    });
    return ok();
  }),
);

import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { exclusively } from "@/db/locks";
import { trails, trailSteps } from "@/db/schema";
import { freeSlug, slugify } from "@/lib/index/slug";
import { readTaxonomy } from "@/lib/index/taxonomy/read";
import { recordAudit } from "@/lib/people/audit-log";
import { describeChanges, ownChanges, wasField } from "@/lib/people/edits";
import { privileged } from "@/lib/people/permissions";
import { pick } from "@/lib/platform/pick";
import { fail, failField, ok } from "@/lib/platform/result";
import { LEVELS } from "@/lib/platform/vocabulary";
import { field, parseInput } from "@/lib/reading/typed-input";
import { changingTrail, editableBy } from "./access";
import { selectTrails, stepsOf } from "./read";
import { isStep, note, stepsInOrder } from "./steps";

const whichTrail = z.object({ trailId: field.id });

const slugOf = (title: string): string => slugify(title) || "trail";

const details = z.object({
  title: field.requiredLine(120, "Give the trail a title."),
  goal: field.requiredLine(300, "Say what a reader can do by the end."),
  level: z.enum(LEVELS, "Choose who it is for."),
});

export const listEditableTrails = privileged("reviewer", z.object({}), async (_, { actor, now }) =>
  ok(await selectTrails(editableBy(actor), { now, taxonomy: await readTaxonomy() })),
);

export const openTrail = privileged("reviewer", whichTrail, async ({ trailId }, { actor, now }) => {
  const view = { now, taxonomy: await readTaxonomy() };
  const [trail] = await selectTrails(and(eq(trails.id, trailId), editableBy(actor)), view);
  if (!trail) return fail("not_found", "You have no such trail.");
  return ok({ ...trail, steps: await stepsOf(trailId, view) });
});

export const createTrail = privileged("reviewer", details, (input, caller) =>
  exclusively("trails", async (tx) => {
    const slug = await freeSlug(tx, trails.slug, slugOf(input.title));
    const [trail] = await tx
      .insert(trails)
      .values({ ...input, slug, ownerId: caller.actor.id, updated: caller.now })
      .returning();
    if (!trail) throw new Error("Postgres returned no row for an insert.");
    await recordAudit(tx, caller, "trail.create", {
      subject: trail.title,
      path: `/review/trails/${trail.id}`,
    });
    return ok(trail);
  }),
);

/** The name of the editor's field for a step's note. */
export const noteField = (contentId: number): string => `note-${contentId}`;

const edits = details.extend({ trailId: field.id, published: field.flag, was: wasField }).loose();

/** Saves the editor: the trail's details, and each step's note that is given. */
export const editTrail = privileged("reviewer", edits, ({ trailId, was, ...sent }, caller) =>
  changingTrail(caller, trailId, "trail.edit", async (tx, trail) => {
    const steps = (await stepsInOrder(tx, trailId)).map((step, at) => ({
      ...step,
      at,
      name: noteField(step.contentId),
    }));
    const noted = steps.filter(({ name }) => name in sent);
    const notes = parseInput(z.object(Object.fromEntries(noted.map(({ name }) => [name, note]))), sent);
    if (!notes.ok) return notes;
    const stored = { ...trail, ...Object.fromEntries(steps.map((step) => [step.name, step.note])) };
    const { title, goal, level, published } = sent;
    const changes = ownChanges<Record<string, unknown>>(
      stored,
      { title, goal, level, published, ...notes.value },
      was,
    );
    if (!changes.ok) return changes;

    const values = pick({ ...trail, ...changes.value }, "title", "goal", "level", "published");
    if (values.published && steps.length === 0)
      return failField("published", "Add a step before you publish the trail.");
    // A draft's address follows its title. A published one stays, for those who link to it.
    const keepsAddress = trail.published || slugOf(values.title) === slugOf(trail.title);
    const slug = keepsAddress ? trail.slug : await freeSlug(tx, trails.slug, slugOf(values.title));
    await tx
      .update(trails)
      .set({ ...values, slug })
      .where(eq(trails.id, trailId));
    const said = [describeChanges(trail, values)];
    for (const step of noted.filter(({ name }) => name in changes.value)) {
      const change = { note: notes.value[step.name] };
      await tx.update(trailSteps).set(change).where(isStep(step));
      said.push(`step ${step.at + 1}, ${describeChanges(step, change)}`);
    }
    return ok(said.filter(Boolean).join("; "));
  }),
);

export const deleteTrail = privileged("reviewer", whichTrail, ({ trailId }, caller) =>
  changingTrail(caller, trailId, "trail.delete", async (tx, { title }) => {
    await tx.delete(trails).where(eq(trails.id, trailId));
    return ok(`Deleted “${title}”.`);
  }),
);

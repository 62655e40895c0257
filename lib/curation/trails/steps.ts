import { and, eq, getTableColumns, type SQL } from "drizzle-orm";
import { z } from "zod";
import { db, type Queryable } from "@/db/connection";
import { content, trailSteps } from "@/db/schema";
import { privileged } from "@/lib/people/permissions";
import { fail, failField, ok } from "@/lib/platform/result";
import { field } from "@/lib/reading/typed-input";
import { findOrAddItem } from "../pasted/find-item";
import { changingTrail, trailToChange } from "./access";

const MAX_STEPS = 50;
const GONE = fail("not_found", "That step is no longer on the trail.");
const TOO_LONG = fail("too_long", `A trail has at most ${MAX_STEPS} steps.`);

export const note = field.line(500);
const whichStep = z.object({ trailId: field.id, contentId: field.id });

export function isStep({ trailId, contentId }: z.output<typeof whichStep>): SQL | undefined {
  return and(eq(trailSteps.trailId, trailId), eq(trailSteps.contentId, contentId));
}

export function stepsInOrder(tx: Queryable, trailId: number) {
  return tx
    .select({ ...getTableColumns(trailSteps), title: content.title })
    .from(trailSteps)
    .innerJoin(content, eq(content.id, trailSteps.contentId))
    .where(eq(trailSteps.trailId, trailId))
    .orderBy(trailSteps.position, trailSteps.contentId);
}

export const addStep = privileged(
  "reviewer",
  z.object({
    trailId: field.id,
    item: field.requiredLine(2000, "Paste a link."),
    title: field.optional(field.line(300)),
    note,
  }),
  async ({ trailId, item, title, note }, caller) => {
    // First, so that no link is added for a step that cannot be.
    const trail = await trailToChange(db(), caller.actor, trailId);
    if (!trail.ok) return trail;
    if ((await stepsInOrder(db(), trailId)).length >= MAX_STEPS) return TOO_LONG;
    const found = await findOrAddItem(caller, { link: item, title }, { link: "item", title: "title" });
    if (!found.ok) return found;
    const { id, listed } = found.value;
    if (!listed) return failField("item", "Readers cannot see that item: it is hidden, off topic or dead.");

    return changingTrail(caller, trailId, "trail.add_step", async (tx, trail) => {
      const steps = await stepsInOrder(tx, trailId);
      if (steps.some(({ contentId }) => contentId === id))
        return fail("duplicate", "It is on that trail already.");
      if (steps.length >= MAX_STEPS) return TOO_LONG;
      const position = (steps.at(-1)?.position ?? 0) + 1;
      await tx.insert(trailSteps).values({ trailId, contentId: id, note, position });
      return ok(`Added to “${trail.title}”. “${found.value.title}” is step ${steps.length + 1}.`);
    });
  },
);

export const moveStep = privileged(
  "reviewer",
  whichStep.extend({ direction: z.enum(["up", "down"]) }),
  (step, caller) =>
    changingTrail(caller, step.trailId, "trail.move_step", async (tx) => {
      const steps = await stepsInOrder(tx, step.trailId);
      const order = steps.map(({ contentId }) => contentId);
      const from = order.indexOf(step.contentId);
      if (from < 0) return GONE;
      const to = Math.max(0, from + (step.direction === "up" ? -1 : 1));
      for (const [index, contentId] of order.toSpliced(from, 1).toSpliced(to, 0, step.contentId).entries()) {
        await tx
          .update(trailSteps)
          .set({ position: index + 1 })
          .where(isStep({ trailId: step.trailId, contentId }));
      }
      return ok(`“${steps[from]?.title}” is now step ${Math.min(to + 1, steps.length)}.`);
    }),
);

export const removeStep = privileged("reviewer", whichStep, (step, caller) =>
  changingTrail(caller, step.trailId, "trail.remove_step", async (tx, trail) => {
    const steps = await stepsInOrder(tx, step.trailId);
    const removed = steps.find(({ contentId }) => contentId === step.contentId);
    if (!removed) return GONE;
    if (trail.published && steps.every(({ contentId }) => contentId === step.contentId))
      return fail("last_step", "A published trail needs a step. Add another first, or unpublish it.");
    await tx.delete(trailSteps).where(isStep(step));
    return ok(`Removed “${removed.title}”.`);
  }),
);

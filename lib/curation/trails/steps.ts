import { and, eq, type SQL } from "drizzle-orm";
import { z } from "zod";
import { db, type Queryable } from "@/db/connection";
import { trailSteps } from "@/db/schema";
import { privileged } from "@/lib/people/permissions";
import { fail, failField, ok } from "@/lib/platform/result";
import { field } from "@/lib/reading/typed-input";
import { findOrAddItem } from "../pasted/find-item";
import { changingTrail, trailToChange } from "./access";

const MAX_STEPS = 50;
const TOO_LONG = fail("too_long", `A trail has at most ${MAX_STEPS} steps.`);

const note = field.line(500);
const whichStep = z.object({ trailId: field.id, contentId: field.id });

function isStep({ trailId, contentId }: z.output<typeof whichStep>): SQL | undefined {
  return and(eq(trailSteps.trailId, trailId), eq(trailSteps.contentId, contentId));
}

function stepsInOrder(tx: Queryable, trailId: number): Promise<{ contentId: number; position: number }[]> {
  return tx
    .select()
    .from(trailSteps)
    .where(eq(trailSteps.trailId, trailId))
    .orderBy(trailSteps.position, trailSteps.contentId);
}

export const addStep = privileged(
  "reviewer",
  z.object({ trailId: field.id, item: field.requiredLine(2000, "Paste a link."), note }),
  async ({ trailId, item, note }, caller) => {
    // First, so that no link is added for a step that cannot be.
    const trail = await trailToChange(db(), caller.actor, trailId);
    if (!trail.ok) return trail;
    if ((await stepsInOrder(db(), trailId)).length >= MAX_STEPS) return TOO_LONG;
    const found = await findOrAddItem(caller, item);
    if (!found.ok) return failField("item", found.message);
    const { id, listed } = found.value;
    if (!listed) return failField("item", "Readers cannot see that item: it is hidden, off topic or dead.");

    return changingTrail(caller, trailId, "trail.add_step", async (tx, trail) => {
      const steps = await stepsInOrder(tx, trailId);
      if (steps.some(({ contentId }) => contentId === id))
        return fail("duplicate", "It is on that trail already.");
      if (steps.length >= MAX_STEPS) return TOO_LONG;
      const position = (steps.at(-1)?.position ?? 0) + 1;
      await tx.insert(trailSteps).values({ trailId, contentId: id, note, position });
      return ok(trail);
    });
  },
);

export const editStep = privileged("reviewer", whichStep.extend({ note }), (step, caller) =>
  changingTrail(caller, step.trailId, "trail.edit_step", async (tx) => {
    await tx.update(trailSteps).set({ note: step.note }).where(isStep(step));
    return ok();
  }),
);

export const moveStep = privileged(
  "reviewer",
  whichStep.extend({ direction: z.enum(["up", "down"]) }),
  (step, caller) =>
    changingTrail(caller, step.trailId, "trail.move_step", async (tx) => {
      const order = (await stepsInOrder(tx, step.trailId)).map(({ contentId }) => contentId);
      const from = order.indexOf(step.contentId);
      if (from < 0) return fail("not_found", "That step is no longer on the trail.");
      const to = Math.max(0, from + (step.direction === "up" ? -1 : 1));
      for (const [index, contentId] of order.toSpliced(from, 1).toSpliced(to, 0, step.contentId).entries()) {
        await tx
          .update(trailSteps)
          .set({ position: index + 1 })
          .where(isStep({ trailId: step.trailId, contentId }));
      }
      return ok();
    }),
);

export const removeStep = privileged("reviewer", whichStep, (step, caller) =>
  changingTrail(caller, step.trailId, "trail.remove_step", async (tx, trail) => {
    const steps = await stepsInOrder(tx, step.trailId);
    if (trail.published && steps.every(({ contentId }) => contentId === step.contentId))
      return fail("last_step", "A published trail needs a step. Add another first, or unpublish it.");
    await tx.delete(trailSteps).where(isStep(step));
    return ok();
  }),
);

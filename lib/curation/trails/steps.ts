import { and, eq, type SQL } from "drizzle-orm";
import { z } from "zod";
import type { Transaction } from "@/db/connection";
import { content, trailSteps, type Content } from "@/db/schema";
import { findByAddress } from "@/lib/index/content/addresses";
import { privileged } from "@/lib/people/permissions";
import { fail, failField, ok } from "@/lib/platform/result";
import { parseTypedAddress } from "@/lib/reading/addresses";
import { field } from "@/lib/reading/typed-input";
import { changingTrail } from "./access";

const MAX_STEPS = 50;
const CAIRN_PAGE = /^(?:\S*\/content\/)?(\d{1,9})\/?$/;

const note = field.line(500);
const whichStep = z.object({ trailId: field.id, contentId: field.id });

function isStep({ trailId, contentId }: z.output<typeof whichStep>): SQL | undefined {
  return and(eq(trailSteps.trailId, trailId), eq(trailSteps.contentId, contentId));
}

function stepsInOrder(tx: Transaction, trailId: number): Promise<{ contentId: number; position: number }[]> {
  return tx
    .select()
    .from(trailSteps)
    .where(eq(trailSteps.trailId, trailId))
    .orderBy(trailSteps.position, trailSteps.contentId);
}

/** An item by its own address, its Cairn page's address or its id. */
async function findItem(tx: Transaction, typed: string): Promise<Content | undefined> {
  const address = parseTypedAddress(typed);
  const byAddress = address.ok ? await findByAddress(tx, address.value) : undefined;
  const id = CAIRN_PAGE.exec(typed)?.[1];
  if (byAddress || !id) return byAddress;
  return (
    await tx
      .select()
      .from(content)
      .where(eq(content.id, Number(id)))
  )[0];
}

export const addStep = privileged(
  "reviewer",
  z.object({ trailId: field.id, item: field.requiredLine(2000, "Paste a link."), note }),
  ({ trailId, item, note }, caller) =>
    changingTrail(caller, trailId, "trail.add_step", async (tx, trail) => {
      const found = await findItem(tx, item);
      if (!found)
        return failField(
          "item",
          "Cairn has nothing at that link. Paste an item’s link, or suggest it first.",
        );
      if (!found.listed)
        return failField("item", "Readers cannot see that item: it is hidden, off topic or dead.");
      const steps = await stepsInOrder(tx, trailId);
      if (steps.some(({ contentId }) => contentId === found.id))
        return fail("duplicate", "It is on that trail already.");
      if (steps.length >= MAX_STEPS) return fail("too_long", `A trail has at most ${MAX_STEPS} steps.`);
      const position = (steps.at(-1)?.position ?? 0) + 1;
      await tx.insert(trailSteps).values({ trailId, contentId: found.id, note, position });
      return ok(trail);
    }),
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

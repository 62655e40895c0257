import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { content } from "@/db/schema";
import { createTrail, deleteTrail, editTrail, openTrail } from "@/lib/curation/trails/edit";
import { addStep, moveStep, removeStep } from "@/lib/curation/trails/steps";
import { flagTroubledSteps } from "@/lib/curation/trails/trouble";
import { hideContent } from "@/lib/index/content/edit";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makePost, NOW, unwrap } from "@/tests/support/factories";
import { api, queuedMail } from "@/tests/support/reading";

useDatabase();

const details = { title: "A way", goal: "Get there.", level: "beginner" };

async function layTrail() {
  const owner = await makeCaller("reviewer");
  const { id: trailId } = unwrap(await createTrail(owner, details));
  const posts = [
    await makePost({ title: "One" }),
    await makePost({ title: "Two" }),
    await makePost({ title: "Three", code: ["from django.conf.urls import url"] }),
  ];
  const spellings = [posts[0].url, `http://localhost:3000/content/${posts[1].id}`, String(posts[2].id)];
  for (const item of spellings) unwrap(await addStep(owner, { trailId, item, note: "Read it." }));
  const publish = async () => unwrap(await editTrail(owner, { ...details, trailId, published: true }));
  return { owner, trailId, posts, publish };
}

const steps = async () =>
  (await api("/trails/a-way")).steps.map(({ item, trouble }) => [item.title, trouble]);

test("a trail is private until it is published, and keeps the order it is given", async () => {
  const { owner, trailId, posts, publish } = await layTrail();
  await expect(steps()).rejects.toThrow("not_found");
  await publish();
  unwrap(await moveStep(owner, { trailId, contentId: posts[2].id, direction: "up" }));
  unwrap(await removeStep(owner, { trailId, contentId: posts[0].id }));
  expect((await steps()).map(([title]) => title)).toEqual(["Three", "Two"]);
  expect(await addStep(owner, { trailId, item: posts[1].url })).toMatchObject({ code: "duplicate" });
});

test("its address follows its title until it is published", async () => {
  const { owner, trailId } = await layTrail();
  for (const title of ["A better way", "The best way"])
    unwrap(await editTrail(owner, { ...details, trailId, title, published: true }));
  expect(await api("/trails/a-better-way")).toMatchObject({ title: "The best way" });
});

test("a published trail keeps its last step", async () => {
  const { owner, trailId, posts, publish } = await layTrail();
  await publish();
  const removals = [];
  for (const { id } of posts) removals.push(await removeStep(owner, { trailId, contentId: id }));
  expect(removals).toMatchObject([{ ok: true }, { ok: true }, { code: "last_step" }]);
  expect(await steps()).toHaveLength(1);
});

test("another reviewer can neither open nor change it", async () => {
  const [{ trailId }, other] = [await layTrail(), await makeCaller("reviewer")];
  expect(await openTrail(other, { trailId })).toMatchObject({ ok: false });
  expect(await deleteTrail(other, { trailId })).toMatchObject({ code: "forbidden" });
  unwrap(await deleteTrail(await makeCaller("admin"), { trailId }));
});

test("dead and outdated steps are flagged to the reader, and to the owner once", async () => {
  const { owner, posts, publish } = await layTrail();
  await publish();
  await db().update(content).set({ active: false }).where(eq(content.id, posts[0].id));
  unwrap(await hideContent(await makeCaller("admin"), { id: posts[1].id, reason: "Asked to" }));
  expect(await steps()).toEqual([
    ["One", "dead"],
    ["Three", "outdated"],
  ]);
  expect([await flagTroubledSteps(NOW), await flagTroubledSteps(NOW)]).toEqual([3, 0]);
  expect((await queuedMail()).map(({ recipient }) => recipient)).toEqual([
    owner.email,
    owner.email,
    owner.email,
  ]);
});

import { eq, inArray } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { auditLog, content, sources } from "@/db/schema";
import { approveSources } from "@/lib/curation/moderation/decide";
import { readPyVideoIfDue } from "@/lib/intake/imports/pyvideo-archive";
import { deleteSource } from "@/lib/intake/sources/manage";
import { findProblems } from "@/lib/operations/problems";
import { seedStarter } from "@/lib/operations/starter/seed";
import { DAY, later } from "@/lib/platform/time";
import { zipOf, type Files } from "@/tests/support/built-manuals";
import { useDatabase } from "@/tests/support/database";
import { NOW, unwrap } from "@/tests/support/factories";
import { operator, serveFiles } from "./manuals/support";

useDatabase();

const talk = (title: string, id: string) =>
  JSON.stringify({
    title,
    recorded: "2024-06-05",
    videos: [{ type: "youtube", url: `https://youtu.be/${id.repeat(11)}` }],
  });
const DATA = {
  "data-main/djangocon-2024/category.json": `{"title": "DjangoCon 2024"}`,
  "data-main/djangocon-2024/videos/a.json": talk("Ponies at scale", "a"),
  "data-main/pycon-2024/category.json": `{"title": "PyCon 2024"}`,
  "data-main/pycon-2024/videos/b.json": talk("Django for data people", "b"),
  "data-main/pycon-2024/videos/c.json": talk("Packaging", "c"),
};
const sourceCalled = async (title: string) =>
  (await db().select().from(sources).where(eq(sources.title, title)))[0];

test("PyVideo's talks come from its archive once it is approved, and again each month", async () => {
  await seedStarter(NOW);
  const files: Files = { "main.zip": await zipOf(DATA) };
  const server = await serveFiles(files);
  const { id } = await sourceCalled("PyVideo");
  await db()
    .update(sources)
    .set({ url: `${server.origin}/main.zip` })
    .where(eq(sources.id, id));
  const readAfter = (days: number) => readPyVideoIfDue(later(NOW, days * DAY));
  expect((await readAfter(0)).isDue).toBe(false);

  unwrap(await approveSources(operator, { ids: [id] }));
  expect(await readAfter(0)).toEqual({ isDue: true, added: 2, error: null });
  expect((await readAfter(29)).isDue).toBe(false);
  expect(await readAfter(31)).toEqual({ isDue: true, added: 0, error: null });
  files["main.zip"] = "Not found";
  expect((await readAfter(62)).error).toContain("not a zip");
  expect((await findProblems(NOW)).problems.map(({ what }) => what)).toContain("PyVideo could not be read.");
  files["main.zip"] = await zipOf({ ...DATA, "data-main/djangocon-2024/videos/d.json": talk("Forms", "d") });
  expect((await readAfter(63)).added).toBe(1);
  expect(await db().$count(content, eq(content.kind, "talk"))).toBe(3);
});

test("a site that is older than a starter is offered it once, unapproved", async () => {
  await seedStarter(NOW);
  await db().delete(auditLog);
  await db()
    .delete(sources)
    .where(inArray(sources.title, ["PyVideo", "Django Brew", "Adam Johnson"]));
  await seedStarter(NOW);
  expect(await sourceCalled("PyVideo")).toMatchObject({ status: "pending", active: false });
  expect(await sourceCalled("Adam Johnson")).toBeUndefined();

  unwrap(await deleteSource(operator, { id: (await sourceCalled("Django Brew")).id, confirm: true }));
  await seedStarter(NOW);
  expect(await sourceCalled("Django Brew")).toBeUndefined();
});

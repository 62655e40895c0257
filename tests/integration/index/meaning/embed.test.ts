import fs from "node:fs";
import path from "node:path";
import { InngestTestEngine } from "@inngest/test";
import { expect, onTestFinished, test, vi } from "vitest";
import { db } from "@/db/connection";
import { searchEmbeddings, searchPassages } from "@/db/schema";
import { inngest } from "@/inngest/client";
import { functions } from "@/inngest/functions";
import { reanalyseAll } from "@/lib/index/content/reanalyse";
import { storeEntries } from "@/lib/index/content/store";
import { embedWaiting } from "@/lib/index/meaning/embed";
import { modelTrouble } from "@/lib/index/meaning/model/site-model";
import { countWaiting } from "@/lib/index/meaning/queue";
import { runJob } from "@/lib/operations/jobs/run";
import { cairn } from "@/tests/support/cairn";
import { useDatabase } from "@/tests/support/database";
import { makeEntry, makePost, makeSource, NOW } from "@/tests/support/factories";
import { embedAll, modelFiles, testWithModel, useModel } from "@/tests/support/model";
import { temporaryFolder } from "@/tests/support/postgres";
import { makePosts, titles } from "../../search/support";

const database = useDatabase();
useModel();

const TWO_PASSAGES = "A paragraph about forms, and how they are checked. ".repeat(20);
const countVectors = () => db().$count(searchPassages);

function copyOfModel() {
  const folder = temporaryFolder();
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  fs.cpSync(modelFiles().folder, folder, { recursive: true });
  return { folder, weights: path.join(folder, path.relative(modelFiles().folder, modelFiles().weights)) };
}

testWithModel("titles go first, and runs that are cut short or overlap lose and double nothing", async () => {
  await makePosts(55, (number) => ({ text: number < 5 ? TWO_PASSAGES : "" }));
  let batches = 0;
  expect(await embedWaiting(modelFiles(), { shouldStop: () => batches++ > 0 })).toMatchObject({
    headlines: 50,
    passages: 0,
  });
  await Promise.all([embedAll(), embedAll()]);
  expect([await countVectors(), await countWaiting()]).toEqual([55 + 5 * 2, 0]);
});

testWithModel("a post is embedded again when its words change, and only then", async () => {
  const [source, entry] = [await makeSource(), makeEntry({ text: TWO_PASSAGES })];
  await storeEntries(source, [entry], NOW);
  await embedAll();
  await reanalyseAll(NOW);
  await storeEntries(source, [{ ...entry, author: "Another author" }], NOW);
  expect(await countWaiting()).toBe(0);
  await storeEntries(source, [{ ...entry, title: "Another title" }], NOW);
  expect(await embedAll()).toEqual({ headlines: 1, passages: 2, posts: 1, sections: 0 });
  expect(await countVectors()).toBe(3);
});

testWithModel("posts of a database from before the model are embedded, under Inngest too", async () => {
  await makePost();
  await db().delete(searchEmbeddings);
  vi.spyOn(inngest, "send").mockResolvedValue({ ids: [] });
  const { result } = await new InngestTestEngine({
    function: functions.find((fn) => fn.id() === "embed")!,
  }).execute();
  expect(result).toBe("Embedded 1 title and 0 passages.");
});

testWithModel("another model redoes the vectors, and the same one in another folder does not", async () => {
  await makePost();
  await embedAll();
  const copy = copyOfModel();
  expect((await embedWaiting(copy)).headlines).toBe(0);
  // A protocol buffer's field 6, which is the model's description.
  fs.appendFileSync(copy.weights, Buffer.from([0x32, 1, 0x78]));
  expect((await embedWaiting(copy)).headlines).toBe(1);
  expect(await countVectors()).toBe(1);
});

testWithModel("a broken model costs no vectors, and search goes on by words", async () => {
  await makePost({ title: "Slow admin pages" });
  await embedAll();
  const broken = copyOfModel();
  fs.writeFileSync(broken.weights, "Not a model");
  vi.stubEnv("CAIRN_MODEL", broken.folder);
  await expect(runJob("embed", NOW)).rejects.toThrow();
  expect(await countVectors()).toBe(1);
  expect(await titles({ q: "slow admin" })).toEqual(["Slow admin pages"]);
  expect(modelTrouble()).toContain("could not be run");
});

testWithModel("`cairn embed` does all that is waiting", async () => {
  await makePost({ text: TWO_PASSAGES });
  const env = { DATABASE_URL: database.url, CAIRN_STARTER: "off", CAIRN_MODEL: modelFiles().folder };
  const { code, stdout } = await cairn(["embed", "--json"], env);
  expect([code, JSON.parse(stdout)]).toEqual([0, { headlines: 1, passages: 2, posts: 1, sections: 0 }]);
});

test("`cairn embed` says why it has no model, and fails unless that is by choice", async () => {
  const env = { DATABASE_URL: database.url, CAIRN_STARTER: "off" };
  expect(await cairn(["embed"], env)).toMatchObject({ code: 0, stdout: expect.stringContaining("is off") });
  expect(await cairn(["embed"], { ...env, CAIRN_MODEL: "./nowhere" })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^.*CAIRN_MODEL names .*nowhere, which is not a folder with .*\n$/),
  });
});

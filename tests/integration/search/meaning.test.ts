import { expect, vi } from "vitest";
import { loadItems } from "@/lib/index/content/item";
import { relatedItems } from "@/lib/search/related";
import { useDatabase } from "@/tests/support/database";
import { makePost, viewAt, type EntryOverrides } from "@/tests/support/factories";
import { embedAll, testWithModel, useModel } from "@/tests/support/model";
import { allTitles, change, find, makePosts, review, titles } from "./support";

useDatabase();
useModel();

// It shares no word with the question.
const QUESTION = "shrink huge photographs visitors attach";
const IMAGES = {
  title: "Making large images smaller",
  summary: "Resize and compress big pictures on upload.",
};

async function makeOthers() {
  await makePost({ title: "Conference recap", summary: "Talks, sprints and friends in Porto." });
  await makePost({ title: "Squashing migrations", summary: "Fewer files make a quicker test database." });
}

testWithModel("a post is found by its meaning, and by words alone when the model is off", async () => {
  await makeOthers();
  await makePost({ title: "Keeping rodents out of the server room", summary: "Rats gnaw through wires." });
  const q = "mice chewed our datacenter cables";
  expect(await titles({ q })).toEqual([]);
  await embedAll();
  expect(await titles({ q })).toEqual(["Keeping rodents out of the server room"]);
  expect(await titles({ q, sort: "newest" })).toEqual(["Keeping rodents out of the server room"]);
  vi.stubEnv("CAIRN_MODEL", "off");
  expect(await titles({ q })).toEqual([]);
});

testWithModel("one section of a long guide is found, and is the snippet", async () => {
  const filler =
    "🐎 Our team meets each week to plan the release, and writes down what it has decided. ".repeat(7);
  const section = "Resize and compress big pictures on upload, so that large images get smaller. ".repeat(7);
  await makeOthers();
  await makePost({ title: "Our handbook", text: [filler, filler, section, filler].join("\n") });
  await embedAll();
  const [first] = (await find({ q: QUESTION })).items;
  expect(first?.title).toBe("Our handbook");
  expect(first?.snippet?.[0]?.text).toMatch(/^Resize and compress big pictures/);
});

testWithModel("filters, visibility, phrases, exclusions and code bind what is found by meaning", async () => {
  const post = (name: string, more: EntryOverrides = {}) =>
    makePost({ ...IMAGES, title: `${IMAGES.title} ${name}`, ...more });
  await post("talk", { kind: "talk", text: "With the pillow library." });
  await post("code", { code: ["image_field.save()"] });
  await post("future", { published: new Date("2026-12-01T20:00:00Z") }).then((row) =>
    change(row, { posted: new Date("2030-01-01") }),
  );
  await change(await post("hidden"), { hiddenReason: "Spam" });
  await embedAll();
  const names = async (params: Record<string, string>) =>
    (await titles(params)).map((title) => title.split(" ").at(-1)).sort();

  expect(await names({ q: QUESTION })).toEqual(["code", "talk"]);
  expect(await names({ q: QUESTION, kind: "talk" })).toEqual(["talk"]);
  expect(await names({ q: `${QUESTION} -pillow` })).toEqual(["code"]);
  expect(await names({ q: `${QUESTION} "pillow library"` })).toEqual(["talk"]);
  expect(await names({ q: "downscale snapshots image_field" })).toEqual(["code"]);
  expect(await names({ q: "resize_large_images" })).toEqual([]);
});

testWithModel("reviews, age and outdated APIs still count", async () => {
  const post = (published?: Date) => makePost({ ...IMAGES, ...(published && { published }) });
  const [outdated, old, current, recommended] = [
    await post(),
    await post(new Date("2012-01-01")),
    await post(),
    await post(),
  ];
  await review(recommended, { mustRead: true });
  await embedAll();
  await change(outdated, { brokenFrom: 400 });
  expect((await find({ q: QUESTION })).items.map(({ id }) => id)).toEqual(
    [recommended, current, old, outdated].map(({ id }) => id),
  );
});

testWithModel("a new post ranks by its words at once, and its vectors shift no page", async () => {
  const q = "resize and compress pictures";
  const stored = await makePosts(6, (number) => ({ ...IMAGES, title: `Images ${number}` }));
  await embedAll();
  await makePost({ title: "Resize and compress pictures" });
  await makePost({ title: "Sundries", text: "Resize big pictures and compress them. ".repeat(9) });
  const before = await titles({ q });
  expect(before[0]).toBe("Resize and compress pictures");
  expect(before).toHaveLength(stored.length + 2);
  expect(await allTitles({ q, limit: "3" }, async () => void (await embedAll()))).toEqual(before);
});

testWithModel("a question that nothing answers is a weak match", async () => {
  await makeOthers();
  await makePost(IMAGES);
  await makePost({ title: "Postgres performance in 15 minutes" });
  await embedAll();
  expect((await find({ q: "log users out after 15 minutes of inactivity" })).match).toBe("weak");
  expect((await find({ q: "how do I make uploaded pictures smaller?" })).match).toBe("good");
  expect(await find({ q: "xylophone" })).toMatchObject({ match: "weak", items: [] });
});

testWithModel("related posts include those that say the same in other words", async () => {
  await makeOthers();
  const { id } = await makePost(IMAGES);
  await makePost({ title: "Shrinking photos", summary: "Reduce the file size of a huge JPEG." });
  await embedAll();
  const view = await viewAt();
  const [item] = await loadItems([id], view);
  expect((await relatedItems(item!, view)).map(({ title }) => title)).toEqual(["Shrinking photos"]);
});

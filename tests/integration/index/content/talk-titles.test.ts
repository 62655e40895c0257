import { expect, test } from "vitest";
import { mendContent } from "@/lib/index/content/mend";
import { change, titles } from "@/tests/integration/search/support";
import { useDatabase } from "@/tests/support/database";
import { makePost, NOW } from "@/tests/support/factories";

useDatabase();

test("a talk that was stored under its file's name gets a title, unless a person gave it that one", async () => {
  await makePost({ title: "0_whither-django.m4v", kind: "talk" });
  await change(await makePost({ title: "0_django-chosen.m4v", kind: "talk" }), { edited: ["title"] });
  await makePost({ title: "Django serves intro.mp4" });
  await mendContent(NOW);
  expect(await titles({})).toEqual(["Django serves intro.mp4", "0_django-chosen.m4v", "Whither Django"]);
  expect(await titles({ q: "m4v" })).toEqual(["0_django-chosen.m4v"]);
});

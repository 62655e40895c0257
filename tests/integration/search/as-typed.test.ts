import { expect, test } from "vitest";
import { readHtml } from "@/lib/reading/text/html";
import { toBody } from "@/lib/reading/text/passage";
import { useDatabase } from "@/tests/support/database";
import { makePost } from "@/tests/support/factories";
import { api } from "@/tests/support/reading";
import { find, titles } from "./support";

useDatabase();

test("a result links to the heading that its passage stands under, if that has an anchor", async () => {
  const html = `<p>Hello.</p><h2 id="cache">Warm the cache</h2><p>Use memcached.</p><pre>prime_cache()</pre>
    <h2>No anchor</h2><p>Use varnish.</p>`;
  const { url } = await makePost({ sections: toBody(readHtml(html), null).sections });
  const section = { heading: "Warm the cache", url: `${url}#cache` };
  for (const q of ["memcached", "prime_cache"])
    expect((await api(`/content?q=${q}`)).items).toMatchObject([{ url, section }]);
  expect((await api("/content?q=varnish")).items[0]).not.toHaveProperty("section");
});

test("a phrase that nothing has is searched for as words, and what is excluded stays so", async () => {
  await makePost({ title: "Models for a custom user" });
  await makePost({ title: "A user and a custom model, with celery" });
  expect(await find({ q: '"custom user model" -celery' })).toMatchObject({
    unquoted: true,
    items: [{ title: "Models for a custom user" }],
  });
  expect(await find({ q: '"custom user"' })).toMatchObject({ unquoted: false, counts: { total: 1 } });
});

test("a long question is searched, wherever in it the asking is", async () => {
  await makePost({ title: "Squashing migrations" });
  await makePost({ title: "Styling forms" });
  const story = "I have been trying all week and it is really quite strange, to be fair. ";
  for (const times of [6, 60])
    expect((await titles({ q: `${story.repeat(times)}How do I squash migrations?` }))[0]).toBe(
      "Squashing migrations",
    );
});

test("text comes before a talk that is no better, and an old talk after both, unless a talk is asked for", async () => {
  const same = { title: "Slow tests", summary: "A talk on why tests are slow." };
  const posts = [
    await makePost({ ...same, published: new Date("2020-01-01") }),
    await makePost({ ...same, kind: "talk", published: new Date("2026-01-01") }),
    await makePost({ ...same, kind: "talk", published: new Date("2012-01-01") }),
  ].map(({ id }) => id);
  const ids = async (q: string) => (await find({ q })).items.map(({ id }) => id);
  for (const q of ["slow tests", "why are my tests so slow"]) expect(await ids(q)).toEqual(posts);
  expect((await ids("slow tests talk"))[0]).toBe(posts[1]);
});

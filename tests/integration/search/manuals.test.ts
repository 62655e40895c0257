import { describe, expect, test } from "vitest";
import { removeManual } from "@/lib/index/manuals/store";
import { seedStarter } from "@/lib/operations/starter/seed";
import { completeQuery } from "@/lib/search/complete";
import { useDatabase } from "@/tests/support/database";
import { makePost, NOW, unwrap, viewAt } from "@/tests/support/factories";
import { makeManual } from "@/tests/support/manuals";
import { embedAll, testWithModel, useModel } from "@/tests/support/model";
import { api, visibleTitles } from "@/tests/support/reading";
import { review } from "./support";

useDatabase();

const section = (id: string, heading: string, text: string) => `<h2 id="${id}">${heading}</h2><p>${text}</p>`;

const SHARED = {
  "ref/settings/": `<h1>Settings</h1>
    ${section("proxy", "setting: SECURE_PROXY_SSL_HEADER", "Names the header that marks a request as secure.")}
    ${section("hosts", "setting: ALLOWED_HOSTS", `The names that the site serves. ${"It guards the host header. ".repeat(30)}The very end.`)}`,
  "topics/security/": `<h1>Security</h1>
    ${section("https", "HTTPS", "Behind a proxy, set SECURE_PROXY_SSL_HEADER. Be careful with SECURE_PROXY_SSL_HEADER.")}`,
  "ref/querysets/": `<h1>QuerySet API</h1><h2>Methods</h2>
    <h3 id="select">method: django.db.models.query.QuerySet.select_related</h3><p>Follows foreign keys in one query.</p>`,
  "ref/builtins/": `<h1>Tags and filters</h1>${section("tag", "templatetag: include", "Renders another template.")}`,
  "ref/urls/": `<h1>URL functions</h1>${section("function", "function: django.urls.include", "Takes another URLconf.")}`,
  "ref/commands/": `<h1>Commands</h1>${section("squash", "django-admin: squashmigrations", "Joins several into one.")}`,
  "ref/checks/": `<h1>Checks</h1>${section("related", "check: fields.E304", "Two reverse accessors clash.")}`,
  "topics/email/": `<h1>Sending email</h1>${section("html", "Alternative content types", "An email may have an HTML version beside its text.")}`,
};
const TASKS = {
  "topics/tasks/": `<h1>Background tasks</h1><div>New in Django 6.0.</div><p>Run background tasks outside the request.</p>`,
};

async function makeManuals() {
  await makeManual("django", "4.2", SHARED);
  await makeManual("django", "5.2", SHARED);
  return makeManual("django", "6.1", { ...SHARED, ...TASKS });
}

const search = (q: string, more = "") => api(`/content?${new URLSearchParams({ q })}&${more}`);
const urls = async (q: string, more = "") =>
  (await search(q, more)).docs.map(({ url }: { url: string }) =>
    url.replace("https://docs.djangoproject.com/en/", ""),
  );

test("a name lands on its own anchor, first, however it is typed", async () => {
  await makeManuals();
  for (const [q, place] of [
    ["SECURE_PROXY_SSL_HEADER", "ref/settings/#proxy"],
    ["settings.secure_proxy_ssl_header", "ref/settings/#proxy"],
    ["select_related()", "ref/querysets/#select"],
    ["django.db.models.QuerySet.select_related", "ref/querysets/#select"],
    ['{% include "row.html" %}', "ref/builtins/#tag"],
    ["include()", "ref/urls/#function"],
    ["python manage.py squashmigrations", "ref/commands/#squash"],
    ["fields.E304", "ref/checks/#related"],
  ]) {
    expect((await urls(q))[0], q).toBe(`6.1/${place}`);
    expect((await search(q)).match, q).toBe("good");
  }
});

test("a page on the very subject opens at its top, and a documented name is not parted in two", async () => {
  await makeManuals();
  await makePost({ title: "How to squash migrations" });
  expect((await urls("sending email"))[0]).toBe("6.1/topics/email/");
  expect(await search("squashmigrations")).toMatchObject({
    correctedTo: null,
    docs: [{ title: "squashmigrations" }],
  });
});

test("a section has its trail and a snippet, and is in no list", async () => {
  await makeManuals();
  expect((await search("select_related", "limit=1")).docs[0]).toMatchObject({
    title: "select_related",
    headings: ["QuerySet API", "Methods", "select_related"],
    snippet: "Follows foreign keys in one query.",
    package: "django",
    release: "6.1",
  });
  expect((await search("ALLOWED_HOSTS")).docs[0].snippet).toMatch(
    /^The names that the site serves.{100,220}…$/,
  );
  expect(await visibleTitles()).toEqual([]);
  expect(await search("sourdough starter")).toMatchObject({ docs: [], items: [], match: "weak" });
});

test("a name completes as it is typed, and is not corrected to a post's word", async () => {
  await makeManuals();
  await makePost({ title: "About ALLOWED_POSTS" });
  const completed = async (typed: string) =>
    unwrap(await completeQuery(typed, await viewAt())).map(({ text }) => text);
  expect(await completed("SECURE_PR")).toEqual(["SECURE_PROXY_SSL_HEADER"]);
  expect(await completed("queryset.sel")).toEqual(["QuerySet.select_related"]);
  expect(await completed("fields.E3")).toEqual(["fields.E304"]);
  expect(await search("ALLOWED_HOSTS")).toMatchObject({ correctedTo: null });
});

test("sections are from the reader's release or the nearest, and what is later says so", async () => {
  await makeManuals();
  expect((await urls("send an html email", "using=4.2"))[0]).toBe("4.2/topics/email/#html");
  expect(await search("send an html email", "using=5.2")).not.toHaveProperty("nearestRelease");
  expect(await search("ALLOWED_HOSTS", "using=3.2")).toMatchObject({
    nearestRelease: "4.2",
    docs: [{ release: "4.2" }],
  });
  expect(await search("ALLOWED_HOSTS", "using=5.1")).toMatchObject({ nearestRelease: "5.2" });
  expect((await search("background tasks", "using=5.2")).docs).toMatchObject([
    { newIn: "6.0", release: "6.1" },
  ]);
  expect((await search("background tasks", "using=6.1")).docs).toMatchObject([{ newIn: null }]);
});

test("a reader whose release has no manual gets what it has from a later one", async () => {
  await makeManual("django", "5.2", SHARED);
  await makeManual("django", "6.1", { ...SHARED, ...TASKS });
  expect((await search("background tasks", "using=6.0")).docs).toMatchObject([
    { newIn: null, release: "6.1" },
  ]);
});

test("many searches at once, with or without a phrase, do not wait for each other's connections", async () => {
  await makeManuals();
  const queries = Array.from({ length: 24 }, (_, at) =>
    at % 2 ? "html email" : 'send "HTML version" email',
  );
  for (const { docs } of await Promise.all(queries.map((q) => search(q))))
    expect(docs[0].title).toBe("Alternative content types");
});

test("the pages that suit a version are those that its manual has", async () => {
  await makeManuals();
  await seedStarter(NOW);
  const pages = async (using: string) =>
    (await api(`/content?kind=docs&limit=100&using=${using}`)).items
      .map(({ url }: { url: string }) => url)
      .join();
  expect(await pages("5.2")).not.toMatch(/topics\/tasks|releases\/6/);
  expect(await pages("5.2")).toContain("/en/5.2/releases/5.2/");
  expect(await pages("6.0")).toContain("/en/6.0/topics/tasks/");
});

test("a question that names a package searches its manual", async () => {
  await makeManuals();
  const page = {
    "mail/": `<h1>Mail</h1>${section("html", "HTML email", "Send an HTML email from a task.")}`,
  };
  const celery = await makeManual("celery", null, page);
  await makeManual("djangorestframework", null, page);
  expect((await urls("send an html email with Celery"))[0]).toBe("https://celery.example/mail/#html");
  expect((await urls("DRF: send an html email"))[0]).toBe("https://djangorestframework.example/mail/#html");
  expect(await urls("send an html email", "package=celery")).toEqual(["https://celery.example/mail/#html"]);
  await makeManual("django-filter", null, page);
  expect((await urls("django-filter html email"))[0]).toBe("https://django-filter.example/mail/#html");
  expect((await urls("django filter in a template"))[0]).toMatch(/^6.1/);
  await removeManual(celery.id);
  expect(await urls("send an html email", "package=celery")).toEqual([]);
});

test("a plain word beside a package's name is not looked up among Django's names", async () => {
  await makeManuals();
  await makeManual("celery", null, {
    "config/": `<h1>Configuration</h1>${section("modules", "Modules to include", "Lists what a worker will include.")}`,
  });
  expect((await urls("celery include"))[0]).toBe("https://celery.example/config/#modules");
});

test("a search that weighs packages has no sections", async () => {
  await makeManuals();
  await makeManual("celery", null, {
    "faq/": `<h1>Questions</h1>${section("brokers", "Broker alternatives", "Redis is one of the alternatives.")}`,
  });
  expect(await urls("celery alternatives")).toEqual([]);
  expect(await urls("celery broker alternatives")).toContain("https://celery.example/faq/#brokers");
});

test("beside a section are the visible posts that cite its page in any release, and a must-read", async () => {
  await makeManuals();
  const links = (release: string) => [`https://docs.djangoproject.com/en/${release}/ref/settings/#debug`];
  await makePost({ title: "Old", links: links("1.8") });
  await review(await makePost({ title: "Best", links: links("stable") }), { mustRead: true });
  await makePost({ title: "Not out yet", links: links("dev"), published: new Date("2030-01-01") });
  await makePost({ title: "Other" });
  const [found] = (await search("ALLOWED_HOSTS")).docs;
  expect(found).toMatchObject({ citedBy: 2, mustRead: { title: "Best" } });
  expect(await visibleTitles(`cites=${encodeURIComponent(found.page)}&sort=best`)).toEqual(["Best", "Old"]);
});

test("the sections' own search pages through all that answer, and obeys phrases and exclusions", async () => {
  await makeManuals();
  const first = await api("/docs?q=SECURE_PROXY_SSL_HEADER&limit=1");
  const second = await api(`/docs?q=SECURE_PROXY_SSL_HEADER&limit=1&cursor=${first.next}`);
  expect([...first.items, ...second.items]).toMatchObject([
    { title: "SECURE_PROXY_SSL_HEADER" },
    { title: "HTTPS" },
  ]);
  await expect(api("/docs?q=x&cursor=nonsense")).rejects.toThrow('"cursor"');
  expect(await api("/docs")).toMatchObject({ items: [], next: null });
  expect(await urls("SECURE_PROXY_SSL_HEADER -careful")).toEqual(["6.1/ref/settings/#proxy"]);
  expect(await search('"behind a proxy"')).toMatchObject({ unquoted: false, docs: [{ title: "HTTPS" }] });
  expect(await api('/docs?q="email html"')).toMatchObject({ unquoted: true, items: [{ package: "django" }] });
});

describe("with the model", () => {
  useModel();
  testWithModel("a section is embedded once for all releases, and found in other words", async () => {
    await makeManuals();
    expect((await embedAll()).sections).toBe(18);
    expect((await urls("send a rich text email as well as a plain one", "using=4.2"))[0]).toBe(
      "4.2/topics/email/#html",
    );
    await makeManual("django", "6.0", { ...SHARED, ...TASKS });
    expect((await embedAll()).sections).toBe(0);
  });

  testWithModel("a post is found by what its subject is for, as the manual says that", async () => {
    const text =
      "A context processor adds the same variables to the context of every template that a view renders.";
    await makeManual("django", "6.1", {
      "ref/api/": `<h1>Templates</h1>${section("own", "Context processors", text)}`,
    });
    await makePost({ title: "Context processors" });
    await makePost({ title: "Weeknotes", text: "I fixed a view and a template." });
    await embedAll();
    const { items } = await search("passing the same variable to the template in every single view");
    expect(items[0].title).toBe("Context processors");
  });
});

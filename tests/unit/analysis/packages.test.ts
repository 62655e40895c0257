import { describe, expect, it } from "vitest";
import PACKAGE_CUES from "@/lib/analysis/facts/package-cues.json";
import { PACKAGES, TOPIC_OF_PURPOSE } from "@/lib/analysis/facts/packages";
import { normalisePackageName } from "@/lib/reading/package-name";
import type { Post } from "@/lib/analysis/types";
import { analyse, KNOWLEDGE } from "@/tests/unit/analysis/support";

const names = (guesses: { value: string }[]): string[] => guesses.map(({ value }) => value);

describe("a post's packages", () => {
  it.each<[Partial<Post>, string[]]>([
    [{ title: "Pagination in DRF" }, ["djangorestframework"]],
    [{ title: "Tips for Django Debug Toolbar" }, ["django-debug-toolbar"]],
    [{ title: "Why I use pytest-django" }, ["pytest-django"]],
    [{ title: "Chat with Django Channels" }, ["channels"]],
    [
      {
        text: "Use allauth. Then allauth does the rest, as allauth should.",
        links: ["https://docs.allauth.org/en/"],
      },
      ["django-allauth"],
    ],
    [{ text: `${"And so on. ".repeat(50)} We also run Celery.` }, []],
    [{ title: "Push your keys with Fabric", text: "Put this in a fabfile, and run fab." }, ["fabric"]],
    [{ title: "Serializers in DjangoRestFramework" }, ["djangorestframework"]],
    [{ title: "Cropping with PIL" }, ["pillow"]],
    [{ title: "Running Django under daphne" }, ["daphne"]],
    [{ title: "A Neapolitan pizza for Daphne" }, []],
    [{ title: "Daphne joins the Django board" }, []],
    [{ title: "Generating The Raven with Python" }, []],
    [{ title: "Task queues without Celery" }, []],
    [{ title: "A trip south", text: "Our channels were quiet, and the rules were few." }, []],
    [{ title: "Why Speed Rules Matter", text: "My Golden Rules for Python. These rules are few." }, []],
    [{ kind: "talk", title: "Cache rules the web", text: "The rules of caching in Django." }, []],
    [{ title: "A custom Django filter" }, []],
    [{ title: "Sending mail with django-celery-email" }, []],
    [{ code: ["celery==5.0\ngunicorn==21.0\npillow==10.0\nwhitenoise==6.0\npsycopg==3.1"] }, []],
  ])("of %j are %j", (post, expected) => {
    expect(names(analyse(post).packages)).toEqual(expected);
  });

  it("are known by their own words, in a post that names them", () => {
    const text = "We send the mail with Celery.";
    const code = ["@shared_task\ndef send(): ...", "send.apply_async()", "celery -A shop worker"];
    expect(names(analyse({ text, code }).packages)).toEqual(["celery"]);
    expect(analyse({ text, code: ["def send(): ...", "send()", "celery --version"] }).packages).toEqual([]);
    expect(analyse({ code: code.slice(0, 2) }).packages).toEqual([]);
  });

  describe("in a post that reviews many", () => {
    const reviewed = [
      ...["django-allauth", "django-axes", "django-braces", "django-guardian"],
      ...["django-reversion", "django-rq", "django-taggit", "django-waffle"],
    ];
    const review = (name: string): string =>
      `${name} is the first thing that I add to a project. ${"It saves me days, and has never let me down. ".repeat(8)}`;
    const title = "My favourite Django packages";
    const links = reviewed.map((name) => `https://github.com/someone/${name}`);
    const sections = reviewed.map((heading) => ({
      heading,
      depth: 2,
      anchor: null,
      prose: review(heading),
      code: [],
    }));
    const { packages } = analyse({ title, sections, links });

    it.fails("are all found (a known miss)", () => {
      expect(names(packages).sort()).toEqual(reviewed);
    });

    it("are found by their sections, but not in a bare list", () => {
      expect(packages[0].evidence).toContain("has a section on it");
      const list = [review("This site"), "It runs on these:", ...reviewed].join("\n");
      expect(analyse({ title: "Colophon", text: list }).packages).toEqual([]);
    });
  });

  it.each(["Leaflet", "CSP", "CMS"])("are not named by a section on %s", (name) => {
    const section = `${name} is what we use here. ${`With ${name}, the rest of the page was an hour's work. `.repeat(5)}`;
    expect(analyse({ title: "Our Django site", text: `${name}\n${section}` }).packages).toEqual([]);
  });

  it.each(["South", "No Celery"])("are not named by a heading alone, such as %s", (heading) => {
    const text = `${heading}\n${"The soup was thin, and the roads were long. ".repeat(8)}`;
    expect(analyse({ title: "A trip round Italy", text })).toMatchObject({
      packages: [],
      retiredPackages: [],
    });
  });

  it("say why, and lend the post their topic", () => {
    const { packages, topics } = analyse({ title: "Trying Procrastinate", code: ["import procrastinate"] });
    expect(packages).toEqual([
      { value: "procrastinate", evidence: "The post names it in the title and imports it." },
    ]);
    expect(analyse({ title: "Trying django-cotton" }).topics).toContain("templates");
    expect(topics).toEqual(["background-tasks"]);
  });

  it("include one that an admin added, whatever its other names hold", () => {
    const pony = { ...PACKAGES[0], name: "django-pony", imports: ["pony"], aliases: ["Pony (C++)", "(["] };
    expect(names(analyse({ title: "Riding django_pony" }, { packages: [pony] }).packages)).toEqual([
      "django-pony",
    ]);
  });
});

describe("a retired package", () => {
  const code = ['INSTALLED_APPS = (\n  "djcelery",\n)'];

  it("is noticed in use, though the post is about something else", () => {
    const { packages, retiredPackages } = analyse({ code });
    expect([names(packages), names(retiredPackages)]).toEqual([[], ["django-celery"]]);
  });

  it.each<Partial<Post>>([
    { code, text: "django-celery is no longer needed." },
    { title: "From django-rest-auth to dj-rest-auth" },
  ])("raises no warning in %j", (post) => {
    expect(analyse(post).retiredPackages).toEqual([]);
  });
});

it("the table has distinct, normalised names, and purposes that lead to known topics", () => {
  const listed = PACKAGES.map(({ name }) => name);
  expect([...new Set(listed.map(normalisePackageName))]).toEqual(listed);
  expect(listed).toEqual(expect.arrayContaining(Object.keys(PACKAGE_CUES)));
  const slugs = KNOWLEDGE.topics.map(({ slug }) => slug);
  expect(slugs).toEqual(expect.arrayContaining([...TOPIC_OF_PURPOSE.values()].filter(Boolean)));
});

it.each<[Partial<Post>, string[]]>([
  [{ title: "Running setup.py test" }, []],
  [{ title: "Fixtures in pytest", code: ["import pytest"] }, ["pytest"]],
])("tags an everyday tool only where it is the subject: %j", (post, expected) => {
  expect(analyse(post).packages.map(({ value }) => value)).toEqual(expected);
});

import { describe, expect, it } from "vitest";
import { ADDED_APIS } from "@/lib/analysis/facts/added-apis";
import { REMOVED_APIS } from "@/lib/analysis/facts/removed-apis";
import type { Post } from "@/lib/analysis/types";
import { ADDED_EXAMPLES, REMOVED_EXAMPLES } from "@/tests/unit/analysis/api-examples";
import { analyse, KNOWLEDGE } from "@/tests/unit/analysis/support";

const removed = (post: Partial<Post>): string[] => analyse(post).removedApis.map(({ api }) => api);
const added = (post: Partial<Post>): string[] => analyse(post).addedApis.map(({ api }) => api);

const OLD_URLS = "from django.conf.urls import url";

describe.each([
  { name: "removed", find: removed, taxonomy: REMOVED_APIS, examples: REMOVED_EXAMPLES },
  { name: "added", find: added, taxonomy: ADDED_APIS, examples: ADDED_EXAMPLES },
])("$name APIs", ({ find, taxonomy, examples }) => {
  it("each have an example", () => {
    expect(examples.map(([api]) => api).sort()).toEqual(taxonomy.map(({ api }) => api).sort());
  });

  it.each(examples)("finds %s, and nothing that only looks like it", (api, use, ...lookalikes) => {
    expect(find({ code: [use] })).toContain(api);
    for (const code of lookalikes) expect(find({ code: [code] }), code).not.toContain(api);
  });
});

describe("a warning", () => {
  it("names the removal and the replacement, and quotes the line as written", () => {
    const code = [
      "# urls.py\nfrom django.urls import (\n  include,\n)\nfrom django.conf.urls import static, url  # both",
    ];
    expect(analyse({ code }).removedApis).toEqual([
      {
        api: "django.conf.urls.url",
        removedIn: "4.0",
        useInstead: "`re_path` or `path`",
        evidence: "from django.conf.urls import static, url  # both",
      },
    ]);
  });

  it("comes from inline code too", () => {
    expect(removed({ text: "Add it to `MIDDLEWARE_CLASSES`." })).toEqual(["MIDDLEWARE_CLASSES"]);
  });

  it("stays on an upgrade guide that is older than the deprecation", () => {
    expect(removed({ title: "Upgrading to Django 1.9", code: [OLD_URLS] })).toEqual(["django.conf.urls.url"]);
  });

  it("stays when something else is called deprecated", () => {
    const text = "The old url of this service is deprecated.";
    expect(removed({ text, code: [OLD_URLS] })).toEqual(["django.conf.urls.url"]);
  });

  it.each<[string, Partial<Post>]>([
    ["old and new code are merely mixed", { code: [OLD_URLS, 'path("", home)'] }],
    ["a comparison is of something else", { text: "Before:\nAfter:", code: [OLD_URLS] }],
    ["another release removed something", { text: "South was removed in 1.7.", code: [OLD_URLS] }],
    ["the title names Django too", { title: "From Flask to Django", code: ['url(r"^$", home)'] }],
    [
      "local settings are optional",
      { code: [`try:\n  import local\nexcept ImportError:\n  pass\n${OLD_URLS}`] },
    ],
  ])("stays when %s", (_case, post) => {
    expect(removed(post)).toEqual(["django.conf.urls.url"]);
  });

  it.each<[string, Partial<Post>]>([
    ["an upgrade guide", { title: "Upgrading to Django 4.0", code: [OLD_URLS] }],
    [
      "a later guide that names no version",
      { title: "Our big upgrade", posted: new Date("2022-01-01"), code: [OLD_URLS] },
    ],
    ["before and after", { code: [OLD_URLS, "from django.urls import re_path"] }],
    ["a sentence that calls it deprecated", { text: "Django has deprecated `url()`.", code: [OLD_URLS] }],
    ["the error that it raises", { title: "ImportError: cannot import name 'url'", code: [OLD_URLS] }],
    ["a comment that calls it removed", { code: ["force_text(a)  # removed in 4.0"] }],
    ["the deleted side of a diff", { code: ["-force_text(a)\n+str(a)"] }],
    ["code that is commented out", { code: [`# ${OLD_URLS}`] }],
    ["advice against it", { text: "Use the setting instead of `AUTH_PROFILE_MODULE`." }],
    ["a memory of it", { text: "We ran `syncdb` every day.", posted: new Date("2024-01-01") }],
    ["a method named in prose", { text: "Call `books.select_related()` first." }],
    ["another framework's code", { code: ["import flask\nforce_text(a)"] }],
    ["a post headed with another framework", { title: "Bottle tips", code: ["if request.is_ajax:"] }],
    ["the author's own function", { code: ["def smart_text(value):\n    return str(value)"] }],
    ["the author's own class", { code: ["class CICharField(CharField): ..."] }],
    ["another package's name", { code: ["from shop.compat import slug, ugettext"] }],
    ["a search for it", { code: ["$ git grep force_text"] }],
    ["a list of commands", { code: ["check  runfcgi  shell"] }],
    [
      "a fallback import",
      { code: ["try:\n  import six\nexcept ImportError:\n  from django.utils import six"] },
    ],
    ["a version check", { code: ['if django.VERSION < (3, 2):\n  default_app_config = "shop.Config"'] }],
    ["a captioned comparison", { text: "Before:\nAfter:", code: [OLD_URLS, 'path("", home)'] }],
    ["a farewell", { title: "Moving off NullBooleanField", code: ["paid = models.NullBooleanField()"] }],
    ["a release that drops it", { text: "Django 4.0 drops `is_ajax`.", code: ["request.is_ajax()"] }],
    ["a remark that dates it", { text: "This was removed in Django 4.0:", code: [OLD_URLS] }],
    ["a remark in Portuguese", { text: "A função force_text foi removida.", code: ["force_text(a)"] }],
  ])("is not given for %s", (_case, post) => {
    expect(removed(post)).toEqual([]);
  });
});

it("the API tables name only known releases", () => {
  const named = [
    ...REMOVED_APIS.flatMap(({ deprecatedIn, removedIn }) => [deprecatedIn ?? removedIn, removedIn]),
    ...ADDED_APIS.map(({ addedIn }) => addedIn),
  ];
  expect(KNOWLEDGE.djangoVersions).toEqual(expect.arrayContaining(named));
});

import { describe, expect, it } from "vitest";
import TOPIC_CUES from "@/lib/analysis/facts/topic-cues.json";
import { TOPICS } from "@/lib/analysis/facts/topics";
import type { Post, Topic } from "@/lib/analysis/types";
import { analyse } from "@/tests/unit/analysis/support";

function merge(from: string, into: string): Topic[] {
  const gone = TOPICS.filter(({ slug }) => slug === from).flatMap(({ slug, name, aliases }) => [
    slug,
    name,
    ...aliases,
  ]);
  return TOPICS.filter(({ slug }) => slug !== from).map((topic) =>
    topic.slug === into ? { ...topic, aliases: [...topic.aliases, ...gone] } : topic,
  );
}

describe("topics", () => {
  it.each<[Partial<Post>, string[]]>([
    [{ title: "Squashing migrations" }, ["migrations"]],
    [{ title: "Class-Based Views, untangled" }, ["views"]],
    [{ title: "Autenticação no Django" }, ["authentication"]],
    [{ title: "Django的中间件" }, ["middleware"]],
    [{ tags: ["#static_files", "DRF"] }, ["static-files", "rest-framework"]],
    [{ text: "Use `select_related` or `prefetch_related` on the queryset." }, ["orm"]],
    [{ title: "Testing with pytest", tags: ["testing", "htmx"] }, ["testing", "htmx"]],
    [{ title: "DjangoCon 2019 - Files and uploads", kind: "talk", tags: ["djangocon"] }, ["file-uploads"]],
    [{ title: "Django Q objects explained" }, ["orm"]],
    [{ title: "Sorting under the hood", text: "A look at how Django does it. ".repeat(3) }, ["internals"]],
    [{ title: "Real World Django Q&A" }, []],
    [{ title: "My DjangoCon recap" }, ["events"]],
    [{ tags: ["#100_words", "Uncategorized", "django", "python"] }, []],
    [{ title: "The template method, revisited" }, []],
    [{ title: "Living with a legacy database" }, ["databases"]],
    [{ title: "Newcomer orientation", kind: "talk" }, ["events"]],
    [{ title: "A mental model for the rest of us" }, []],
    [{ kind: "podcast", text: "This episode is brought to you by Sentry, for logging and monitoring." }, []],
  ])("of %j are %j", (post, expected) => {
    expect(analyse(post).topics).toEqual(expected);
  });

  it("take a model for Django's in a short text, or one that names Django", () => {
    const [title, long] = ["Reusing models", "and so on ".repeat(60)];
    expect(analyse({ title }).topics).toEqual(["models"]);
    expect(analyse({ title, text: `${long} in Django` }).topics).toEqual(["models"]);
  });

  it("include one that an admin added, by its name or an alias", () => {
    const topics = [
      ...TOPICS,
      { slug: "reports", name: "PDF reports", description: "", aliases: ["WeasyPrint"] },
    ];
    expect(analyse({ title: "A PDF report in ten lines" }, { topics }).topics).toEqual(["reports"]);
    expect(analyse({ tags: ["weasyprint"] }, { topics }).topics).toEqual(["reports"]);
  });

  it("follow a merge, with the cues and the level of the topic that went", () => {
    const topics = merge("orm", "databases");
    expect(analyse({ title: "OuterRef explained" }, { topics }).topics).toEqual(["databases"]);
    expect(analyse({ title: "Hiring well" }, { topics: merge("careers", "admin") }).level).toBeNull();
  });

  it("are only ever those that are known", () => {
    expect(analyse({ title: "Squashing migrations" }, { topics: [] }).topics).toEqual([]);
  });

  it("have distinct slugs, to which every list of cues belongs", () => {
    const slugs = TOPICS.map(({ slug }) => slug);
    expect(new Set(slugs).size).toBe(slugs.length);
    expect(slugs).toEqual(expect.arrayContaining(Object.keys(TOPIC_CUES)));
  });
});

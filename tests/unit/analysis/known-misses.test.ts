import { expect, it } from "vitest";
import type { Analysis, Post } from "@/lib/analysis/types";
import { analyse } from "@/tests/unit/analysis/support";

const FILLER = "and so on ";
const level = (value: string) => ({ level: { value } });

// The right answers, which the fitted weights do not give. When one passes, move it among the other tests.
it.fails.each<[Partial<Post>, Partial<Record<keyof Analysis, unknown>>]>([
  [{ title: "Advanced Django for beginners" }, level("intermediate")],
  [{ title: "Creating custom template tags" }, level("intermediate")],
  [{ title: "How Python's import machinery works", code: ["sys.meta_path"] }, level("expert")],
  [{ text: "The query planner, MVCC and the isolation level all play a part." }, level("expert")],
  [{ title: "Your first job", kind: "talk", text: "Audience level: Novice" }, { level: null }],
  [
    {
      code: ["pip install Django_Taggit==6.0", 'INSTALLED_APPS = [\n  "taggit",\n]', "from taggit import a"],
    },
    { packages: [{ value: "django-taggit" }] },
  ],
  [
    { title: "Comparing versions", text: "Run pytest.", code: ["pip install pytest", "import pytest"] },
    { packages: [] },
  ],
  [{ text: "We once used django-celery." }, { retiredPackages: [] }],
  [{ title: "Extending htmx", code: ["const a = 1;"] }, { onTopic: { value: true } }],
  [
    { text: `${FILLER.repeat(20)}Docker, Redis, nginx and Celery. An Arduino, a drone and some soldering. ` },
    { onTopic: { value: false } },
  ],
  [{ title: "Scheduling with Django Q" }, { topics: ["background-tasks"] }],
  [{ title: "Sorting under the hood", text: "A look at how it is done. ".repeat(3) }, { topics: [] }],
  [{ text: "From my point of view, a test of patience took the form of a long wait." }, { topics: [] }],
  [{ title: "Reusing models", text: `${FILLER.repeat(60)} in Pydantic` }, { topics: [] }],
])("%j gives %j", (post, expected) => {
  expect(analyse(post)).toMatchObject(expected);
});

import { expect, it } from "vitest";
import type { Post } from "@/lib/analysis/types";
import type { Level, News } from "@/lib/platform/vocabulary";
import { analyse } from "@/tests/unit/analysis/support";

it.each<[Partial<Post>, Level | undefined]>([
  [{ title: "Getting started with Django" }, "beginner"],
  [{ title: "Writing your first Django app, part 1", kind: "docs" }, "beginner"],
  [{ text: "In this tutorial we run startproject, then createsuperuser." }, "beginner"],
  [{ title: "Django templates", text: "Create a new file. You should see it in your browser." }, "beginner"],
  [{ text: "A mixin can override get_queryset to add select_related." }, "intermediate"],
  [{ title: "Retrying Celery tasks" }, "intermediate"],
  [{ title: "Beyond the basics of Django forms" }, "intermediate"],
  [{ text: "A TypeVar and a TypedDict let mypy check it." }, "intermediate"],
  [{ title: "A note on forms", text: "The difficulty all of us have." }, "intermediate"],
  [
    { title: "Django forms", text: "At work we ran into an edge case, and figured out a workaround." },
    "intermediate",
  ],
  [{ title: "ORM internals" }, "expert"],
  [{ text: "The metaclass calls contribute_to_class, a descriptor is set, and as_sql runs." }, "expert"],
  [{ title: "An introduction to queues", kind: "talk", text: "Audience level: Experienced" }, "expert"],
  [{ title: "Two uses for metaclasses", code: ["class Meta(type): ..."] }, "expert"],
  [{ title: "Running for the DSF board" }, undefined],
  [{ title: "A beginner's guide to DjangoCon" }, undefined],
  [{ title: "Pony CMS 2.1 released", text: "Faster queries, with select_related." }, undefined],
  [{ title: "Ten books that I liked" }, undefined],
])("estimates the level of %j as %s", (post, expected) => {
  expect(analyse(post).level?.value).toBe(expected);
});

it.each<[Partial<Post>, News | null]>([
  [{ title: "Django 5.2.1 released" }, "release"],
  [{ title: "Django security releases issued: 5.2.3 and 4.2.9" }, "release"],
  [{ title: "Pony CMS 13.4" }, "release"],
  [{ title: "django-pony 0.4.0: saddles at last" }, "release"],
  [{ title: "Django 5.2: composite keys in practice" }, null],
  [{ title: "Moving to Django 4.2.1: what broke" }, null],
  [{ title: "django-pony is out!" }, "release"],
  [{ title: "Announcing django-pony 1.0" }, "release"],
  [{ title: "Weeknotes (2026 week 3)" }, "other"],
  [{ title: "Link roundup 9" }, "other"],
  [{ title: "Quote of the week: Django" }, "other"],
  [{ title: "Call for proposals" }, "other"],
  [{ title: "Issue 200", kind: "newsletter" }, "other"],
  [{ title: "Lightning talks", kind: "talk" }, "other"],
  [{ title: "Opening words at Django: Under The Hood", kind: "talk" }, "other"],
  [{ title: "Upgrading to Django 5.2" }, null],
  [{ title: "What's new in Django 5.2" }, null],
  [{ title: "When is a row lock released?" }, null],
  [{ title: "Django 5.2", kind: "talk" }, null],
])("takes %j for news of kind %s", (post, expected) => {
  expect(analyse(post).news).toBe(expected);
});

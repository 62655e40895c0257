import { expect, it } from "vitest";
import type { Post } from "@/lib/analysis/types";
import type { Level } from "@/lib/platform/vocabulary";
import { analyse } from "@/tests/unit/analysis/support";

it.each<[Partial<Post>, Level | undefined]>([
  [{ title: "Getting started with Django" }, "beginner"],
  [{ title: "Writing your first Django app, part 1", kind: "docs" }, "beginner"],
  [{ text: "In this tutorial we run startproject, then createsuperuser." }, "beginner"],
  [{ text: "A mixin can override get_queryset to add select_related." }, "intermediate"],
  [{ title: "Retrying Celery tasks" }, "intermediate"],
  [{ title: "Beyond the basics of Django forms" }, "intermediate"],
  [{ title: "ORM internals" }, "expert"],
  [{ text: "The metaclass calls contribute_to_class, a descriptor is set, and as_sql runs." }, "expert"],
  [{ title: "An introduction to queues", kind: "talk", text: "Audience level: Experienced" }, "expert"],
  [{ title: "Two uses for metaclasses" }, "expert"],
  [{ text: "The query planner, MVCC and the isolation level all play a part." }, "expert"],
  [{ text: "A TypeVar and a TypedDict let mypy check it." }, "intermediate"],
  [{ title: "Running for the DSF board" }, "all"],
  [{ title: "Advanced Django for beginners" }, undefined],
  [{ title: "A note on forms", text: "The difficulty all of us have." }, undefined],
])("estimates the level of %j as %s", (post, expected) => {
  expect(analyse(post).level?.value).toBe(expected);
});

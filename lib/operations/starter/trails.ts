import type { Level } from "@/lib/platform/vocabulary";

interface StarterTrail {
  title: string;
  goal: string;
  level: Level;
  /** A page of `DOCS_PAGES`, and its note. */
  steps: [path: string, note: string][];
}

export const STARTER_TRAILS: StarterTrail[] = [
  {
    title: "Your first Django site",
    goal: "Go from nothing installed to a small, tested site with its own admin.",
    level: "beginner",
    steps: [
      ["intro/overview/", "Skim it for the shape of things. The details come next."],
      ["intro/install/", "Use a virtual environment, and stay with SQLite for now."],
      ["intro/tutorial01/", "Type the code rather than pasting it."],
      ["intro/tutorial02/", "The longest part. Spend some time in the shell."],
      ["intro/tutorial03/", "Follow one request from its URL to its template."],
      ["intro/tutorial04/", "Notice the redirect after a successful POST."],
      ["intro/tutorial05/", "Do not skip this one: tests are what make later changes safe."],
    ],
  },
  {
    title: "Your first deployment",
    goal: "Take a project that runs on your laptop and serve it safely in public.",
    level: "beginner",
    steps: [
      ["howto/deployment/", "Why runserver is not for production, and what takes its place."],
      ["topics/settings/", "Production needs settings of its own, with secrets kept out of the code."],
      ["howto/deployment/wsgi/gunicorn/", "Try it on your own machine first."],
      ["howto/static-files/deployment/", "The usual reason that a first deployment has no CSS."],
      ["topics/logging/", "With DEBUG off, logs are how you learn what went wrong."],
      ["howto/deployment/checklist/", "Go through it last, and again before each launch."],
    ],
  },
  {
    title: "Make the ORM fast",
    goal: "Find the queries that slow a page down, and know which tool removes each.",
    level: "intermediate",
    steps: [
      ["topics/db/queries/", "Read for when a QuerySet runs, and when it reuses its results."],
      ["topics/db/optimization/", "The core of this trail. Measure before you change anything."],
      ["ref/models/querysets/", "Look up select_related, prefetch_related and the bulk methods."],
      ["topics/db/aggregation/", "Let the database do the counting."],
      ["topics/cache/", "For what is still slow once the queries are right."],
    ],
  },
  {
    title: "Change a live database safely",
    goal: "Write the migrations and transactions that a large, busy project needs.",
    level: "expert",
    steps: [
      ["topics/migrations/", "Read the parts on historical models and on squashing."],
      ["topics/db/transactions/", "Know what is rolled back, and what must wait for the commit."],
      ["howto/writing-migrations/", "Non-atomic migrations, and unique fields on tables that have rows."],
      ["topics/db/multi-db/", "Routers decide where each migration runs."],
      ["topics/db/sql/", "For the statements that the ORM cannot express."],
    ],
  },
];

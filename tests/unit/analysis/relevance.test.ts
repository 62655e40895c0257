import { describe, expect, it } from "vitest";
import { analyse } from "@/tests/unit/analysis/support";

describe("relevance", () => {
  it.each([
    ["Django on a Raspberry Pi", "For my family's recipes."],
    ["Moving from Rails to Django", "Ruby served us well."],
    ["Fewer queries", "Call `select_related` on the queryset."],
    ["Finding slow queries in Postgres", ""],
    ["Partial indexes", "A smaller index makes this SQL query cheaper for the database."],
    ["Zero-downtime deploys with Gunicorn", ""],
    ["Speeding up pytest", ""],
    ["Infinite scroll with htmx", ""],
    ["Locking dependencies with uv", ""],
    ["Python: using functools.cache", ""],
    ["Steering Council minutes", "The DSF board also met."],
    ["A recipe for safe migrations", "Cooking up a schema migration that never locks the table."],
    ["Djangocong 2013", "Un week-end à Belfort."],
    ["Frozen data classes", ""],
    ["Dependency management redux", ""],
    ["A first server on Hetzner", ""],
    ["Inversion of control, by example", ""],
    ["Asking Claude for pytest cases", "An LLM drafts the test suite, and ChatGPT reviews it."],
    ["Installing Python on macOS", "Homebrew is one way."],
    ["Как ускорить Django", ""],
  ])("keeps %s", (title, text) => {
    expect(analyse({ title, text }).onTopic.value).toBe(true);
  });

  it.each([
    ["Two weeks in Portugal", "The flight was late, but the beach and the wine made up for it."],
    ["My Neovim setup", "Keybindings, tmux and a Python language server."],
    ["Testing Laravel controllers", "Unit tests in PHP, against a database."],
    ["Error handling in Rust", "The API returns a Result."],
    ["Plotting with pandas and matplotlib", "A Python notebook over a small dataset."],
    ["A blog in Flask", "Python, with SQLAlchemy for the database."],
    ["Django Unchained", "Tarantino's best film?"],
    ["Trying the newest Gemini", "The API returns JSON, and this LLM beats the last model."],
    ["Trimming clips with ffmpeg", "I run it in Docker from GitHub Actions, and note each clip in SQLite."],
    ["Books of the year", "Mostly fiction."],
    ["Thoughts", "It has been a long week."],
  ])("hides %s", (title, text) => {
    expect(analyse({ title, text }).onTopic.value).toBe(false);
  });

  it("knows Go by its tag and its code, but not by the verb", () => {
    const post = { title: "Wiring a service", text: "A unit test, Postgres and some middleware." };
    const code = ['func main() {\n  if err != nil { fmt.Println("no") }\n}'];
    expect(analyse({ ...post, tags: ["Go"], code }).onTopic.value).toBe(false);
    expect(analyse({ ...post, tags: ["go live"] }).onTopic.value).toBe(true);
  });

  it("hides another language's post on a craft that every stack shares", () => {
    const post = { title: "Caching with Redis", text: "A unit test for the middleware. ".repeat(40) };
    expect(analyse({ ...post, code: ["const cache = require('redis');"] }).onTopic.value).toBe(false);
    expect(analyse({ ...post, code: ["import redis"] }).onTopic.value).toBe(true);
  });

  it("keeps a post that opens with its tools, though it speaks of a hobby", () => {
    const [tools, filler] = ["Docker, Redis, nginx and Celery. ", "and so on ".repeat(20)];
    const hobby = "An Arduino, a drone and some soldering. ";
    expect(analyse({ text: tools + filler + hobby }).onTopic.value).toBe(true);
  });

  it("keeps a page of documentation whatever its title", () => {
    expect(analyse({ title: "Pagination", kind: "docs" }).onTopic.value).toBe(true);
  });

  it("says why", () => {
    expect(analyse({ title: "Emacs or Vim?" }).onTopic.evidence).toBe(
      "Seems to be about editors and desktop tools: mentions “emacs” and “vim”.",
    );
    expect(analyse({ title: "Django and Celery" }).onTopic.evidence).toBe("Mentions “django” and “celery”.");
  });
});

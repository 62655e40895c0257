import { describe, expect, test } from "vitest";
import { eitherOf, parseQuery } from "@/lib/search/query/query";
import { termOf } from "@/lib/analysis/text/terms";
import { documentOf } from "./support";

function finds(query: string, text: string): boolean {
  const { terms } = documentOf({ text });
  return parseQuery(query).wants.every((want) => eitherOf(want).some((term) => terms.includes(term)));
}

function weightOf(word: string, post: Parameters<typeof documentOf>[0]): number {
  const { terms, weights } = documentOf(post);
  return weights[terms.indexOf(termOf(word))] ?? 0;
}

test.each([
  ["select_related", "qs.select_related('author')"],
  ["select related", "qs.select_related('author')"],
  ["select_related", "list_select_related = True"],
  ["get_object_or_404", "from django.shortcuts import get_object_or_404"],
  ["404", "get_object_or_404(Post)"],
  ["django.contrib.auth", "from django.contrib.auth.models import User"],
  ["contrib.auth", "'django.contrib.auth',"],
  ["ModelAdmin", "class BookAdmin(admin.ModelAdmin):"],
  ["modeladmin", "class Mine(BaseModelAdmin):"],
  ["model admin", "admin.ModelAdmin"],
  ["query set", "a lazy queryset"],
  ["{% include %}", '{%include "row.html" %}'],
  ["{% with %}", "{% with total=items.count %}"],
  ["manage.py", "Run ./manage.py migrate."],
  ["allauth", "Install django-allauth."],
  ["django-allauth", "allauth does it"],
  ["__icontains", "filter(title__icontains=word)"],
  ["<form>", '<form method="post">'],
  ["Q", "filter(Q(a=1) | Q(b=2))"],
  ["q objects", "Combine Q objects."],
  ["f", "models.F('count') + 1"],
  ["f strings", "Python's f-strings"],
  ["s3", "Upload to S3."],
  ["uv", "uv run pytest"],
  ["5.2", "Django 5.2.1 is out"],
  ["DRF", "Django REST framework"],
  ["django rest framework", "DRF's serializers"],
  ["CBV", "class-based views"],
  ["class based views", "CBVs"],
  ["postgres", "PostgreSQL"],
  ["authentication", "auth"],
  ["i18n", "Internationalisation"],
  ["n + 1", "the N+1 problem"],
  ["n plus one", "N+1"],
  ["cafe", "Café"],
  ["Straße", "strasse"],
  ["optimising behaviour", "optimized behavior"],
  ["serialisers", "serializer"],
  ["APIs", "an API"],
  ["搜索", "使用Haystack配置全文搜索功能"],
  ["haystack", "使用Haystack配置"],
  ["メール", "メールを送信する"],
  ["검사", "유효성검사를"],
  ["миграции", "Миграции в Django"],
])("%s finds %s", (query, text) => {
  expect(finds(query, text)).toBe(true);
});

test.each([
  ["select_related", "Select the related posts."],
  ["django.contrib.auth", "django.contrib.admin needs auth"],
  ["{% include %}", "We include a template."],
  ["manage.py", "Manage your .py files"],
  ["Q", "Time for Q&A"],
  ["F", "with open(path) as f: print(f'{x}')"],
  ["java", "JavaScript"],
  ["authorization", "the author"],
  ["accessibility", "database access"],
  ["settings", "a set of things"],
  ["3.1", "Python 3.10"],
  ["搜索", "索引和搜集"],
])("%s does not find %s", (query, text) => {
  expect(finds(query, text)).toBe(false);
});

describe("a term weighs more", () => {
  const filler = "Some other words. ".repeat(200);

  test("in the title than however often in the body", () => {
    const inBody = weightOf("signals", { text: filler + "signals ".repeat(20) });
    expect(weightOf("signals", { title: "Signals explained", text: filler })).toBeGreaterThan(inBody);
  });

  test("when repeated, and in a shorter post", () => {
    const once = weightOf("signals", { text: `${filler} signals` });
    expect(weightOf("signals", { text: `${filler} signals signals` })).toBeGreaterThan(once);
    expect(weightOf("signals", { text: `${filler.repeat(5)} signals` })).toBeLessThan(once);
  });
});

import { expect, it } from "vitest";
import { addedApisIn, removedApisIn } from "@/lib/analysis/apis/named-apis";
import { atVersion } from "@/lib/analysis/django-docs";

it.each([
  ["index_together", ["Meta.index_together"]],
  ["what replaces ugettext_lazy?", ["ugettext"]],
  ["generatedfield", ["GeneratedField"]],
  ["syncdb", ["manage.py syncdb"]],
  ["from django.conf.urls import url", ["django.conf.urls.url"]],
  ["ImportError: cannot import name 'url' from 'django.conf.urls'", ["django.conf.urls.url"]],
  ["AttributeError: module 'django.utils.timezone' has no attribute 'utc'", ["django.utils.timezone.utc"]],
  ["load staticfiles", ["{% load staticfiles %}"]],
  ["STORAGES", ["STORAGES"]],
  ["CheckConstraint check", ["CheckConstraint(check=…)"]],
  ["select_related", []],
  ["staticfiles", []],
  ["url patterns", []],
  ["ForeignKey on_delete", []],
  ["custom middleware for login", []],
  ["django.db.models", []],
  ["how to include urls in the admin site", []],
])("a search for “%s” names %j", (query, apis) => {
  expect([...removedApisIn(query), ...addedApisIn(query)].map(({ api }) => api)).toEqual(apis);
});

it.each([
  ["topics/db/models/#fields", "4.2", "4.2"],
  ["topics/tasks/", "5.2", "stable"],
  ["releases/5.2/", "4.2", "stable"],
  ["releases/4.1/", "4.2", "4.2"],
  ["topics/db/models/", "1.4", "stable"],
])("the documentation's %s, for Django %s, opens at %s", (path, version, opened) => {
  const at = (segment: string): string => `https://docs.djangoproject.com/en/${segment}/${path}`;
  const arrivedIn = path === "topics/tasks/" ? "6.0" : undefined;
  expect(atVersion(at("stable"), version, arrivedIn)).toBe(at(opened));
});

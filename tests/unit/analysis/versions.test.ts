import { describe, expect, it } from "vitest";
import type { Analysis } from "@/lib/analysis/types";
import { analyse, KNOWLEDGE } from "@/tests/unit/analysis/support";

const tags = ({ django, python }: Analysis): string =>
  [...django.map(({ value }) => `dj${value}`), ...python.map(({ value }) => `py${value}`)].join(" ");

describe("version tags", () => {
  it.each([
    ["Django 4.2 LTS is out.", "dj4.2"],
    ["Works on Django 5.0 and 5.1", "dj5.0 dj5.1"],
    ["Django 3.2 LTS, 4.0, and 4.1", "dj3.2 dj4.0 dj4.1"],
    ["Django 1.11/2.0 on Python 3.6.", "dj1.11 dj2.0 py3.6"],
    ["Update Django from 4.2.13 to 5.0.8", "dj4.2 dj5.0"],
    ["pip install Django==3.2.1", "dj3.2"],
    ["Django>=4.2,<5.0", "dj4.2"],
    ["django[argon2]~=5.1.0", "dj5.1"],
    ['django = "^4.1"', "dj4.1"],
    ["Django v5.2rc1", "dj5.2"],
    ["Django version 1.9.7, using settings", "dj1.9"],
    ["Framework :: Django :: 4.2", "dj4.2"],
    ["the 6.0 release of Django", "dj6.0"],
    ["version 1.10 of Django", "dj1.10"],
    ["In pre-Django 1.7 days", "dj1.7"],
    ["Django 4.2 up to 5.1", "dj4.2 dj5.1"],
    ["Django 5.0 alpha and 5.1 beta", "dj5.0 dj5.1"],
    ["Django's upcoming 6.0 release", "dj6.0"],
    ["part of Django since version 1.7", "dj1.7"],
    ["Collecting Django<5.0,>=4.2", "dj4.2"],
    ["**Django** 4.2", "dj4.2"],
    ["Django 2028 drops it", "dj2028"],
    ["Django==2028.1", "dj2028"],
    ["升级到Django 3.2版本", "dj3.2"],
    ["FROM python:3.12-slim", "py3.12"],
    ["Python 3.10", "py3.10"],
    ["Python 3.1", "py3.1"],
    ["/usr/lib/python2.7/site-packages", "py2.7"],
    ['requires-python = ">=3.11"', "py3.11"],
    ['python-version: ["3.9", "3.10"]', "py3.9 py3.10"],
    ["uv venv --python 3.13", "py3.13"],
    ["envlist = py{311,312}-django{42,50}", "dj4.2 dj5.0 py3.11 py3.12"],
  ])("reads %s", (text, expected) => {
    expect(tags(analyse({ text }))).toBe(expected);
  });

  it.each([
    "Django REST framework 3.14",
    "Django REST framework 3.1",
    "django-allauth 0.5",
    "django-debug-toolbar==4.2.0",
    "pytest-django 4.2",
    "pytest-django==4.1",
    "sentry-sdk[django]==1.5",
    "Django CMS 4.1",
    "version 3.1 of Django REST framework",
    "version 2.0 of django-filter",
    "session starts\nplugins: cov-4.1.0, django-4.2.0",
    "Django 4.7",
    "Django 4.25",
    "Django<2.0",
    "made Django 2.0 times faster",
    "made Django 3.0x faster",
    "Django: 1.5s, Python: 3.2 MB",
    "Django (3.1k stars)",
    "django-widgets-django18",
    "Graphene Django 3.0",
    "version 4.2 of Django Debug Toolbar",
    "version 3.1 of Python's requests",
    "DjangoCon 2028",
    "the Django 2028 developer survey",
    "IPython 3.2",
    "mod_python 3.3",
    "opencv-python 3.4",
    "Python 3",
    "Python 3.100",
  ])("finds none in %s", (text) => {
    expect(tags(analyse({ text }))).toBe("");
  });

  it.each([
    ["https://docs.djangoproject.com/en/4.2/topics/db/", "dj4.2"],
    ["https://docs.djangoproject.com/pt-br/1.10/", "dj1.10"],
    ["https://docs.djangoproject.com/en/dev/releases/5.0/", "dj5.0"],
    ["https://docs.djangoproject.com/en/stable/topics/db/", ""],
    ["https://docs.python.org/3.9/library/", "py3.9"],
    ["https://docs.python.org/3/whatsnew/3.12.html", "py3.12"],
    ["https://docs.python.org/3/library/", ""],
  ])("reads the link %s", (link, expected) => {
    expect(tags(analyse({ links: [link] }))).toBe(expected);
  });

  it("reads the title, tags and code, and quotes its evidence", () => {
    const analysis = analyse({
      title: "Django 5.2 notes",
      tags: ["django-5.1"],
      code: ["python3.12 -m venv"],
    });
    expect(tags(analysis)).toBe("dj5.1 dj5.2 py3.12");
    expect(analysis.django[1]?.evidence).toBe("Says “Django 5.2”.");
  });

  it("knows a release once an admin has added it", () => {
    const post = { text: "Django 2030" };
    expect(tags(analyse(post))).toBe("");
    expect(tags(analyse(post, { djangoVersions: [...KNOWLEDGE.djangoVersions, "2030"] }))).toBe("dj2030");
  });
});

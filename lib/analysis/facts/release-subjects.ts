/**
 * How titles speak of each release's features and breaks, beside the names of its APIs. Commas part the subjects.
 * An `own` subject came with the release. A `wide` one is older, and the release only changed it.
 */
// prettier-ignore
export const RELEASE_SUBJECTS: Record<string, { own?: string; wide?: string }> = {
  "1.1": { own: "proxy models, admin actions", wide: "aggregation" },
  "1.2": { own: "multiple databases, model validation, messages framework", wide: "CSRF" },
  "1.3": { own: "class-based views", wide: "logging, static files" },
  "1.4": { own: "prefetch_related, bulk_create", wide: "time zones, timezones, password hashing" },
  "1.5": { own: "custom user model, configurable user model", wide: "Python 3, ALLOWED_HOSTS" },
  "1.6": { wide: "transactions, persistent connections, test runner" },
  "1.7": { own: "system checks, custom lookups", wide: "migrations, South, app loading" },
  "1.8": { own: "template engines, query expressions, contrib.postgres", wide: "Jinja2, PostgreSQL, Meta" },
  "1.9": { own: "password validation", wide: "permission mixins, admin theme" },
  "1.10": { wide: "full-text search, middleware" },
  "1.11": { own: "subquery", wide: "indexes, widgets" },
  "2.0": { own: "window expressions, window functions, path converters", wide: "URL routing, Python 3, on_delete" },
  "2.1": { own: "SameSite", wide: "view permission" },
  "2.2": { own: "check constraints", wide: "constraints" },
  "3.0": { own: "TextChoices, IntegerChoices", wide: "ASGI, async, MariaDB, choices, enums" },
  "3.1": { own: "async views, async middleware", wide: "async, referrer policy" },
  "3.2": { own: "functional indexes, BigAutoField", wide: "indexes, admin decorators, setUpTestData" },
  "4.0": { own: "zoneinfo, CSRF_TRUSTED_ORIGINS", wide: "CSRF, pytz, time zones, timezones, Redis cache, form rendering, scrypt" },
  "4.1": { own: "async ORM", wide: "async, constraints, form rendering, upsert" },
  "4.2": { own: "psycopg3, psycopg 3", wide: "storages, comments, streaming, psycopg" },
  "5.0": { own: "generated columns, generated fields, db_default", wide: "defaults, facets, forms, pytz, USE_TZ" },
  "5.1": { own: "querystring tag, login required middleware", wide: "connection pool, querystring, SQLite, storages" },
  "5.2": { own: "composite primary keys, composite keys, simple block tag", wide: "shell, imports, components, content negotiation" },
  "6.0": { own: "template partials, tasks framework, django.tasks", wide: "tasks, partials, CSP, content security policy, email" },
  "6.1": { own: "fetch modes", wide: "on_delete, cascade, mailers, email, UUID" },
};

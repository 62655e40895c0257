/** What each released version of Django is remembered for. */
export const RELEASE_HIGHLIGHTS: Record<string, string> = {
  "1.0": "The first stable release, with a promise of API stability, a rebuilt admin and Unicode throughout.",
  "1.1": "Aggregation in the ORM, proxy and unmanaged models, and admin actions.",
  "1.2": "Multiple databases, model validation, better CSRF protection and the messages framework.",
  "1.3": "Class-based views, logging support and the staticfiles app.",
  "1.4": "Time zone support, prefetch_related, bulk_create and stronger password hashing.",
  "1.5": "Custom user models, and a first, experimental run on Python 3.",
  "1.6": "Transactions rebuilt around atomic, persistent connections and a new test runner.",
  "1.7": "Migrations become part of Django, along with app configuration and system checks.",
  "1.8": "Several template engines, django.contrib.postgres and richer query expressions.",
  "1.9": "on_commit hooks, password validation, permission mixins and a new look for the admin.",
  "1.10": "Full-text search on PostgreSQL, and a new style of middleware.",
  "1.11": "Class-based indexes, widgets rendered from templates and Subquery; the last release for Python 2.",
  "2.0": "Python 3 only, with path() routing, window expressions and an admin that fits a phone.",
  "2.1": "A view permission for models, and the json_script filter.",
  "2.2": "Check and unique constraints in Meta, and bulk_update().",
  "3.0": "The first step to async with ASGI, plus MariaDB support and enumerations for choices.",
  "3.1": "Async views and middleware, and JSONField on every database.",
  "3.2": "DEFAULT_AUTO_FIELD, functional indexes and decorators for the admin.",
  "4.0": "zoneinfo in place of pytz, a built-in Redis cache and forms rendered from templates.",
  "4.1": "An async interface to the ORM, async class-based views and validation of constraints.",
  "4.2": "psycopg 3, comments on columns and tables, and the STORAGES setting.",
  "5.0": "Database defaults, GeneratedField, facet counts in the admin and field groups in forms.",
  "5.1": "LoginRequiredMiddleware, the querystring tag and connection pools for PostgreSQL.",
  "5.2": "Composite primary keys, and models imported for you in the shell.",
  "6.0": "A tasks framework, template partials and Content Security Policy support.",
  "6.1": "Fetch modes for models, on_delete in the database and the MAILERS setting.",
};

/** What behaves differently in a project that changes none of its code. Code is between backticks. */
export const CHANGED_DEFAULTS: Record<string, string[]> = {
  "1.5": ["`ALLOWED_HOSTS` must be set when `DEBUG` is off."],
  "1.6": ["Sessions are stored as JSON, not pickled.", "The database is in autocommit mode."],
  "1.8": ["A `ModelForm` must name its `fields` or `exclude`."],
  "1.9": ["`RedirectView.permanent` is `False`."],
  "1.10": ["Weak password hashers have left `PASSWORD_HASHERS`."],
  "1.11": ["Templates are cached when `DEBUG` is off."],
  "2.1": ["The session and CSRF cookies are `SameSite=Lax`."],
  "3.0": [
    "`X_FRAME_OPTIONS` is `DENY`, where it was `SAMEORIGIN`.",
    "`SECURE_CONTENT_TYPE_NOSNIFF` is `True`.",
    "`FILE_UPLOAD_PERMISSIONS` is `0o644`.",
  ],
  "3.1": ["`SECURE_REFERRER_POLICY` is `same-origin`.", "`Meta.ordering` no longer affects `GROUP BY`."],
  "3.2": ["Each model raises a warning until `DEFAULT_AUTO_FIELD` is set."],
  "4.0": [
    "Time zones come from `zoneinfo`, not `pytz`.",
    "`USE_L10N` is `True`.",
    "Each entry of `CSRF_TRUSTED_ORIGINS` needs its scheme.",
  ],
  "4.1": ["Templates are cached in development too."],
  "5.0": [
    "`USE_TZ` is `True`. Set it to `False` to keep naive datetimes.",
    "A form renders as `<div>` elements, not as table rows.",
    "`ArrayAgg`, `JSONBAgg` and `StringAgg` give `None` when there are no rows.",
  ],
  "5.2": ["MySQL connections use `utf8mb4`."],
  "6.0": [
    "`DEFAULT_AUTO_FIELD` is `BigAutoField`. Set it to `AutoField` to keep your columns.",
    "`forms.URLField` assumes `https`.",
  ],
  "6.1": ["`SIGNED_COOKIE_LEGACY_SALT_FALLBACK` is `False`."],
  "2028": ["`urlize` assumes `https`.", "`salted_hmac` uses SHA-256."],
};

/** For each database, the releases of Django that raised its oldest supported version, in order. */
// prettier-ignore
export const DATABASE_MINIMUMS: Record<string, [django: string, minimum: string][]> = {
  PostgreSQL: [
    ["1.9", "9.1"], ["1.10", "9.2"], ["1.11", "9.3"], ["2.1", "9.4"], ["3.0", "9.5"], ["3.2", "9.6"],
    ["4.0", "10"], ["4.1", "11"], ["4.2", "12"], ["5.1", "13"], ["5.2", "14"], ["6.1", "15"],
  ],
  MySQL: [["2.1", "5.6"], ["3.2", "5.7"], ["4.2", "8.0"], ["5.0", "8.0.11"], ["6.1", "8.4"]],
  MariaDB: [
    ["3.0", "10.1"], ["3.1", "10.2"], ["4.1", "10.3"], ["4.2", "10.4"], ["5.1", "10.5"], ["6.0", "10.6"],
    ["6.1", "10.11"],
  ],
  SQLite: [["2.2", "3.8.3"], ["3.2", "3.9"], ["4.2", "3.21"], ["5.0", "3.27"], ["5.1", "3.31"], ["6.1", "3.37"]],
  Oracle: [["1.9", "11.2"], ["2.0", "12.1"], ["3.0", "12.2"], ["4.0", "19c"]],
};

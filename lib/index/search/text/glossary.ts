/**
 * What things are called, and what they are for. People who know the name search for it; the others
 * describe the need, in words that a post about the thing may never use. Names are parted by commas.
 */
export const GLOSSARY: Record<string, string> = {
  // Models and queries
  "n+1, select_related, prefetch_related, prefetching":
    "A loop or page runs one more database query for each related object, so it makes many repeated, duplicate queries.",
  "manager, custom queryset":
    "Reuse the same filters and query logic as named, chainable methods of a model.",
  "aggregation, annotate, aggregate":
    "Count, sum or average rows in the database, grouped by a field, for totals and statistics.",
  "subquery, outerref": "Nest one query in another, such as the latest related row for each object.",
  Q: "Combine filter conditions with OR, AND and NOT in one query.",
  "F, query expression":
    "Increment a counter or compare two fields in the database, without loading the row.",
  "bulk_create, bulk_update, bulk load, populating":
    "Insert, import or update a very large number of rows quickly, where saving one at a time is slow.",
  "raw sql": "Write a query by hand that the ORM cannot express.",
  "transaction, atomic": "Several database writes succeed or fail together, and roll back on an error.",
  "select_for_update, race condition, concurrent edit, locking":
    "Two requests or users change the same row at the same time, and an update is lost or overwritten.",
  "on_commit, async job database":
    "A background task starts before the transaction commits, so the object it needs does not exist yet.",
  index: "Speed up slow lookups, filtering and sorting on a column of a large database table.",
  "explain, query plan": "See how the database runs a slow SQL query.",
  "constraint, database integrity":
    "Have the database refuse duplicate or invalid rows, or keep fields unique together.",
  "soft delete":
    "Mark records as deleted or archived, and hide them, rather than removing them, so they can be restored.",
  "auditing, model history, audit log":
    "Track every change to a record: who edited it, when, and its previous versions.",
  "hierarchy, tree, recursive": "Store nested categories, threads or parents and children in a table.",
  "m2m through, intermediary model": "Keep extra fields on a many-to-many relationship.",
  "generic foreign key, contenttypes, generic relation":
    "One model, such as a comment or like, points to objects of any other model.",
  "model inheritance, abstract model, polymorphic":
    "Share the same fields and behaviour among several similar models.",
  "proxy model": "Give one table different behaviour or a second admin page, without a new table.",
  "jsonfield, jsonb": "Store flexible, schemaless or nested data in a column.",
  "uuid, hashids, primary key":
    "Sequential integer ids in URLs can be guessed and enumerated; use random or hidden identifiers.",
  "slug, slugify": "Readable, SEO-friendly URLs made from a title.",
  "choices, enum": "Limit a field to a fixed list of options, such as a status.",
  "generatedfield, denormalization": "Store a computed value, derived from other fields, in the database.",
  "default datetime, auto_now, timestamp":
    "Record the time when a row was created or modified; a default of now is evaluated only once.",
  signals: "Run code automatically whenever a model is saved or deleted.",
  "state machine, workflow": "Move an object through statuses and approval steps with allowed transitions.",
  "multiple databases, replica, replication, database router":
    "Use more than one database, or send reads to a copy.",
  "multitenancy, tenant":
    "One SaaS application serves many customers or organisations, and keeps their data isolated.",
  "inspectdb, legacy database, legacy data": "Use an existing database whose tables Django did not create.",
  "connection pool, pgbouncer, conn_max_age":
    "The database has too many open connections, or drops idle ones.",
  "backup, pg_dump": "Dump and restore the database, so that data is not lost.",
  "reset sequence":
    "After importing rows, new ones fail with a duplicate key because the id counter is behind.",
  "full text search, elasticsearch, haystack":
    "A search box with relevant, ranked results that copes with word forms and typos.",
  "vector search, embeddings, semantic search": "Find similar items or recommendations by meaning.",
  timezone:
    "Dates and times are wrong or shifted by hours for users elsewhere; naive and aware datetimes, UTC and daylight saving.",
  "geodjango, postgis, leaflet, maps":
    "Store locations and coordinates, find what is nearby, and show it on a map.",

  // Migrations
  "data migration, runpython, backfill":
    "Fill in, convert or move the data of existing rows when the schema changes.",
  "migration conflict, migrations team":
    "Developers on different branches each add a migration with the same number, and they clash on merging.",
  "squash migrations": "A project has too many old migration files, and they are slow to apply.",
  "zero downtime, safe migrations":
    "Deploy or change the schema of a live site without locking tables or an outage.",

  // Views and templates
  "context processor": "Make a variable available in every template, without passing it from each view.",
  middleware: "Run code before or after every request and response, across the whole site.",
  "template tag, template filter": "Call a function or format a value inside a template.",
  "template component, template partial":
    "Reuse a piece of HTML, such as a widget or card, rather than repeating the markup.",
  "template inheritance": "Pages share a base layout, header and footer, and override blocks.",
  messages: "Show the user a one-time flash notification of success or error after an action or redirect.",
  "pagination, infinite scroll": "Split a long list of results into pages, or load more of it.",
  redirect: "Send visitors from one URL or domain to another.",
  "404 page, 500 page, error page": "Show a custom page when something is not found or the server fails.",
  "session, cookie": "Remember something about a visitor between requests, and when that expires.",
  "cbv, mixin": "Share code among list, detail, create and update views.",
  "sitemap, seo": "Help search engines find and rank the site's pages.",
  streaminghttpresponse: "Send a very large download in pieces, without holding it in memory.",
  pdf: "Generate a printable document, report or invoice.",
  "csv, excel, spreadsheet": "Export or import tabular data as a file.",
  "chart, graph, visualization, dashboard": "Plot data on a page.",
  "datatables, django-tables2, django-filter": "A list or table that users can sort, filter and search.",
  "i18n, translation, multilingual": "Offer a site or its content in more than one language.",
  accessibility: "Make pages usable by blind and disabled people, with a screen reader or keyboard.",
  "feature flag": "Turn a feature on for some users, or roll it out gradually.",

  // Forms and the admin
  "formset, inlines": "Edit several related objects or repeated rows in one form, and add or remove them.",
  "form wizard, multi step form": "Split a long form over several pages.",
  "dynamic form": "A form's fields or choices depend on the user or on data, and change at runtime.",
  "validation, validator": "Check what a user has entered in a form, and show errors.",
  "autocomplete, modelchoicefield, select2":
    "A select or dropdown for a foreign key has too many options and is slow.",
  "chained select, dependent dropdown": "The options of one select depend on what is chosen in another.",
  "crispy forms, form rendering, widget":
    "Style and lay out form fields with CSS classes, Bootstrap or Tailwind.",
  "disable submit, double submit, idempotency":
    "A form is submitted twice by a double click or a refresh, and makes duplicates.",
  "captcha, honeypot, spam": "Stop bots from submitting a public form.",
  "rich text editor, wysiwyg": "Let people write formatted content.",
  "admin action": "Run an operation on the selected objects in the admin's list.",
  "cms, wagtail": "Let editors who do not code manage pages and content.",

  // Files
  "static files, collectstatic, whitenoise":
    "CSS, JavaScript and images are missing or give 404 in production, with DEBUG off.",
  "manifeststaticfilesstorage, cache busting":
    "Browsers use a stale cached copy of CSS or JavaScript after a deploy.",
  "media files, storage backend, django-storages":
    "Where users' uploaded files are kept and served, such as S3, so they survive a deploy.",
  "thumbnail, pillow": "Resize, crop or compress uploaded images.",
  "webpack, vite, importmaps": "Bundle and load JavaScript modules and npm packages.",

  // People and security
  "custom user model, user profile":
    "Add fields to the user, or log in with an email address instead of a username.",
  "signup, registration, allauth":
    "Let people create an account and confirm their email address, or stop them from doing so.",
  "social login, allauth, openid": "Sign in with a Google, GitHub or Facebook account.",
  oauth: "Let other applications access users' accounts with their consent, as an identity provider.",
  "sso, ldap, saml": "Staff log in with their company's directory or identity provider.",
  "2fa": "Ask for a second step at login: a one-time code from an authenticator app or SMS.",
  "passkeys, webauthn, passwordless":
    "Log in without a password, by biometrics, a security key or an emailed link.",
  "brute force, django-defender, django-axes":
    "Block or lock out attackers and bots after repeated failed login attempts and password guesses.",
  "object permissions, guardian": "Restrict which records or rows each user may see or edit.",
  "permissions, groups, roles": "Control what different kinds of users are allowed to do.",
  "impersonate, hijack": "Staff log in as another user to see what they see.",
  csrf: "A POST from a form, AJAX or an API client is rejected with 403 Forbidden for a missing token or untrusted origin.",
  cors: "The browser blocks a frontend on another domain or port from calling the API.",
  "xss, csp": "Stop injected scripts and unsafe HTML from running in a page.",
  "https, ssl, tls": "Encrypt traffic to the site with a certificate.",
  "secrets, envvar, dotenv": "Keep keys, passwords and settings out of the code and version control.",
  "gdpr, personal data, pseudonymization": "Privacy law: consent, and anonymising or erasing users' data.",
  "encryption, cryptography": "Protect sensitive fields stored in the database.",
  "allowed_hosts, disallowed host":
    "Requests with an invalid HTTP_HOST header give 400 Bad Request and error emails.",

  // APIs and the front end
  "throttling, rate limit":
    "Limit the number of requests that a client or user may make to an API in a period.",
  "token authentication, jwt":
    "A mobile app or JavaScript frontend logs in to the API and sends credentials.",
  "openapi, swagger": "Generate documentation and a schema for an API.",
  serializer: "Turn models and nested relations into JSON for an API, and back.",
  graphql: "An API in which clients ask for just the fields they need.",
  webhook: "Receive or send an HTTP callback when something happens in another service.",
  "htmx, ajax, unpoly": "Update part of a page or send a form without a full reload, with little JavaScript.",
  "websocket, channels, sse, realtime":
    "Push live updates, chat messages or notifications to the browser as they happen.",
  "service worker, pwa, offline": "A site that installs like an app and works without a network connection.",
  "payments, stripe, ecommerce": "Charge customers' cards, sell in an online shop, and bill subscriptions.",

  // Running it
  "celery, background task, task queue, django-rq":
    "Do slow work, such as sending email, outside the request, so the page does not hang, wait or time out.",
  "schedule tasks, cron, periodic task, celery beat":
    "Run a job regularly: hourly, nightly, daily or at a set time.",
  "management command": "Write a script that runs from the command line with the project's models.",
  caching: "Keep the result of an expensive page or query, so that it is not computed again.",
  "profiling, bottleneck": "Find out which code makes a slow page or request take so long.",
  "debug toolbar, log sql": "See the SQL queries that a page runs.",
  "memory usage, memory leak": "A process or container uses more and more RAM until it is killed.",
  "load testing, locust": "Measure how much traffic and how many simultaneous users a site can handle.",
  scaling: "Cope with high traffic and growth, with more servers.",
  "async, asgi": "Handle many slow, concurrent requests with await; synchronous code in an async context.",
  "gunicorn, uwsgi, nginx":
    "Serve a project in production rather than with runserver; workers, timeouts and 502 Bad Gateway.",
  "deployment, hosting": "Put a project online, on a server.",
  docker: "Package a project with its services, so that it runs the same everywhere.",
  "serverless, zappa": "Run a project on AWS Lambda, with no server to manage.",
  logging: "Record what the application does, and its errors, to a file or the console.",
  "sentry, monitoring, observability": "Be alerted to errors, slowness and downtime in production.",
  "smtp, sending email": "Send mail from the site through a provider.",

  // Working on it
  "factory_boy, factories, test data":
    "Create sample or fake objects for tests, rather than maintaining JSON fixtures.",
  mocking: "Replace an external API or service in tests, so they do not depend on the network.",
  "freezegun, time-machine": "Fix the current date and time in tests.",
  "fast tests, speed tests, setuptestdata": "A test suite is slow and takes too long to run.",
  "selenium, playwright, e2e": "Test pages and JavaScript in a real browser.",
  "ci, github actions": "Run tests and checks automatically on each commit, push or pull request.",
  "debugger, pdb": "Pause at a breakpoint, step through code and inspect variables.",
  "linter, flake8, ruff, pre-commit": "Check and format code style automatically.",
  "mypy, type checking": "Catch mistakes with type hints and annotations.",
  virtualenv: "Keep each project's Python packages and versions apart.",
  dependabot: "Keep dependencies up to date automatically.",
  "reusable app, pypi, packaging": "Publish code as a package that others can install.",
  "cookiecutter, project template": "Start a new project from ready-made boilerplate.",
  "business logic, service layer":
    "Where the rules of an application belong, when views and models grow too large.",
  "project structure": "Organise a large project's folders, and split it into apps.",
  "dead code, unused code": "Find code that is never used, and remove it.",
  "legacy, technical debt, refactoring": "Take over and improve an old, messy codebase.",
  upgrading: "Move a project to a newer version of Django or Python.",
  "contributing, first ticket, djangonaut space":
    "Get started on Django itself or open source: find a ticket and send a patch or pull request.",
  "burnout, mental health": "Feeling tired, stressed and unmotivated by work.",
};

// A purpose, such as "Background tasks", holds rivals, their add-ons and much else. These say which is which.

const names = (list: string): string[] => list.trim().split(/\s+/);

/**
 * Each line does one job, so that a project takes one of them, and is shown in this order.
 * A retired package's successors need no line.
 */
export const RIVALS: string[][] = [
  "djangorestframework django-ninja django-tastypie djaq django-piston",
  "drf-spectacular drf-yasg django-rest-swagger",
  "graphene-django strawberry-graphql-django ariadne",
  "django-allauth social-auth-app-django django-social-auth",
  "django-allauth django-registration django-registration-redux",
  "django-allauth mozilla-django-oidc",
  "django-allauth django-two-factor-auth",
  "django-hijack django-loginas django-impersonate impostor",
  "dj-rest-auth djoser django-rest-auth",
  "djangorestframework-simplejwt django-rest-knox djangorestframework-jwt",
  "django-guardian rules django-role-permissions",
  "django-nh3 bleach",
  "celery django-tasks django-rq huey dramatiq django-q2 procrastinate django-q",
  "channels django-eventstream python-socketio",
  "gunicorn uwsgi granian mod-wsgi",
  "gunicorn uvicorn daphne granian",
  "django-environ environs python-decouple python-dotenv dynaconf",
  "django-configurations django-classy-settings django-split-settings dynaconf",
  "django-constance django-extra-settings django-content-settings",
  "django-compressor django-pipeline django-vite django-webpack-loader",
  "sorl-thumbnail easy-thumbnails django-imagekit django-pictures django-versatileimagefield",
  "django-htmx django-unicorn django-liveview django-reactor django-sockpuppet reactpy",
  "django-components django-cotton slippers django-template-partials jinjax htpy",
  "django-tailwind django-tailwind-cli",
  "django-tailwind django-bootstrap5 django-simple-bulma",
  "django-crispy-forms django-widget-tweaks django-floppyforms django-uni-form",
  "django-autocomplete-light django-select2",
  "django-prose-editor django-tinymce django-summernote django-prose django-ckeditor",
  "django-markdownx martor",
  "neapolitan iommi",
  "django-tables2 iommi",
  `django-unfold django-jazzmin django-grappelli django-admin-interface django-jet-reboot django-baton
    django-daisy django-semantic-admin django-admin-dracula django-smartbase-admin`,
  "django-data-browser django-sql-explorer",
  "djangoql django-admin-search",
  "django-taggit django-tagulous django-tagging",
  "django-fsm django-fsm-2",
  "django-lifecycle django-fieldsignals",
  "django-money django-prices",
  "django-treebeard django-tree-queries django-treenode django-mptt",
  "django-simple-history django-reversion django-auditlog django-pghistory django-easy-audit",
  "django-tenants django-scopes django-tenant-schemas",
  "django-cacheops django-cachalot",
  "django-haystack django-elasticsearch-dsl django-watson",
  "django-modeltranslation django-parler django-modeltrans",
  "django-rosetta weblate",
  "factory-boy model-bakery django-fakery model-mommy",
  "selenium playwright",
  "django-debug-toolbar django-silk",
  "py-spy pyinstrument",
  "django-perf-rec pytest-django-queries",
  "ruff black",
  "ruff pylint-django",
  "djlint djhtml curlylint",
  "wagtail django-cms feincms3 feincms mezzanine",
  "django-oscar saleor",
  "weasyprint reportlab xhtml2pdf",
  "django-click django-typer",
].map(names);

/** What is used with a package, and is of no use without it. They too are shown in this order. */
export const ADD_ONS = new Map(
  Object.entries({
    djangorestframework: `drf-spectacular djangorestframework-simplejwt dj-rest-auth drf-yasg djoser django-rest-knox
      djangorestframework-gis djangorestframework-bulk drf-openapi-tester drf-api-logger django-rest-swagger
      django-rest-auth djangorestframework-jwt`,
    "graphene-django": "graphene-django-filter django-graphiql-debug-toolbar",
    "django-allauth": "django-allauth-ui",
    "django-otp": "django-two-factor-auth",
    celery: "django-celery-beat django-celery-results flower django-celery",
    dramatiq: "django-dramatiq",
    channels: "channels-redis",
    jinja2: "jinjax",
    "django-crispy-forms": "crispy-bootstrap3 django-crispy-bulma",
    pytest: "pytest-django pytest-django-queries",
    coverage: "django-coverage-plugin",
    "django-debug-toolbar": "django-graphiql-debug-toolbar django-debug-toolbar-request-history",
    structlog: "django-structlog",
    mypy: "django-stubs",
    "django-stubs": "django-stubs-ext",
    wagtail: "puput",
    "django-prices": "django-prices-openexchangerates django-prices-vatlayer",
  }).map(([name, addOns]) => [name, names(addOns)]),
);

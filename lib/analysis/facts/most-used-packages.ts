/** The packages that Django projects use most, among those with a Sphinx or MkDocs manual. It is a judgement, not a count. */
// prettier-ignore
export const MOST_USED_PACKAGES = [
  "djangorestframework", "celery", "django-debug-toolbar", "django-allauth", "django-filter",
  "django-extensions", "django-storages", "django-environ", "whitenoise", "gunicorn",
  "pytest-django", "factory-boy", "django-crispy-forms", "channels", "wagtail",
  "django-ninja", "drf-spectacular", "djangorestframework-simplejwt", "django-import-export", "django-htmx",
  "django-simple-history", "django-guardian", "django-oauth-toolkit", "django-anymail", "django-celery-beat",
];

import { passes } from "../apis/calls";
import type { Signature } from "../apis/signature";

interface AddedApi {
  api: string;
  addedIn: string;
  /** What serves on an older release. Reads after the word "Use"; code is between backticks. */
  useBefore: string;
  signature: Signature;
}

/** `unless` names the packages that offered the same spelling before Django did. */
export const ADDED_APIS: AddedApi[] = [
  {
    api: "manage.py makemigrations",
    addedIn: "1.7",
    useBefore: "South",
    signature: { words: ["makemigrations"] },
  },
  {
    api: "AppConfig",
    addedIn: "1.7",
    useBefore: "the app's module name in `INSTALLED_APPS`",
    signature: { words: ["AppConfig"], pattern: /django\.apps\.AppConfig\b|\((?:apps\.)?AppConfig\):/ },
  },
  {
    api: "JsonResponse",
    addedIn: "1.7",
    useBefore: "`HttpResponse` with `json.dumps`",
    signature: { words: ["JsonResponse"], unless: /(?:class|def|new) JsonResponse\b/ },
  },
  {
    api: "TEMPLATES",
    addedIn: "1.8",
    useBefore: "the `TEMPLATE_*` settings",
    signature: { words: ["TEMPLATES"], pattern: /\bTEMPLATES ?= ?\[/ },
  },
  {
    api: "models.UUIDField",
    addedIn: "1.8",
    useBefore: "a `CharField`",
    signature: { words: ["UUIDField"], pattern: /\bmodels\.UUIDField\b/ },
  },
  { api: "setUpTestData", addedIn: "1.8", useBefore: "`setUp`", signature: { words: ["setUpTestData"] } },
  {
    api: "LoginRequiredMixin",
    addedIn: "1.9",
    useBefore: "the `login_required` decorator",
    signature: { words: ["LoginRequiredMixin"], unless: /braces|class LoginRequiredMixin\b/ },
  },
  {
    api: "transaction.on_commit",
    addedIn: "1.9",
    useBefore: "a call after the `atomic` block",
    signature: { words: ["on_commit"], pattern: /\btransaction\.on_commit\b/ },
  },
  {
    api: "MIDDLEWARE",
    addedIn: "1.10",
    useBefore: "`MIDDLEWARE_CLASSES`",
    signature: {
      words: ["MIDDLEWARE"],
      pattern: /\bMIDDLEWARE ?\+?= ?[[(]/,
      unless: /\bMIDDLEWARE_CLASSES\b/,
    },
  },
  {
    api: "SearchVector",
    addedIn: "1.10",
    useBefore: "raw SQL",
    signature: { words: ["SearchVector", "SearchVectorField", "SearchRank"] },
  },
  {
    api: "LoginView",
    addedIn: "1.11",
    useBefore: "the function views of `django.contrib.auth.views`",
    signature: {
      words: ["LoginView", "LogoutView", "PasswordResetView", "PasswordChangeView"],
      pattern: /(?:\bauth_views|django\.contrib\.auth\.views)\.(?:Login|Logout|Password\w{5,15})View\b/,
    },
  },
  {
    api: "Subquery and OuterRef",
    addedIn: "1.11",
    useBefore: "`RawSQL`",
    signature: { words: ["OuterRef", "Subquery"], pattern: /\bOuterRef\b|\bmodels\.Subquery\b/ },
  },
  {
    api: "django.urls.path",
    addedIn: "2.0",
    useBefore: "`django.conf.urls.url`",
    signature: { words: ["path"], pattern: /django\.urls\.path\b|urlpatterns ?\+?= ?\[\s{0,40}path\(/ },
  },
  {
    api: "django.urls.re_path",
    addedIn: "2.0",
    useBefore: "`django.conf.urls.url`",
    signature: { words: ["re_path"], pattern: /\bre_path\(|django\.urls\.re_path\b/ },
  },
  {
    api: "Window",
    addedIn: "2.0",
    useBefore: "`RawSQL`",
    signature: {
      words: ["Window"],
      pattern: /\b(?:models|expressions)\.Window\b|\bWindow\(\s{0,40}expression=/,
    },
  },
  {
    api: "ModelAdmin.autocomplete_fields",
    addedIn: "2.0",
    useBefore: "`raw_id_fields`",
    signature: { words: ["autocomplete_fields"] },
  },
  {
    api: "json_script",
    addedIn: "2.1",
    useBefore: "the `escapejs` filter with `JSON.parse`",
    signature: { words: ["json_script"] },
  },
  {
    api: "UniqueConstraint",
    addedIn: "2.2",
    useBefore: "`Meta.unique_together`",
    signature: {
      words: ["UniqueConstraint"],
      pattern: /\bmodels\.UniqueConstraint\b|\bUniqueConstraint\(\s{0,40}fields=/,
    },
  },
  {
    api: "QuerySet.bulk_update",
    addedIn: "2.2",
    useBefore: "`update` with `Case` and `When`",
    signature: {
      words: ["bulk_update"],
      pattern: /\.bulk_update\(/,
      unless: /django[-_]bulk[-_]update|BulkUpdateManager|bulk_update\.helper/,
    },
  },
  {
    api: "request.headers",
    addedIn: "2.2",
    useBefore: "`request.META`",
    signature: {
      words: ["headers"],
      pattern: /(?<![.\w])(?:self\.)?request\.headers\b/,
      needs: /\bdjango\.(?:http|shortcuts|views)\b/,
      unless: /flask|fastapi|starlette|aiohttp|scrapy/i,
    },
  },
  {
    api: "TextChoices and IntegerChoices",
    addedIn: "3.0",
    useBefore: "a list of pairs",
    signature: { words: ["TextChoices", "IntegerChoices"] },
  },
  {
    api: "get_asgi_application",
    addedIn: "3.0",
    useBefore: "`get_wsgi_application`, or Channels",
    signature: { words: ["get_asgi_application"] },
  },
  {
    api: "models.JSONField",
    addedIn: "3.1",
    useBefore: "`django.contrib.postgres.fields.JSONField`",
    signature: { words: ["JSONField"], pattern: /\bmodels\.JSONField\b/ },
  },
  {
    api: "async def views",
    addedIn: "3.1",
    useBefore: "a plain view",
    signature: {
      words: ["async"],
      pattern: /^async def \w{1,60}\(request\b/m,
      needs: /\bdjango\.(?:http|shortcuts)\b|\b(?:Http|Json)Response\(/,
      unless: /fastapi|starlette|aiohttp|sanic/i,
    },
  },
  {
    api: "{% translate %}",
    addedIn: "3.1",
    useBefore: "`{% trans %}` and `{% blocktrans %}`",
    signature: { words: ["translate", "blocktranslate"], pattern: /\{% ?(?:block)?translate\b/ },
  },
  {
    api: "DEFAULT_AUTO_FIELD",
    addedIn: "3.2",
    useBefore: "an explicit `id` field on each model",
    signature: { words: ["DEFAULT_AUTO_FIELD"] },
  },
  {
    api: "@admin.display",
    addedIn: "3.2",
    useBefore: "`short_description` and the other attributes on the function",
    signature: { words: ["display"], pattern: /@admin\.display\b/ },
  },
  {
    api: "@admin.action",
    addedIn: "3.2",
    useBefore: "`short_description` on the function",
    signature: { words: ["action"], pattern: /@admin\.action\b/ },
  },
  {
    api: "django.core.cache.backends.redis",
    addedIn: "4.0",
    useBefore: "the `django-redis` package",
    signature: { words: ["redis"], pattern: /django\.core\.cache\.backends\.redis\b/ },
  },
  {
    api: "CSRF_TRUSTED_ORIGINS with a scheme",
    addedIn: "4.0",
    useBefore: "host names alone",
    signature: {
      words: ["CSRF_TRUSTED_ORIGINS"],
      pattern: /CSRF_TRUSTED_ORIGINS ?= ?[[(]\s{0,40}["']https?:/,
    },
  },
  {
    api: "QuerySet.aget",
    addedIn: "4.1",
    useBefore: "`sync_to_async` around the plain method",
    signature: {
      words: ["aget", "acreate", "afirst", "aget_or_create", "aupdate_or_create", "acount", "aexists"],
      pattern:
        /\.objects\.[^\n]{0,120}?\ba(?:get|create|first|get_or_create|update_or_create|count|exists)\(/,
    },
  },
  {
    api: "bulk_create(update_conflicts=…)",
    addedIn: "4.1",
    useBefore: "`update_or_create` for each row",
    signature: { words: ["update_conflicts"] },
  },
  {
    api: "Form.as_div",
    addedIn: "4.1",
    useBefore: "`as_p`, or a loop over the fields",
    signature: { words: ["as_div"], unless: /def as_div\b/ },
  },
  {
    api: "SECRET_KEY_FALLBACKS",
    addedIn: "4.1",
    useBefore: "`SECRET_KEY` alone",
    signature: { words: ["SECRET_KEY_FALLBACKS"] },
  },
  {
    api: "STORAGES",
    addedIn: "4.2",
    useBefore: "`DEFAULT_FILE_STORAGE` and `STATICFILES_STORAGE`",
    signature: { words: ["STORAGES"], pattern: /\bSTORAGES ?= ?\{/ },
  },
  {
    api: "Model.asave",
    addedIn: "4.2",
    useBefore: "`sync_to_async` around the plain method",
    signature: { words: ["asave", "adelete"], pattern: /\.asave\(|(?<!cache|\))\.adelete\(\)/ },
  },
  {
    api: "db_comment",
    addedIn: "4.2",
    useBefore: "`COMMENT` in a `RunSQL` migration",
    signature: { words: ["db_comment", "db_table_comment"] },
  },
  {
    api: "psycopg 3",
    addedIn: "4.2",
    useBefore: "`psycopg2`",
    signature: {
      words: ["psycopg"],
      pattern: /\bpsycopg\[(?:binary|c|pool)\b/,
      needs: /django\.db\.backends\.postgresql|install [^\n]{0,80}\b[Dd]jango\b/,
    },
  },
  {
    api: "GeneratedField",
    addedIn: "5.0",
    useBefore: "an annotation, or a value set in `save`",
    signature: { words: ["GeneratedField"] },
  },
  {
    api: "db_default",
    addedIn: "5.0",
    useBefore: "`default`",
    signature: { words: ["db_default"], pattern: /\bdb_default=/ },
  },
  {
    api: "as_field_group",
    addedIn: "5.0",
    useBefore: "the field's `label_tag`, widget and `errors` one by one",
    signature: { words: ["as_field_group"] },
  },
  {
    api: "ModelAdmin.show_facets",
    addedIn: "5.0",
    useBefore: "counts in a `SimpleListFilter` of your own",
    signature: { words: ["show_facets"] },
  },
  {
    api: "request.auser",
    addedIn: "5.0",
    useBefore: "`sync_to_async` around the plain function",
    signature: {
      words: ["auser", "alogin", "aauthenticate", "alogout"],
      pattern: /\brequest\.auser\(|\bawait a(?:login|logout|authenticate)\(/,
    },
  },
  {
    api: "aget_object_or_404",
    addedIn: "5.0",
    useBefore: "`sync_to_async(get_object_or_404)`",
    signature: { words: ["aget_object_or_404"], pattern: /django\.shortcuts\.aget_object_or_404\b/ },
  },
  {
    api: "update_or_create(create_defaults=…)",
    addedIn: "5.0",
    useBefore: "`get_or_create`, and then an update",
    signature: { words: ["create_defaults"], pattern: /update_or_create\(/, call: passes("create_defaults") },
  },
  {
    api: "LoginRequiredMiddleware",
    addedIn: "5.1",
    useBefore: "`login_required` on each view",
    signature: {
      words: ["LoginRequiredMiddleware"],
      pattern: /django\.contrib\.auth\.middleware\.LoginRequiredMiddleware\b/,
    },
  },
  {
    api: "login_not_required",
    addedIn: "5.1",
    useBefore: "`login_required` on the other views",
    signature: {
      words: ["login_not_required"],
      needs: /django\.contrib\.auth\.(?:decorators\.login_not_required|middleware\.LoginRequiredMiddleware)/,
    },
  },
  {
    api: "{% querystring %}",
    addedIn: "5.1",
    useBefore: "a `simple_tag` that changes a copy of `request.GET`",
    signature: {
      words: ["querystring"],
      pattern: /\{% ?querystring\b/,
      unless: /django[-_]tables2|def querystring\b|\{% ?load [\w ]{0,80}(?:querystring|spurl)/,
    },
  },
  {
    api: "DATABASES pool option",
    addedIn: "5.1",
    useBefore: "`CONN_MAX_AGE`, or PgBouncer",
    signature: {
      words: ["pool"],
      pattern: /["']pool["']: ?(?:True|\{)/,
      needs: /\bDATABASES\b|django\.db\.backends\.postgresql/,
    },
  },
  {
    api: "SQLite transaction_mode option",
    addedIn: "5.1",
    useBefore: "a subclass of the SQLite backend",
    signature: { words: ["transaction_mode"], pattern: /["']transaction_mode["']:/ },
  },
  {
    api: "CheckConstraint(condition=…)",
    addedIn: "5.1",
    useBefore: "`check=`",
    signature: { words: ["CheckConstraint"], pattern: /\bCheckConstraint\(/, call: passes("condition") },
  },
  {
    api: "CompositePrimaryKey",
    addedIn: "5.2",
    useBefore: "an ordinary key and a `UniqueConstraint`",
    signature: {
      words: ["CompositePrimaryKey"],
      pattern: /\bmodels\.CompositePrimaryKey\b|\bpk = CompositePrimaryKey\(/,
    },
  },
  {
    api: "simple_block_tag",
    addedIn: "5.2",
    useBefore: "a `Node` with `register.tag`",
    signature: { words: ["simple_block_tag"] },
  },
  {
    api: "automatic imports in manage.py shell",
    addedIn: "5.2",
    useBefore: "`shell_plus` from `django-extensions`",
    signature: { words: ["automatically"], pattern: /\bobjects imported automatically/ },
  },
  {
    api: "request.get_preferred_type",
    addedIn: "5.2",
    useBefore: "`request.accepts`",
    signature: { words: ["get_preferred_type"] },
  },
  {
    api: "django.tasks",
    addedIn: "6.0",
    useBefore: "the `django-tasks` package",
    signature: { words: ["tasks"], pattern: /(?<![.\w])django\.tasks\b/, unless: /\bdjango_tasks\.task\b/ },
  },
  {
    api: "{% partialdef %}",
    addedIn: "6.0",
    useBefore: "the `django-template-partials` package",
    signature: {
      words: ["partialdef"],
      pattern: /\{% ?partialdef\b/,
      unless: /\{% ?load [\w ]{0,80}\bpartials\b|template[-_]partials/,
    },
  },
  {
    api: "ContentSecurityPolicyMiddleware",
    addedIn: "6.0",
    useBefore: "the `django-csp` package",
    signature: {
      words: ["ContentSecurityPolicyMiddleware"],
      pattern: /django\.middleware\.csp\.ContentSecurityPolicyMiddleware\b/,
    },
  },
  {
    api: "SECURE_CSP",
    addedIn: "6.0",
    useBefore: "the `django-csp` package",
    signature: { words: ["SECURE_CSP", "SECURE_CSP_REPORT_ONLY"] },
  },
  {
    api: "forloop.length",
    addedIn: "6.0",
    useBefore: "the `length` filter",
    signature: {
      words: ["forloop"],
      pattern: /\bforloop\.length\b/,
      unless: /liquid|jekyll|shopify|\{%-? ?assign\b|\bsite\.posts\b/i,
    },
  },
  {
    api: "AsyncPaginator",
    addedIn: "6.0",
    useBefore: "`Paginator` with `sync_to_async`",
    signature: { words: ["AsyncPaginator"], unless: /class AsyncPaginator\b/ },
  },
  {
    api: "QuerySet.fetch_mode",
    addedIn: "6.1",
    useBefore: "`select_related` and `prefetch_related`",
    signature: { words: ["fetch_mode"], pattern: /\.fetch_mode\(/ },
  },
  {
    api: "FETCH_PEERS",
    addedIn: "6.1",
    useBefore: "`select_related` and `prefetch_related`",
    signature: { words: ["FETCH_PEERS"] },
  },
  {
    api: "DB_CASCADE",
    addedIn: "6.1",
    useBefore: "`CASCADE`, `SET_NULL` or `SET_DEFAULT`",
    signature: { words: ["DB_CASCADE", "DB_SET_NULL", "DB_SET_DEFAULT"] },
  },
  {
    api: "MAILERS",
    addedIn: "6.1",
    useBefore: "`EMAIL_BACKEND` and the other `EMAIL_*` settings",
    signature: { words: ["MAILERS"], pattern: /\bMAILERS ?= ?\{/ },
  },
  {
    api: "{% csp_nonce_attr %}",
    addedIn: "6.1",
    useBefore: "a `nonce` attribute written by hand",
    signature: { words: ["csp_nonce_attr"] },
  },
  {
    api: "UUID4 and UUID7 functions",
    addedIn: "6.1",
    useBefore: "a `default` from Python's `uuid`",
    signature: {
      words: ["UUID4", "UUID7"],
      pattern: /\bUUID[47]\(\)|\bfunctions\.UUID[47]\b/,
      unless: /pydantic/,
    },
  },
  {
    api: "JSONNull",
    addedIn: "6.1",
    useBefore: "`Value(None, JSONField())`",
    signature: { words: ["JSONNull"], pattern: /\bJSONNull\(\)|\bmodels\.JSONNull\b/ },
  },
];

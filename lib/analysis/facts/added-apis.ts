import { passes } from "../apis/calls";
import type { Signature } from "../apis/signature";

interface AddedApi {
  api: string;
  addedIn: string;
  signature: Signature;
}

/** `unless` names the packages that offered the same spelling before Django did. */
export const ADDED_APIS: AddedApi[] = [
  { api: "manage.py makemigrations", addedIn: "1.7", signature: { words: ["makemigrations"] } },
  {
    api: "AppConfig",
    addedIn: "1.7",
    signature: { words: ["AppConfig"], pattern: /django\.apps\.AppConfig\b|\((?:apps\.)?AppConfig\):/ },
  },
  {
    api: "JsonResponse",
    addedIn: "1.7",
    signature: { words: ["JsonResponse"], unless: /(?:class|def|new) JsonResponse\b/ },
  },
  { api: "TEMPLATES", addedIn: "1.8", signature: { words: ["TEMPLATES"], pattern: /\bTEMPLATES ?= ?\[/ } },
  {
    api: "models.UUIDField",
    addedIn: "1.8",
    signature: { words: ["UUIDField"], pattern: /\bmodels\.UUIDField\b/ },
  },
  { api: "setUpTestData", addedIn: "1.8", signature: { words: ["setUpTestData"] } },
  {
    api: "LoginRequiredMixin",
    addedIn: "1.9",
    signature: { words: ["LoginRequiredMixin"], unless: /braces|class LoginRequiredMixin\b/ },
  },
  {
    api: "transaction.on_commit",
    addedIn: "1.9",
    signature: { words: ["on_commit"], pattern: /\btransaction\.on_commit\b/ },
  },
  {
    api: "MIDDLEWARE",
    addedIn: "1.10",
    signature: {
      words: ["MIDDLEWARE"],
      pattern: /\bMIDDLEWARE ?\+?= ?[[(]/,
      unless: /\bMIDDLEWARE_CLASSES\b/,
    },
  },
  {
    api: "SearchVector",
    addedIn: "1.10",
    signature: { words: ["SearchVector", "SearchVectorField", "SearchRank"] },
  },
  {
    api: "LoginView",
    addedIn: "1.11",
    signature: {
      words: ["LoginView", "LogoutView", "PasswordResetView", "PasswordChangeView"],
      pattern: /(?:\bauth_views|django\.contrib\.auth\.views)\.(?:Login|Logout|Password\w{5,15})View\b/,
    },
  },
  {
    api: "Subquery and OuterRef",
    addedIn: "1.11",
    signature: { words: ["OuterRef", "Subquery"], pattern: /\bOuterRef\b|\bmodels\.Subquery\b/ },
  },
  {
    api: "django.urls.path",
    addedIn: "2.0",
    signature: { words: ["path"], pattern: /django\.urls\.path\b|urlpatterns ?\+?= ?\[\s{0,40}path\(/ },
  },
  {
    api: "django.urls.re_path",
    addedIn: "2.0",
    signature: { words: ["re_path"], pattern: /\bre_path\(|django\.urls\.re_path\b/ },
  },
  {
    api: "Window",
    addedIn: "2.0",
    signature: {
      words: ["Window"],
      pattern: /\b(?:models|expressions)\.Window\b|\bWindow\(\s{0,40}expression=/,
    },
  },
  { api: "ModelAdmin.autocomplete_fields", addedIn: "2.0", signature: { words: ["autocomplete_fields"] } },
  { api: "json_script", addedIn: "2.1", signature: { words: ["json_script"] } },
  {
    api: "UniqueConstraint",
    addedIn: "2.2",
    signature: {
      words: ["UniqueConstraint"],
      pattern: /\bmodels\.UniqueConstraint\b|\bUniqueConstraint\(\s{0,40}fields=/,
    },
  },
  {
    api: "QuerySet.bulk_update",
    addedIn: "2.2",
    signature: {
      words: ["bulk_update"],
      pattern: /\.bulk_update\(/,
      unless: /django[-_]bulk[-_]update|BulkUpdateManager|bulk_update\.helper/,
    },
  },
  {
    api: "request.headers",
    addedIn: "2.2",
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
    signature: { words: ["TextChoices", "IntegerChoices"] },
  },
  { api: "get_asgi_application", addedIn: "3.0", signature: { words: ["get_asgi_application"] } },
  {
    api: "models.JSONField",
    addedIn: "3.1",
    signature: { words: ["JSONField"], pattern: /\bmodels\.JSONField\b/ },
  },
  {
    api: "async def views",
    addedIn: "3.1",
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
    signature: { words: ["translate", "blocktranslate"], pattern: /\{% ?(?:block)?translate\b/ },
  },
  { api: "DEFAULT_AUTO_FIELD", addedIn: "3.2", signature: { words: ["DEFAULT_AUTO_FIELD"] } },
  { api: "@admin.display", addedIn: "3.2", signature: { words: ["display"], pattern: /@admin\.display\b/ } },
  { api: "@admin.action", addedIn: "3.2", signature: { words: ["action"], pattern: /@admin\.action\b/ } },
  {
    api: "django.core.cache.backends.redis",
    addedIn: "4.0",
    signature: { words: ["redis"], pattern: /django\.core\.cache\.backends\.redis\b/ },
  },
  {
    api: "CSRF_TRUSTED_ORIGINS with a scheme",
    addedIn: "4.0",
    signature: {
      words: ["CSRF_TRUSTED_ORIGINS"],
      pattern: /CSRF_TRUSTED_ORIGINS ?= ?[[(]\s{0,40}["']https?:/,
    },
  },
  {
    api: "QuerySet.aget",
    addedIn: "4.1",
    signature: {
      words: ["aget", "acreate", "afirst", "aget_or_create", "aupdate_or_create", "acount", "aexists"],
      pattern:
        /\.objects\.[^\n]{0,120}?\ba(?:get|create|first|get_or_create|update_or_create|count|exists)\(/,
    },
  },
  { api: "bulk_create(update_conflicts=…)", addedIn: "4.1", signature: { words: ["update_conflicts"] } },
  { api: "Form.as_div", addedIn: "4.1", signature: { words: ["as_div"], unless: /def as_div\b/ } },
  { api: "SECRET_KEY_FALLBACKS", addedIn: "4.1", signature: { words: ["SECRET_KEY_FALLBACKS"] } },
  { api: "STORAGES", addedIn: "4.2", signature: { words: ["STORAGES"], pattern: /\bSTORAGES ?= ?\{/ } },
  {
    api: "Model.asave",
    addedIn: "4.2",
    signature: { words: ["asave", "adelete"], pattern: /\.asave\(|(?<!cache|\))\.adelete\(\)/ },
  },
  { api: "db_comment", addedIn: "4.2", signature: { words: ["db_comment", "db_table_comment"] } },
  {
    api: "psycopg 3",
    addedIn: "4.2",
    signature: {
      words: ["psycopg"],
      pattern: /\bpsycopg\[(?:binary|c|pool)\b/,
      needs: /django\.db\.backends\.postgresql|install [^\n]{0,80}\b[Dd]jango\b/,
    },
  },
  { api: "GeneratedField", addedIn: "5.0", signature: { words: ["GeneratedField"] } },
  { api: "db_default", addedIn: "5.0", signature: { words: ["db_default"], pattern: /\bdb_default=/ } },
  { api: "as_field_group", addedIn: "5.0", signature: { words: ["as_field_group"] } },
  { api: "ModelAdmin.show_facets", addedIn: "5.0", signature: { words: ["show_facets"] } },
  {
    api: "request.auser",
    addedIn: "5.0",
    signature: {
      words: ["auser", "alogin", "aauthenticate", "alogout"],
      pattern: /\brequest\.auser\(|\bawait a(?:login|logout|authenticate)\(/,
    },
  },
  {
    api: "aget_object_or_404",
    addedIn: "5.0",
    signature: { words: ["aget_object_or_404"], pattern: /django\.shortcuts\.aget_object_or_404\b/ },
  },
  {
    api: "update_or_create(create_defaults=…)",
    addedIn: "5.0",
    signature: { words: ["create_defaults"], pattern: /update_or_create\(/, call: passes("create_defaults") },
  },
  {
    api: "LoginRequiredMiddleware",
    addedIn: "5.1",
    signature: {
      words: ["LoginRequiredMiddleware"],
      pattern: /django\.contrib\.auth\.middleware\.LoginRequiredMiddleware\b/,
    },
  },
  {
    api: "login_not_required",
    addedIn: "5.1",
    signature: {
      words: ["login_not_required"],
      needs: /django\.contrib\.auth\.(?:decorators\.login_not_required|middleware\.LoginRequiredMiddleware)/,
    },
  },
  {
    api: "{% querystring %}",
    addedIn: "5.1",
    signature: {
      words: ["querystring"],
      pattern: /\{% ?querystring\b/,
      unless: /django[-_]tables2|def querystring\b|\{% ?load [\w ]{0,80}(?:querystring|spurl)/,
    },
  },
  {
    api: "DATABASES pool option",
    addedIn: "5.1",
    signature: {
      words: ["pool"],
      pattern: /["']pool["']: ?(?:True|\{)/,
      needs: /\bDATABASES\b|django\.db\.backends\.postgresql/,
    },
  },
  {
    api: "SQLite transaction_mode option",
    addedIn: "5.1",
    signature: { words: ["transaction_mode"], pattern: /["']transaction_mode["']:/ },
  },
  {
    api: "CheckConstraint(condition=…)",
    addedIn: "5.1",
    signature: { words: ["CheckConstraint"], pattern: /\bCheckConstraint\(/, call: passes("condition") },
  },
  {
    api: "CompositePrimaryKey",
    addedIn: "5.2",
    signature: {
      words: ["CompositePrimaryKey"],
      pattern: /\bmodels\.CompositePrimaryKey\b|\bpk = CompositePrimaryKey\(/,
    },
  },
  { api: "simple_block_tag", addedIn: "5.2", signature: { words: ["simple_block_tag"] } },
  {
    api: "automatic imports in manage.py shell",
    addedIn: "5.2",
    signature: { words: ["automatically"], pattern: /\bobjects imported automatically/ },
  },
  { api: "request.get_preferred_type", addedIn: "5.2", signature: { words: ["get_preferred_type"] } },
  {
    api: "django.tasks",
    addedIn: "6.0",
    signature: { words: ["tasks"], pattern: /(?<![.\w])django\.tasks\b/, unless: /\bdjango_tasks\.task\b/ },
  },
  {
    api: "{% partialdef %}",
    addedIn: "6.0",
    signature: {
      words: ["partialdef"],
      pattern: /\{% ?partialdef\b/,
      unless: /\{% ?load [\w ]{0,80}\bpartials\b|template[-_]partials/,
    },
  },
  {
    api: "ContentSecurityPolicyMiddleware",
    addedIn: "6.0",
    signature: {
      words: ["ContentSecurityPolicyMiddleware"],
      pattern: /django\.middleware\.csp\.ContentSecurityPolicyMiddleware\b/,
    },
  },
  { api: "SECURE_CSP", addedIn: "6.0", signature: { words: ["SECURE_CSP", "SECURE_CSP_REPORT_ONLY"] } },
  {
    api: "forloop.length",
    addedIn: "6.0",
    signature: {
      words: ["forloop"],
      pattern: /\bforloop\.length\b/,
      unless: /liquid|jekyll|shopify|\{%-? ?assign\b|\bsite\.posts\b/i,
    },
  },
  {
    api: "AsyncPaginator",
    addedIn: "6.0",
    signature: { words: ["AsyncPaginator"], unless: /class AsyncPaginator\b/ },
  },
  {
    api: "QuerySet.fetch_mode",
    addedIn: "6.1",
    signature: { words: ["fetch_mode"], pattern: /\.fetch_mode\(/ },
  },
  { api: "FETCH_PEERS", addedIn: "6.1", signature: { words: ["FETCH_PEERS"] } },
  {
    api: "DB_CASCADE",
    addedIn: "6.1",
    signature: { words: ["DB_CASCADE", "DB_SET_NULL", "DB_SET_DEFAULT"] },
  },
  { api: "MAILERS", addedIn: "6.1", signature: { words: ["MAILERS"], pattern: /\bMAILERS ?= ?\{/ } },
  { api: "{% csp_nonce_attr %}", addedIn: "6.1", signature: { words: ["csp_nonce_attr"] } },
  {
    api: "UUID4 and UUID7 functions",
    addedIn: "6.1",
    signature: {
      words: ["UUID4", "UUID7"],
      pattern: /\bUUID[47]\(\)|\bfunctions\.UUID[47]\b/,
      unless: /pydantic/,
    },
  },
  {
    api: "JSONNull",
    addedIn: "6.1",
    signature: { words: ["JSONNull"], pattern: /\bJSONNull\(\)|\bmodels\.JSONNull\b/ },
  },
];

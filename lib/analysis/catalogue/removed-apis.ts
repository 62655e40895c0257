import { isLoneString, lacksOnDelete, mentions, passes } from "@/lib/analysis/apis/calls";
import type { Sign } from "@/lib/analysis/apis/sign";

interface RemovedApi {
  api: string;
  deprecatedIn: string | null;
  /** May be a release that is only planned. */
  removedIn: string;
  /** Reads after the word "Use"; code is between backticks. */
  useInstead: string;
  sign: Sign;
}

/** Beside `TEMPLATES`, an old `TEMPLATE_*` name is only the author's own variable. */
const TEMPLATES_SETTING = /\bTEMPLATES\b/;

export const REMOVED_APIS: RemovedApi[] = [
{
api: "django.conf.urls.defaults", deprecatedIn: "1.4", removedIn: "1.6", useInstead: "`path`, `re_path` and `include` from `django.urls`", sign: { words: ["defaults"], pattern: /django\.conf\.urls\.defaults/ } },
{
api: "direct_to_template", deprecatedIn: "1.3", removedIn: "1.5", useInstead: "`TemplateView` and the other class-based generic views", sign: { words: ["direct_to_template", "list_detail", "date_based", "create_update", "redirect_to"], pattern: /\bdirect_to_template\b|django\.views\.generic\.(?:simple|list_detail|date_based|create_update)\b/ } },
{
api: "execute_manager", deprecatedIn: "1.4", removedIn: "1.6", useInstead: "`execute_from_command_line`, or `django.setup()` in a script", sign: { words: ["execute_manager", "setup_environ"], pattern: /\bexecute_manager\b|management\.setup_environ\b|\bsetup_environ\(settings/ } },
{
api: "django.utils.simplejson", deprecatedIn: "1.5", removedIn: "1.7", useInstead: "Python's `json` module", sign: { words: ["simplejson"], pattern: /django\.utils\.simplejson\b/ } },
{
api: "HttpResponse(mimetype=…)", deprecatedIn: "1.5", removedIn: "1.7", useInstead: "`content_type=`", sign: { words: ["mimetype"], pattern: /\b(?:HttpResponse\w{0,20}|render_to_response)\(/, call: passes("mimetype") } },
{
api: "AUTH_PROFILE_MODULE", deprecatedIn: "1.5", removedIn: "1.7", useInstead: "a `OneToOneField` to the user, or a custom user model", sign: { words: ["AUTH_PROFILE_MODULE", "get_profile"], pattern: /\bAUTH_PROFILE_MODULE\b|\buser\.get_profile\(\)/, unless: /def get_profile\b/ } },
{
api: "django.contrib.comments", deprecatedIn: "1.6", removedIn: "1.8", useInstead: "the `django-contrib-comments` package", sign: { words: ["comments"], pattern: /django\.contrib\.comments\b/, successor: /django[-_]contrib[-_]comments/ } },
{
api: "transaction.commit_on_success", deprecatedIn: "1.6", removedIn: "1.8", useInstead: "`transaction.atomic`", sign: { words: ["commit_on_success", "commit_manually"], successor: /\batomic\b/ } },
{
api: "get_query_set", deprecatedIn: "1.6", removedIn: "1.8", useInstead: "`get_queryset`", sign: { words: ["get_query_set"], successor: /\bget_queryset\b/ } },
{
api: "manage.py syncdb", deprecatedIn: "1.7", removedIn: "1.9", useInstead: "`makemigrations`, then `migrate`", sign: { words: ["syncdb"], pattern: /(?<!run[-_])\bsyncdb\b/, successor: /\bmakemigrations\b/ } },
{
api: "manage.py sqlall", deprecatedIn: "1.7", removedIn: "1.9", useInstead: "`sqlmigrate`", sign: { words: ["sqlall", "sql"], pattern: /(?:manage\.py|django-admin(?:\.py)?) sql(?:all)?(?![\w-])/, successor: /\bsqlmigrate\b/ } },
{
api: "request.REQUEST", deprecatedIn: "1.7", removedIn: "1.9", useInstead: "`request.GET` or `request.POST`", sign: { words: ["REQUEST"], pattern: /\brequest\.REQUEST\b/ } },
{
api: "django.utils.importlib", deprecatedIn: "1.7", removedIn: "1.9", useInstead: "Python's `importlib`", sign: { words: ["importlib"], pattern: /django\.utils\.importlib\b/ } },
{
api: "SortedDict", deprecatedIn: "1.7", removedIn: "1.9", useInstead: "a plain `dict`", sign: { words: ["SortedDict"], pattern: /datastructures\.SortedDict\b/ } },
{
api: "django.contrib.contenttypes.generic", deprecatedIn: "1.7", removedIn: "1.9", useInstead: "`fields`, `forms` and `admin` from `django.contrib.contenttypes`", sign: { words: ["generic"], pattern: /contenttypes\.generic\b|\bgeneric\.Generic(?:ForeignKey|Relation)\(/ } },
{
api: "django.core.cache.get_cache", deprecatedIn: "1.7", removedIn: "1.9", useInstead: "`django.core.cache.caches`", sign: { words: ["get_cache"], pattern: /django\.core\.cache\.get_cache\b/ } },
{
api: "django.db.models.loading", deprecatedIn: "1.7", removedIn: "1.9", useInstead: "`django.apps.apps.get_model`", sign: { words: ["loading"], pattern: /django\.db\.models\.loading\b/ } },
{
api: "models.IPAddressField", deprecatedIn: "1.7", removedIn: "1.9", useInstead: "`GenericIPAddressField`", sign: { words: ["IPAddressField"], pattern: /\bmodels\.IPAddressField\b/, validInMigrations: true, successor: /GenericIPAddressField/ } },
{
api: "{% load url from future %}", deprecatedIn: "1.7", removedIn: "1.9", useInstead: "`{% url %}` without loading anything", sign: { words: ["future"], pattern: /\{% ?load url from future/ } },
{
api: "manage.py runfcgi", deprecatedIn: "1.7", removedIn: "1.9", useInstead: "a WSGI or ASGI server", sign: { words: ["runfcgi"] } },
{
api: "django.conf.urls.patterns", deprecatedIn: "1.8", removedIn: "1.10", useInstead: "a plain list of `path` or `re_path` entries", sign: { words: ["patterns"], pattern: /urlpatterns ?\+?= ?patterns\(|django\.conf\.urls\.(?:defaults\.)?patterns\b/ } },
{
api: "TEMPLATE_DIRS", deprecatedIn: "1.8", removedIn: "1.10", useInstead: "`DIRS` in the `TEMPLATES` setting", sign: { words: ["TEMPLATE_DIRS"], unless: TEMPLATES_SETTING } },
{
api: "TEMPLATE_CONTEXT_PROCESSORS", deprecatedIn: "1.8", removedIn: "1.10", useInstead: "`context_processors` in the `OPTIONS` of `TEMPLATES`", sign: { words: ["TEMPLATE_CONTEXT_PROCESSORS"], unless: TEMPLATES_SETTING } },
{
api: "TEMPLATE_LOADERS", deprecatedIn: "1.8", removedIn: "1.10", useInstead: "`APP_DIRS`, or `loaders` in the `OPTIONS` of `TEMPLATES`", sign: { words: ["TEMPLATE_LOADERS"], unless: TEMPLATES_SETTING } },
{
api: "TEMPLATE_DEBUG", deprecatedIn: "1.8", removedIn: "1.10", useInstead: "`debug` in the `OPTIONS` of `TEMPLATES`", sign: { words: ["TEMPLATE_DEBUG"], unless: TEMPLATES_SETTING } },
{
api: "django.core.context_processors", deprecatedIn: "1.8", removedIn: "1.10", useInstead: "`django.template.context_processors`", sign: { words: ["context_processors"], pattern: /django\.core\.context_processors\b/, successor: /django\.template\.context_processors/ } },
{
api: "context_instance=", deprecatedIn: "1.8", removedIn: "1.10", useInstead: "`render(request, template, context)`", sign: { words: ["context_instance"], pattern: /\bcontext_instance ?=/ } },
{
api: "BaseCommand.option_list", deprecatedIn: "1.8", removedIn: "1.10", useInstead: "`add_arguments`", sign: { words: ["option_list"], pattern: /Command\.option_list\b/, successor: /\badd_arguments\b/ } },
{
api: "NoArgsCommand", deprecatedIn: "1.8", removedIn: "1.10", useInstead: "`BaseCommand`", sign: { words: ["NoArgsCommand"] } },
{
api: "SubfieldBase", deprecatedIn: "1.8", removedIn: "1.10", useInstead: "`from_db_value` on the field", sign: { words: ["SubfieldBase"], successor: /\bfrom_db_value\b/ } },
{
api: "_meta.get_all_field_names", deprecatedIn: "1.8", removedIn: "1.10", useInstead: "`_meta.get_fields` and `_meta.get_field`", sign: { words: ["get_all_field_names", "get_field_by_name"], pattern: /(?:_meta|opts)\.get_(?:all_field_names|field_by_name)\b/, successor: /_meta\.get_fields\b/ } },
{
api: "ForeignKey without on_delete", deprecatedIn: "1.9", removedIn: "2.0", useInstead: "an explicit `on_delete` argument", sign: { words: ["ForeignKey", "OneToOneField"], pattern: /(?:\bmodels\.|= ?)(?:ForeignKey|OneToOneField)\(/, call: lacksOnDelete, needs: /\bmodels\b/, unless: /sqlalchemy|tortoise|ormar/i, blocksOnly: true } },
{
api: "include(admin.site.urls)", deprecatedIn: "1.9", removedIn: "2.0", useInstead: "`path(\"admin/\", admin.site.urls)`", sign: { words: ["urls"], pattern: /\binclude\( ?admin\.site\.urls ?\)/ } },
{
api: "assignment_tag", deprecatedIn: "1.9", removedIn: "2.0", useInstead: "`simple_tag`", sign: { words: ["assignment_tag"] } },
{
api: "allow_tags", deprecatedIn: "1.9", removedIn: "2.0", useInstead: "`format_html`", sign: { words: ["allow_tags"], pattern: /\.allow_tags ?= ?True/ } },
{
api: "django.forms.extras", deprecatedIn: "1.9", removedIn: "2.0", useInstead: "`django.forms.SelectDateWidget`", sign: { words: ["extras"], pattern: /django\.forms\.extras\b/ } },
{
api: "GeoManager", deprecatedIn: "1.9", removedIn: "2.0", useInstead: "the default manager, with the GIS database functions", sign: { words: ["GeoManager"] } },
{
api: "MIDDLEWARE_CLASSES", deprecatedIn: "1.10", removedIn: "2.0", useInstead: "`MIDDLEWARE`", sign: { words: ["MIDDLEWARE_CLASSES"], successor: /\bMIDDLEWARE\b/ } },
{
api: "SessionAuthenticationMiddleware", deprecatedIn: null, removedIn: "2.0", useInstead: "`AuthenticationMiddleware` alone", sign: { words: ["SessionAuthenticationMiddleware"] } },
{
api: "django.core.urlresolvers", deprecatedIn: "1.10", removedIn: "2.0", useInstead: "`django.urls`", sign: { words: ["urlresolvers"], pattern: /django\.core\.urlresolvers\b/, successor: /django\.urls\b[^\n]{0,40}\breverse/ } },
{
api: "user.is_authenticated()", deprecatedIn: "1.10", removedIn: "2.0", useInstead: "`is_authenticated` and `is_anonymous` without parentheses", sign: { words: ["is_authenticated", "is_anonymous"], pattern: /(?:\b|_)(?<!current_|g\.)user\.is_(?:authenticated|anonymous)\(\)/, unless: /flask/i } },
{
api: "CommaSeparatedIntegerField", deprecatedIn: "1.10", removedIn: "2.0", useInstead: "a `CharField` with `validate_comma_separated_integer_list`", sign: { words: ["CommaSeparatedIntegerField"], validInMigrations: true } },
{
api: "django.views.i18n.javascript_catalog", deprecatedIn: "1.10", removedIn: "2.0", useInstead: "`JavaScriptCatalog`", sign: { words: ["javascript_catalog"], pattern: /i18n\.javascript_catalog\b|, ?javascript_catalog ?[,)]/, successor: /\bJavaScriptCatalog\b/ } },
{
api: "django.contrib.auth.views.login", deprecatedIn: "1.11", removedIn: "2.1", useInstead: "`LoginView` and `LogoutView`", sign: { words: ["login", "logout"], pattern: /(?:\bauth_views|django\.contrib\.auth\.views)\.log(?:in|out)\b/, successor: /\bLog(?:in|out)View\b/ } },
{
api: "django.contrib.auth.views.password_reset", deprecatedIn: "1.11", removedIn: "2.1", useInstead: "`PasswordResetView`, `PasswordChangeView` and their relatives", sign: { words: ["auth_views", "contrib"], pattern: /(?:\bauth_views|django\.contrib\.auth\.views)\.password_(?:reset|change)/, successor: /\bPassword(?:Reset|Change)View\b/ } },
{
api: "models.permalink", deprecatedIn: "1.11", removedIn: "2.1", useInstead: "`reverse` inside `get_absolute_url`", sign: { words: ["permalink"], pattern: /\bmodels\.permalink\b/ } },
{
api: "authenticate() without request", deprecatedIn: "1.11", removedIn: "2.1", useInstead: "`request` as the first argument of a backend's `authenticate`", sign: { words: ["authenticate"], pattern: /def authenticate\(self, ?(?:username|email|token|remote_user)\b/, needs: /Backend\b|AUTHENTICATION_BACKENDS/, successor: /def authenticate\(self, ?request/ } },
{
api: "render_to_response", deprecatedIn: "2.0", removedIn: "3.0", useInstead: "`render`", sign: { words: ["render_to_response"], pattern: /(?<![.\w]|def )render_to_response\(|shortcuts\.render_to_response\b/, blocksOnly: true, unless: /\bpyramid\b/ } },
{
api: "{% load staticfiles %}", deprecatedIn: "2.1", removedIn: "3.0", useInstead: "`{% load static %}`", sign: { words: ["staticfiles"], pattern: /\{% ?load [\w ]{0,80}\bstaticfiles\b/ } },
{
api: "{% load admin_static %}", deprecatedIn: "2.1", removedIn: "3.0", useInstead: "`{% load static %}`", sign: { words: ["admin_static"], pattern: /\{% ?load [\w ]{0,80}\badmin_static\b/ } },
{
api: "staticfiles.templatetags.staticfiles.static", deprecatedIn: "2.1", removedIn: "3.0", useInstead: "`django.templatetags.static.static`", sign: { words: ["templatetags"], pattern: /staticfiles\.templatetags\.staticfiles\b/ } },
{
api: "django.utils.six", deprecatedIn: null, removedIn: "3.0", useInstead: "plain Python 3", sign: { words: ["six"], pattern: /django\.utils\.six\b/ } },
{
api: "python_2_unicode_compatible", deprecatedIn: null, removedIn: "3.0", useInstead: "`__str__` without the decorator", sign: { words: ["python_2_unicode_compatible"], pattern: /(?:@|encoding\.)python_2_unicode_compatible\b/, unless: /(?<!utils\.)\b(?:six|future\.utils)\.python_2_unicode_compatible/ } },
{
api: "django.utils.lru_cache", deprecatedIn: null, removedIn: "3.0", useInstead: "`functools.lru_cache`", sign: { words: ["lru_cache"], pattern: /django\.utils\.lru_cache\b/ } },
{
api: "available_attrs", deprecatedIn: null, removedIn: "3.0", useInstead: "`functools.wraps` with its defaults", sign: { words: ["available_attrs"] } },
{
api: "CachedStaticFilesStorage", deprecatedIn: "2.2", removedIn: "3.1", useInstead: "`ManifestStaticFilesStorage`", sign: { words: ["CachedStaticFilesStorage"], successor: /\bManifestStaticFilesStorage/ } },
{
api: "ugettext", deprecatedIn: "3.0", removedIn: "4.0", useInstead: "`gettext`, `gettext_lazy` or `gettext_noop`", sign: { words: ["ugettext", "ugettext_lazy", "ugettext_noop"], pattern: /(?:translation\.|(?<![.\w]))ugettext(?:_lazy|_noop)?\b/, successor: /\bgettext_lazy\b|translation(?:\.| import )gettext\b/ } },
{
api: "ungettext", deprecatedIn: "3.0", removedIn: "4.0", useInstead: "`ngettext` or `ngettext_lazy`", sign: { words: ["ungettext", "ungettext_lazy"], pattern: /(?:translation\.|(?<![.\w]))ungettext(?:_lazy)?\b/, successor: /\bngettext/ } },
{
api: "force_text", deprecatedIn: "3.0", removedIn: "4.0", useInstead: "`force_str`", sign: { words: ["force_text"], successor: /\bforce_str\b/ } },
{
api: "smart_text", deprecatedIn: "3.0", removedIn: "4.0", useInstead: "`smart_str`", sign: { words: ["smart_text"], successor: /\bsmart_str\b/ } },
{
api: "django.utils.http.urlquote", deprecatedIn: "3.0", removedIn: "4.0", useInstead: "`quote` and `unquote` from `urllib.parse`", sign: { words: ["urlquote", "urlunquote", "urlquote_plus", "urlunquote_plus"], pattern: /django\.utils\.http\.url(?:un)?quote/ } },
{
api: "django.utils.http.is_safe_url", deprecatedIn: "3.0", removedIn: "4.0", useInstead: "`url_has_allowed_host_and_scheme`", sign: { words: ["is_safe_url"], pattern: /django\.utils\.http\.is_safe_url\b/, successor: /url_has_allowed_host_and_scheme/ } },
{
api: "LANGUAGE_SESSION_KEY", deprecatedIn: "3.0", removedIn: "4.0", useInstead: "the language cookie, `LANGUAGE_COOKIE_NAME`", sign: { words: ["LANGUAGE_SESSION_KEY"] } },
{
api: "django.conf.urls.url", deprecatedIn: "3.1", removedIn: "4.0", useInstead: "`re_path` or `path`", sign: { words: ["url"], pattern: /django\.conf\.urls\.(?:defaults\.)?url\b|(?<![.\w])url\(\s{0,40}(?:regex ?= ?)?(?:r["']|["']\^)/, unless: /tornado|re_path as url/, successor: /\bre_path\b/ } },
{
api: "request.is_ajax", deprecatedIn: "3.1", removedIn: "4.0", useInstead: "the `X-Requested-With` header, or `request.accepts`", sign: { words: ["is_ajax"], pattern: /\brequest\.is_ajax\b/, unless: /request\.(?:__class__\.)?is_ajax ?=[^=]/ } },
{
api: "models.NullBooleanField", deprecatedIn: "3.1", removedIn: "4.0", useInstead: "`BooleanField(null=True)`", sign: { words: ["NullBooleanField"], pattern: /\bmodels\.NullBooleanField\b/, validInMigrations: true } },
{
api: "django.contrib.postgres.fields.JSONField", deprecatedIn: "3.1", removedIn: "4.0", useInstead: "`django.db.models.JSONField`", sign: { words: ["JSONField"], pattern: /django\.contrib\.postgres\.fields\.(?:jsonb\.)?JSONField\b/, validInMigrations: true, successor: /\bmodels(?:\.| import )JSONField/ } },
{
api: "{% ifequal %}", deprecatedIn: "3.1", removedIn: "4.0", useInstead: "`{% if a == b %}`", sign: { words: ["ifequal"], pattern: /\{% ?ifequal\b/ } },
{
api: "{% ifnotequal %}", deprecatedIn: "3.1", removedIn: "4.0", useInstead: "`{% if a != b %}`", sign: { words: ["ifnotequal"], pattern: /\{% ?ifnotequal\b/ } },
{
api: "Signal(providing_args=…)", deprecatedIn: "3.1", removedIn: "4.0", useInstead: "`Signal()` with no arguments", sign: { words: ["providing_args"], pattern: /\bproviding_args ?=/ } },
{
api: "django-admin.py", deprecatedIn: "3.1", removedIn: "4.0", useInstead: "`django-admin`", sign: { words: ["admin"], pattern: /\bdjango-admin\.py\b/ } },
{
api: "PASSWORD_RESET_TIMEOUT_DAYS", deprecatedIn: "3.1", removedIn: "4.0", useInstead: "`PASSWORD_RESET_TIMEOUT`, in seconds", sign: { words: ["PASSWORD_RESET_TIMEOUT_DAYS"], successor: /\bPASSWORD_RESET_TIMEOUT\b/ } },
{
api: "get_random_string() without a length", deprecatedIn: "3.1", removedIn: "4.0", useInstead: "`get_random_string(length)`", sign: { words: ["get_random_string"], pattern: /\bget_random_string\(\)/, needs: /django\.utils\.crypto/, unless: /def get_random_string/, blocksOnly: true } },
{
api: "default_app_config", deprecatedIn: "3.2", removedIn: "4.1", useInstead: "a single `AppConfig`, which Django finds by itself", sign: { words: ["default_app_config"] } },
{
api: "MemcachedCache", deprecatedIn: "3.2", removedIn: "4.1", useInstead: "`PyMemcacheCache` or `PyLibMCCache`", sign: { words: ["MemcachedCache"], pattern: /backends\.memcached\.MemcachedCache\b/, successor: /PyMemcacheCache/ } },
{
api: "USE_L10N", deprecatedIn: "4.0", removedIn: "5.0", useInstead: "no setting at all: localized formatting is always on", sign: { words: ["USE_L10N"], pattern: /\bUSE_L10N ?= ?False/ } },
{
api: "pytz time zones", deprecatedIn: "4.0", removedIn: "5.0", useInstead: "`zoneinfo`", sign: { words: ["pytz"], pattern: /\b(?:timezone\.(?:activate|override|localtime)|make_aware|make_naive|Trunc\w{0,8}|Extract\w{0,10})\(/, call: mentions(/\bpytz\./), successor: /zoneinfo/i } },
{
api: "is_dst=", deprecatedIn: "4.0", removedIn: "5.0", useInstead: "the `fold` attribute of `datetime`", sign: { words: ["is_dst"], pattern: /\b(?:make_aware|Trunc\w{0,8}|datetimes)\(/, call: passes("is_dst") } },
{
api: "OSMGeoAdmin", deprecatedIn: "4.0", removedIn: "5.0", useInstead: "`GISModelAdmin`", sign: { words: ["OSMGeoAdmin", "GeoModelAdmin"], successor: /\bGISModelAdmin/ } },
{
api: "django.utils.timezone.utc", deprecatedIn: "4.1", removedIn: "5.0", useInstead: "`datetime.timezone.utc`", sign: { words: ["utc"], pattern: /django\.utils\.timezone\.utc\b|(?<![.\w])timezone\.utc\b/, needs: /django\.utils\.timezone(?:\.utc\b|(?![.\w]| as ))/, unless: /\bdatetime\.timezone\b/ } },
{
api: "<a href=\"{% url 'logout' %}\">", deprecatedIn: "4.1", removedIn: "5.0", useInstead: "a POST form with a CSRF token", sign: { words: ["logout"], pattern: /href=["']\{% ?url ["'](?:admin:)?logout["']/, unless: /def \w{0,20}logout\w{0,20}\(|(?<!auth_)views\.\w{0,20}logout/, successor: /action=["']\{% ?url ["'](?:admin:)?logout/ } },
{
api: "sessions.serializers.PickleSerializer", deprecatedIn: "4.1", removedIn: "5.0", useInstead: "`JSONSerializer`", sign: { words: ["PickleSerializer"], pattern: /sessions\.serializers\.PickleSerializer\b/ } },
{
api: "assertFormError(response, …)", deprecatedIn: "4.1", removedIn: "5.0", useInstead: "`assertFormError` with the form object", sign: { words: ["assertFormError"], pattern: /\bassertFormError\(\s{0,40}(?:response|resp|res) ?,/ } },
{
api: "Meta.index_together", deprecatedIn: "4.2", removedIn: "5.1", useInstead: "`Meta.indexes`", sign: { words: ["index_together"], pattern: /\bindex_together ?=/, validInMigrations: true, successor: /\bRenameIndex\b/ } },
{
api: "DEFAULT_FILE_STORAGE", deprecatedIn: "4.2", removedIn: "5.1", useInstead: "`STORAGES[\"default\"]`", sign: { words: ["DEFAULT_FILE_STORAGE"], successor: /\bSTORAGES\b/ } },
{
api: "STATICFILES_STORAGE", deprecatedIn: "4.2", removedIn: "5.1", useInstead: "`STORAGES[\"staticfiles\"]`", sign: { words: ["STATICFILES_STORAGE"], successor: /\bSTORAGES\b/ } },
{
api: "get_storage_class", deprecatedIn: "4.2", removedIn: "5.1", useInstead: "`django.core.files.storage.storages`", sign: { words: ["get_storage_class"], unless: /def get_storage_class/ } },
{
api: "make_random_password", deprecatedIn: "4.2", removedIn: "5.1", useInstead: "Python's `secrets` module", sign: { words: ["make_random_password"], pattern: /\.make_random_password\b/, unless: /def make_random_password/ } },
{
api: "length_is", deprecatedIn: "4.2", removedIn: "5.1", useInstead: "the `length` filter with `==`", sign: { words: ["length_is"], pattern: /\| ?length_is\b/ } },
{
api: "assertQuerysetEqual", deprecatedIn: "4.2", removedIn: "5.1", useInstead: "`assertQuerySetEqual`", sign: { words: ["assertQuerysetEqual"], successor: /assertQuerySetEqual/ } },
{
api: "CICharField, CIEmailField and CITextField", deprecatedIn: "4.2", removedIn: "5.1", useInstead: "a field with a case-insensitive `db_collation`", sign: { words: ["CICharField", "CIEmailField", "CITextField"], validInMigrations: true, successor: /\bdb_collation\b/ } },
{
api: "format_html() without arguments", deprecatedIn: "5.0", removedIn: "6.0", useInstead: "placeholders with arguments, or `mark_safe` for fixed markup", sign: { words: ["format_html"], pattern: /\bformat_html\(/, call: isLoneString, blocksOnly: true } },
{
api: "cx_Oracle", deprecatedIn: "5.0", removedIn: "6.0", useInstead: "`oracledb`", sign: { words: ["cx_Oracle"], needs: /django\.db\.backends\.oracle/, successor: /\boracledb\b/ } },
{
api: "DjangoDivFormRenderer", deprecatedIn: "5.0", removedIn: "6.0", useInstead: "the default `DjangoTemplates` renderer", sign: { words: ["DjangoDivFormRenderer", "Jinja2DivFormRenderer"] } },
{
api: "CheckConstraint(check=…)", deprecatedIn: "5.1", removedIn: "6.0", useInstead: "`condition=`", sign: { words: ["CheckConstraint"], pattern: /\bCheckConstraint\(/, call: passes("check"), successor: /CheckConstraint\(\s{0,40}condition=/ } },
{
api: "Model.save() with positional arguments", deprecatedIn: "5.1", removedIn: "6.0", useInstead: "keyword arguments", sign: { words: ["force_insert", "save"], pattern: /\.save\(\s{0,40}(?:force_insert, ?force_update\b(?! ?=)|(?:True|False), ?(?:True|False)\b)/ } },
{
api: "ArrayAgg(ordering=…)", deprecatedIn: "5.2", removedIn: "6.1", useInstead: "`order_by=`", sign: { words: ["ArrayAgg", "JSONBAgg", "StringAgg"], pattern: /\b(?:Array|JSONB|String)Agg\(/, call: passes("ordering") } },
{
api: "django.contrib.postgres.aggregates.StringAgg", deprecatedIn: "6.0", removedIn: "2028", useInstead: "`django.db.models.StringAgg`", sign: { words: ["StringAgg"], pattern: /postgres\.aggregates\.(?:general\.)?StringAgg\b/, successor: /\bmodels(?:\.| import )StringAgg/ } },
{
api: "ADMINS as (name, address) pairs", deprecatedIn: "6.0", removedIn: "2028", useInstead: "a list of address strings", sign: { words: ["ADMINS", "MANAGERS"], pattern: /\b(?:ADMINS|MANAGERS) ?= ?[[(]\s{0,40}\( ?["'][^"'\n]{0,80}["'] ?, ?["']/ } },
{
api: "BadHeaderError", deprecatedIn: "6.0", removedIn: "2028", useInstead: "`ValueError`", sign: { words: ["BadHeaderError"] } },
{
api: "EmailMessage.attach(MIMEBase)", deprecatedIn: "6.0", removedIn: "2028", useInstead: "`email.message.MIMEPart`", sign: { words: ["MIMEImage", "MIMEBase", "MIMEApplication", "MIMEAudio", "MIMEText"], pattern: /\bMIME(?:Image|Base|Application|Audio|Text)\(/, needs: /django\.core\.mail\.Email|\bEmailMultiAlternatives\(/, unless: /smtplib|MIMEMultipart/, successor: /\bMIMEPart\b/ } },
{
api: "EMAIL_BACKEND", deprecatedIn: "6.1", removedIn: "2028", useInstead: "`BACKEND` in the `MAILERS` setting, from Django 6.1", sign: { words: ["EMAIL_BACKEND"], pattern: /^[ \t]{0,12}EMAIL_BACKEND(?: = |=["'])/m, successor: /\bMAILERS\b/ } },
{
api: "EMAIL_HOST", deprecatedIn: "6.1", removedIn: "2028", useInstead: "`OPTIONS` in the `MAILERS` setting, from Django 6.1", sign: { words: ["EMAIL_HOST", "EMAIL_PORT", "EMAIL_USE_TLS", "EMAIL_USE_SSL", "EMAIL_HOST_USER", "EMAIL_HOST_PASSWORD"], pattern: /^[ \t]{0,12}EMAIL_(?:HOST(?:_USER|_PASSWORD)?|PORT|USE_TLS|USE_SSL) = /m, unless: /smtplib/, successor: /\bMAILERS\b/ } },
{
api: "mail.get_connection", deprecatedIn: "6.1", removedIn: "2028", useInstead: "`mail.mailers`, from Django 6.1", sign: { words: ["get_connection"], pattern: /\bmail\.get_connection\b/, successor: /\bmailers\b/i } },
{
api: "send_mail(fail_silently=…)", deprecatedIn: "6.1", removedIn: "2028", useInstead: "`try` and `except` where a failure may be ignored", sign: { words: ["fail_silently"], pattern: /(?:\b(?:send_mail|send_mass_mail|mail_admins|mail_managers)|\.send)\(/, call: passes("fail_silently"), successor: /\bMAILERS\b/ } },
{
api: "select_related() without arguments", deprecatedIn: "6.1", removedIn: "2028", useInstead: "named relations, or the `FETCH_PEERS` fetch mode", sign: { words: ["select_related"], pattern: /[\w)]\.select_related\(\)/, blocksOnly: true, successor: /FETCH_PEERS/ } },
{
api: "list_select_related = True", deprecatedIn: "6.1", removedIn: "2028", useInstead: "a list of relation names", sign: { words: ["list_select_related"], pattern: /\blist_select_related ?= ?True/ } },
{
api: "values_list(flat=True) without a field", deprecatedIn: "6.1", removedIn: "2028", useInstead: "`values_list(\"field\", flat=True)`", sign: { words: ["values_list"], pattern: /\.values_list\(flat=True\)/, blocksOnly: true } },
{
api: "transaction.savepoint", deprecatedIn: "6.1", removedIn: "2028", useInstead: "`transaction.savepoint_create`", sign: { words: ["savepoint"], pattern: /\btransaction\.savepoint\(/, successor: /savepoint_create/ } },
{
api: "django.utils.deprecation.MiddlewareMixin", deprecatedIn: "6.2", removedIn: "2029", useInstead: "`django.middleware.MiddlewareMixin`, from Django 6.2", sign: { words: ["MiddlewareMixin"], pattern: /django\.utils\.deprecation\.MiddlewareMixin\b/, successor: /django\.middleware(?:\.| import )MiddlewareMixin/ } },
{
api: "JsonResponse(safe=…)", deprecatedIn: "6.2", removedIn: "2029", useInstead: "`JsonResponse` without `safe`, from Django 6.2", sign: { words: ["JsonResponse"], pattern: /\bJsonResponse\(/, call: passes("safe") } },
];

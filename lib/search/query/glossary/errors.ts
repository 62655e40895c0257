/**
 * Well-known errors, under the things that explain them. Each line has fragments of messages, parted by
 * "|". An ellipsis stands for any words and "$" for the end. Case and most punctuation do not matter.
 */
export const KNOWN_ERRORS = `
makemigrations, migrate command, migration commands, missing migrations
  no such table | no such column | has no column named | relation … does not exist | column … does not exist
  unknown column | table … doesn't exist | unapplied migration | not yet reflected in a migration
  no changes detected | no migrations to apply | UndefinedTable | UndefinedColumn
fake migration, fake-initial, migration commands, reset migrations
  relation … already exists | table … already exists | column … already exists | duplicate column name
migration dependencies, migrations team, migration commands, squash migrations
  NodeNotFoundError | nonexistent parent node | CircularDependencyError | dependency on app with no migrations
  InconsistentMigrationHistory | is applied before its dependency | InvalidBasesError
migration conflict, migrations team, merge migrations
  conflicting migrations | multiple leaf nodes
data migration, non-nullable, migration default
  non-nullable field | contains null values | could not create unique index | callable default on unique field
data migration, runpython
  IrreversibleError | is not reversible | pending trigger events | cannot cast type | cannot be cast automatically
null blank, nullable, not null
  not null constraint | cannot be null | NotNullViolation
unique constraint, unique_together, get_or_create, database integrity
  unique constraint failed | violates unique constraint | duplicate entry | UniqueViolation
reset sequence
  violates unique constraint … pkey
foreignkey constraint, on_delete, database integrity
  foreign key constraint | ProtectedError | protected foreign keys | ForeignKeyViolation
on_delete
  required positional argument on_delete
check constraint, database integrity
  violates check constraint | check constraint failed
max_length, charfield, textfield
  value too long for type | data too long for column
bigautofield, default_auto_field
  integer out of range | auto-created primary key | models.W042 | reached maximum value of sequence
related_name, reverse accessor
  reverse accessor | reverse query name | fields.E304
doesnotexist, get_object_or_404
  matching query does not exist | matches the given query
multipleobjectsreturned, get_or_create
  MultipleObjectsReturned | get returned more than one
onetoone, user profile, doesnotexist
  RelatedObjectDoesNotExist
field lookups, queryset filter, related_name
  cannot resolve keyword | unsupported lookup | related field got invalid lookup
select_related, prefetch_related
  given in select_related | invalid parameter to prefetch_related
subquery, outerref
  more than one row returned by a subquery | subquery returns more than | reference to an outer query
aggregation, annotate, output_field
  expression contains mixed types | must appear in the group by | conflicts with a field on the model
manager, custom queryset
  QuerySet object has no attribute | Manager object has no attribute | manager isn't accessible via
lazy queryset, queryset slice
  once a slice has been taken | negative indexing is not supported
m2m, manytomanyfield
  direct assignment to the forward side | before this many-to-many relationship can be used | ManyRelatedManager
m2m through, intermediary model
  specifies an intermediary model | through_fields
transaction, atomic
  TransactionManagementError | current transaction is aborted | cannot run inside a transaction block
select_for_update, deadlock, locking
  deadlock detected | deadlock found | lock wait timeout | could not obtain lock | could not serialize access
statement_timeout, slow query, lock_timeout
  canceling statement due to
sqlite production, sqlite wal
  database is locked | database table is locked
sqlite
  unable to open database file | attempt to write a readonly database | too many sql variables
connection pool, pgbouncer, conn_max_age, persistent connections
  too many connections | too many clients | remaining connection slots | server has gone away
  connection already closed | server closed the connection unexpectedly | lost connection to mysql
install postgresql, postgresql setup, postgresql docker
  could not connect to server | connection to server … failed | authentication failed for user
  role … does not exist | could not translate host name | permission denied to create database
psycopg
  pg_config | error loading psycopg | no module named psycopg2 | libpq
mysqlclient, pymysql, mysqldb
  error loading mysqldb | no module named mysqldb | mysql_config | connect to … mysql server
utf8mb4, mysql charset, unicode
  incorrect string value | illegal mix of collations | specified key was too long
fixtures, loaddata, dumpdata
  no fixture named | problem installing fixture | DeserializationError
timezone, naive datetime
  naive datetime | offset-naive | NonExistentTimeError | AmbiguousTimeError | ZoneInfoNotFoundError
strptime, date format, parse date
  does not match format | invalid isoformat | has an invalid date format
decimal, money
  unsupported operand … Decimal | decimal.InvalidOperation
geodjango, gdal
  gdal library | geos library | GDALException
django_settings_module, django.setup, standalone script
  settings are not configured | AppRegistryNotReady | apps aren't loaded yet | models aren't loaded yet
installed_apps, appconfig, app_label
  explicit app_label | application labels aren't unique | no installed app with label
secret_key, envvar, dotenv
  SECRET_KEY setting must not be empty | KeyError SECRET_KEY | set the … environment variable
  UndefinedValueError | KeyError DATABASE_URL
database settings, database_url
  settings.DATABASES is improperly configured
custom user model, auth_user_model, get_user_model
  AUTH_USER_MODEL refers to | has been swapped | USERNAME_FIELD | auth.User.groups
virtualenv
  no module named django $ | couldn't import django | externally-managed-environment
  django-admin command not found | command not found django-admin | django-admin … is not recognized
pip install, requirements.txt, dependencies
  no matching distribution found | ResolutionImpossible | conflicting dependencies | failed building wheel
circular import
  circular import | partially initialized module
relative import, pythonpath, sys.path
  attempted relative import
upgrading, django-upgrade, deprecation
  cannot import name … from django | no module named django … | RemovedInDjango | has no attribute is_ajax
management command
  unknown command
runserver port, address already in use
  port is already in use | address already in use | port is already allocated
noreversematch, reverse url, named url, url namespace
  NoReverseMatch | is not a valid view function | is not a registered namespace | without providing an app_name
urlconf, url patterns, url routing
  didn't match any of these | does not appear to have any patterns | view must be a callable
append_slash, trailing slash
  APPEND_SLASH
httpresponse, fbv
  didn't return an HttpResponse
cbv, generic views, as_view
  is missing a QuerySet | must be called with either an object pk | no URL to redirect to
  without the fields attribute | method not allowed
request.post, request.get, querydict
  MultiValueDictKeyError | QueryDict instance is immutable
request.body, request.data
  RawPostDataException | cannot access body after reading
templatedoesnotexist, template loader, template directory, templates settings
  TemplateDoesNotExist
login page, loginview
  registration/login.html | accounts/login
template tag, template filter
  invalid block tag | is not a registered tag library | invalid filter | could not parse the remainder
static files, collectstatic, staticfiles, whitenoise
  not found /static | GET /static | STATIC_ROOT | STATICFILES_DIRS | is not a supported stylesheet
  refused to apply style
manifeststaticfilesstorage, collectstatic, whitenoise
  missing staticfiles manifest entry | MissingFileError
media files, media_root, media_url
  not found /media | GET /media | MEDIA_ROOT
filefield, imagefield, file upload
  has no file associated with it | no file was submitted | submitted data was not a file | SuspiciousFileOperation
upload size, client_max_body_size, data_upload_max_memory_size
  request entity too large | RequestDataTooBig | TooManyFieldsSent
pillow
  pillow is not installed | no module named PIL | cannot identify image file | cannot write mode
s3, django-storages, boto
  when calling the … Object operation | NoCredentialsError | SignatureDoesNotMatch
formset, inlines
  ManagementForm
form validation, is_valid, cleaned_data
  has no attribute cleaned_data | because the data didn't validate | select a valid choice
modelform
  ModelForm has no model class | creating a ModelForm without either | unknown field s specified for
get_form_kwargs, form kwargs, dynamic form
  BaseModelForm.__init__ got | BaseForm.__init__ got
modeladmin, list_display
  admin.E108 | admin.E116 | AlreadyRegistered | DisallowedModelAdminLookup
login_required, anonymoususer, request.user
  AnonymousUser | SimpleLazyObject
middleware, requestfactory
  WSGIRequest object has no attribute user | WSGIRequest object has no attribute session | MessageFailure
sites framework, site_id
  Site matching query does not exist
allauth, social login
  SocialApp matching query | redirect_uri_mismatch | AccountMiddleware
oauth
  invalid_grant | invalid_client | unsupported_grant_type
csrf
  CSRF verification failed | CSRF token missing | CSRF cookie not set | CSRF failed | origin checking failed
cors
  blocked by CORS | Access-Control-Allow-Origin | cross-origin request blocked
csp
  content security policy
x-frame-options, clickjacking, iframe
  X-Frame-Options
allowed_hosts, disallowed host
  invalid HTTP_HOST | DisallowedHost | must set settings.ALLOWED_HOSTS
redirect loop, secure_proxy_ssl_header, secure_ssl_redirect
  too many redirects | redirected you too many times
https, ssl
  certificate verify failed | only supports HTTP | ERR_SSL_PROTOCOL_ERROR | mixed content | ERR_CERT
drf authentication, token authentication
  credentials were not provided | invalid token | unable to log in with provided credentials
jwt
  token not valid | token is invalid or expired | signature has expired
drf permissions, permission_classes
  do not have permission to perform this action
throttling, rate limit
  request was throttled | too many requests
nested serializer, writable nested, drf serializer
  writable nested fields | writable dotted-source | expected pk value | expected a dictionary but got
drf serializer
  attempting to get a value for field | must call is_valid | was declared on serializer
  creating a ModelSerializer without | could not resolve URL for hyperlinked
viewset, drf router
  basename argument not specified | should either include a queryset attribute
  should either include a serializer_class
pagination, paginator
  UnorderedObjectListWarning | EmptyPage | PageNotAnInteger
json serializable, jsonencoder, jsonresponse
  is not JSON serializable | allow non-dict objects to be serialized
json parse, json.loads
  JSONDecodeError | JSON parse error | is not valid JSON
async, sync_to_async, async orm
  SynchronousOnlyOperation | from an async context | was never awaited | cannot use AsyncToSync
asyncio, event loop
  event loop is already running | no current event loop | event loop is closed | no running event loop
channels deploy, daphne, websocket nginx, channels
  websocket handshake | websocket connection to … failed | no route found for path | not found /ws
celery
  received unregistered task | NotRegistered | WorkerLostError | TimeLimitExceeded | kombu.exceptions
celery broker, redis, rabbitmq
  cannot connect to amqp | cannot connect to redis | connecting to … 6379
pickle
  can't pickle | cannot pickle | PicklingError
smtp, sending email, gmail
  SMTPAuthenticationError | SMTPServerDisconnected | SMTPSenderRefused | SMTPRecipientsRefused
gunicorn, uwsgi, nginx
  bad gateway | gateway timeout | gateway time-out | worker timeout | worker failed to boot
  upstream prematurely closed | upstream timed out | while connecting to upstream | no python application found
mod_wsgi, apache
  target WSGI script
memory usage, memory leak, oom
  MemoryError | OOMKilled | out of memory | cannot allocate memory | memory quota exceeded | code 137
heroku, procfile
  H10 | H12 | H14 | no web processes running
logging, error reporting, 500 error
  server error 500 | internal server error
pytest-django, django_db
  database access not allowed | django_db mark
pytest fixtures, conftest
  fixture … not found | ScopeMismatch
simpletestcase, test database
  are not allowed in SimpleTestCase | error creating the test database
assertnumqueries
  queries executed … expected
mock, patch
  does not have the attribute | expected … to have been called | expected call not found
selenium, webdriver
  WebDriverException | NoSuchElementException | StaleElementReferenceException | needs to be in PATH
pylint-django, pylint
  no-member | has no objects member
mypy, django-stubs, type checking
  missing library stubs | need type annotation for | incompatible types in | has incompatible type
gettext, makemessages, translation
  can't find msguniq | can't find msgfmt | no translation files found
unicode, encoding
  UnicodeDecodeError | UnicodeEncodeError | codec can't | non-ASCII character
bytes string, unicode
  a bytes-like object is required | should return strings not bytes
recursion
  maximum recursion depth
variable scope, unboundlocalerror
  referenced before assignment | cannot access local variable
property setter
  can't set attribute | has no setter
indentation, pep8
  IndentationError | TabError
mro, multiple inheritance, metaclass
  consistent method resolution | metaclass conflict
`;

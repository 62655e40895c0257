/** Models, queries, databases and migrations. */
export const DATA = `
n+1, select_related, prefetch_related, prefetching
  A loop or page runs one more database query for each related object, so it makes many repeated, duplicate queries.
  A list, template or serializer gets slower with each row, because it hits the database for every foreign key.
  Fetch related objects in advance, to reduce the number of queries.
manager, custom queryset
  Reuse the same filters and query logic as named, chainable methods of a model.
  AttributeError: a Manager or QuerySet object has no attribute for a custom method.
  The same filter is copied all over the code, or should apply by default.
aggregation, annotate, aggregate, group by
  Count, sum or average rows in the database, grouped by a field or month, for totals, reports and statistics.
  Order or filter objects by the number of related items.
  Totals are computed slowly in a Python loop.
subquery, outerref
  Nest one query in another, such as the latest related row for each object.
  Counts and sums are multiplied, and too high, when several annotations join tables.
window function
  Rank rows, keep a running total, or take the top few of each group in SQL.
conditional expression, case when
  If and else logic inside a query, or sorting in a custom order.
Q
  Combine filter conditions with OR, AND and NOT in one query, or build them dynamically.
F, query expression
  Increment a counter or compare two fields in the database, without loading the row.
database function, custom lookup, func expression
  Call an SQL function or operator of the database from the ORM.
union, combine querysets
  Merge the results of two queries or different models into one sorted list.
distinct
  A query returns the same row several times after a join.
values_list, defer
  Fetch only some columns or fields, rather than whole objects.
iterator, server side cursor, chunk, batch
  Loop over a huge queryset or table without running out of memory.
lazy queryset, queryset evaluation, lazy evaluation
  When a queryset really hits the database, and when its results are cached.
get_or_create, update_or_create, upsert
  Insert a row unless it exists already, or else update it.
doesnotexist, get_object_or_404, multipleobjectsreturned
  Matching query does not exist, or get returned more than one object.
bulk_create, bulk_update, bulk load, bulk insert, populating
  Insert, import or update a very large number of rows quickly, where saving one at a time is slow.
  Load millions of records from a big file into the database.
  A data import script takes hours.
raw sql
  Write a query by hand that the ORM cannot express.
database view, materialized view, unmanaged model
  Put a model on top of a saved or precomputed SQL query, for reports.
trigger, stored procedure
  Run logic inside the database whenever a row changes.
sqlalchemy
  Another ORM or query builder for Python.
transaction, atomic
  Several database writes succeed or fail together, and roll back on an error, so data is never half saved.
  TransactionManagementError: the current transaction is aborted, and queries cannot run until the end of the block.
  An error halfway through leaves partial, inconsistent data behind.
select_for_update, race condition, concurrent edit, locking, concurrency
  Two requests or users change the same row at the same time, and an update is lost or overwritten.
  Simultaneous requests make a balance, stock or counter wrong, or a deadlock is detected.
on_commit, async job database
  A background task starts before the transaction commits, so the object it needs does not exist yet.
  A worker cannot find a record that was just created, or reads stale data.
index, indexing
  Speed up slow lookups, filtering and sorting on a column of a large database table.
  Queries were fast at first, and got slow as the table grew.
explain, query plan, slow query
  See how the database runs a slow SQL query, and why it scans the whole table.
query optimization, orm performance, database performance
  Make database queries faster and fewer.
constraint, database integrity, unique_together, uniqueconstraint
  Have the database refuse duplicate, overlapping or invalid rows, or keep fields unique together.
  IntegrityError: a unique or check constraint failed.
  Bad or inconsistent data gets into the database despite validation.
null blank, nullable
  Make a field optional, or allow an empty value.
  IntegrityError: a null value in a column violates a not null constraint.
on_delete, cascade
  What happens to related rows when their parent is deleted, and how to protect them.
related_name, reverse relation
  Reach the children of an object backwards through a foreign key.
  A reverse accessor or reverse query name clashes with another.
onetoone, one to one, user profile
  RelatedObjectDoesNotExist: an object has no related row, such as a user with no profile.
soft delete
  Mark records as deleted or archived, and hide them, rather than removing them, so they can be restored.
  Undo or recover an accidental deletion.
auditing, model history, audit log, reversion
  Track every change to a record: who edited it, when, and its previous versions.
  Nobody can tell who modified or deleted data, or what it was before.
event sourcing, cqrs
  Store each change as an event in an append-only log, and replay them.
hierarchy, tree, recursive, mptt
  Store nested categories, threads, org charts or parents and children in a table.
m2m through, intermediary model
  Keep extra fields on a many-to-many relationship.
generic foreign key, contenttypes, generic relation
  One model, such as a comment or like, points to objects of any other model.
model inheritance, abstract model, polymorphic
  Share the same fields and behaviour among several similar models, with a base class and subclasses.
proxy model
  Give one table different behaviour or a second admin page, without a new table.
database design, data modeling, normalization, model design
  Decide what tables, fields and relationships an application should have.
jsonfield, jsonb
  Store flexible, schemaless or nested data in a column.
  Each record has different attributes.
dynamic models, eav
  Let users define their own custom fields or attributes at runtime.
arrayfield
  Store a list of values in one column.
custom field
  Write a new type of model field that converts a Python object to and from a column.
uuid, hashids, primary key
  Sequential integer ids in URLs can be guessed and enumerated; use random or hidden identifiers.
  Hide the database id from the public, so that it reveals no counts.
bigautofield, default_auto_field
  A warning about an auto-created primary key, or integer ids that run out of range.
composite primary key
  A table whose key is made of several columns.
slug, slugify
  Readable, SEO-friendly URLs made from a title.
choices, enum, textchoices
  Limit a field to a fixed list of options, such as a status, and display its label.
  Magic numbers and strings are scattered through the code.
generatedfield, denormalization
  Store a computed value, derived from other fields, in the database.
cached_property, memoization, lru_cache
  Compute an expensive property or function once, and remember the result.
default datetime, auto_now, timestamp
  Record the time when a row was created or modified.
  A default of now is evaluated only once, so all rows get the same date.
decimal, money, currency
  Store prices and amounts exactly, without the rounding errors of floats.
signals, post_save
  Run code automatically whenever a model is saved, created or deleted.
  A receiver or handler does not fire, or fires twice.
  Hidden side effects on save make the code hard to follow.
override save, full_clean, model validation
  Check or set a model's fields before it is saved.
state machine, workflow, fsm
  Move an object through statuses and approval steps with allowed transitions.
  Boolean flags and status checks have become a tangle of if statements.
tagging, taggit
  Attach labels or keywords to posts and other objects.
multiple databases, replica, replication, database router
  Use more than one database, or send reads to a copy.
sharding, partitioning
  Split a table that has grown too big over several tables or database servers.
multitenancy, tenant
  One SaaS application serves many customers, companies or organisations, and keeps their data isolated.
  Each client gets a schema, database or subdomain of their own.
inspectdb, legacy database, legacy data
  Use an existing database whose tables Django did not create.
connection pool, pgbouncer, conn_max_age, persistent connections
  The database has too many open connections or clients, or drops idle ones.
  OperationalError: the connection was lost or closed unexpectedly, or the server has gone away.
sqlite production, sqlite wal
  Run a live site on a single database file, with no database server.
  OperationalError: the database is locked when there are concurrent writes.
psycopg, install postgresql
  The Postgres driver fails to build or load, or pg_config is not found.
  Could not connect to the Postgres server: password authentication failed, or the role does not exist.
mysqlclient, pymysql, mysql
  Error loading the MySQLdb module, or connecting to MySQL or MariaDB.
mongodb, nosql
  Keep data in a document store, rather than in a relational database.
graph database, neo4j
  Store and query a network of nodes and relationships.
time series, timescale
  Store sensor readings, metrics or measurements over time.
backup, pg_dump
  Dump and restore the database, so that data is not lost.
  The server died or the database was wiped, and must be recovered.
dumpdata, loaddata, fixtures
  Seed a database with initial data, or copy and move data from one database to another.
reset sequence
  After importing rows, new ones fail with a duplicate key because the id counter is behind.
full text search, elasticsearch, haystack
  A search box with relevant, ranked results that copes with word forms and typos.
  Searching with icontains or LIKE is slow, and gives irrelevant results.
trigram, fuzzy search
  Match names that are misspelled or only similar.
vector search, embeddings, semantic search, pgvector
  Find similar items or recommendations by meaning.
timezone
  Dates and times are wrong or shifted by hours for users elsewhere, or by daylight saving.
  A naive datetime was received, or cannot be compared with an aware one; show UTC as local time.
geodjango, postgis, leaflet, maps, gis
  Store locations and coordinates, find what is nearby or within a distance, and show it on a map.
data migration, runpython, backfill
  Fill in, convert or move the data of existing rows when the schema changes.
  Add a required, unique or non-nullable field without a default to a table that has rows.
  Change a field's type, or split a column, and keep what is stored in it.
migration conflict, migrations team, merge migrations
  Developers on different branches each add a migration with the same number, and they clash on merging.
  Conflicting migrations detected, with multiple leaf nodes in the graph.
squash migrations, reset migrations
  A project has too many old migration files, and they are slow to apply.
zero downtime, safe migrations
  Deploy or change the schema of a live site without locking tables or an outage.
  Old code breaks during a release, when a column is dropped or renamed.
  The site goes down, or requests fail, during every deploy.
makemigrations, missing migrations, migrations
  The database table is out of step with the models after a field is changed, edited or added.
  No such table or column, or a relation does not exist or already exists.
  How schema changes are recorded and applied to the database.
reverse migration, rollback migration
  Undo or revert a migration that has been applied.
move model, rename model, rename app, separatedatabaseandstate
  Move a model to another app, or rename it, without losing its data.
orm internals, sql compiler
  How the ORM turns a queryset into SQL under the hood.
metaclass, descriptor
  How the magic of declarative models and fields works in Python.
database backend
  Make the ORM work with a database that it does not support.
cte, recursive query
  Break a complex query into named steps, or walk a graph in SQL.
range field, exclusion constraint
  Keep bookings or periods of time from overlapping.
timestamp, boolean field
  Record when something happened, rather than a true or false flag.
case insensitive, collation, citext
  Compare or sort text regardless of upper case, lower case and accents.
ordering, order_by
  Sort results by a field, or keep items in a position that users choose.
clone, copy model instance, duplicate object
  Make a copy of a record, with its related rows.
dirty fields, field tracker
  Detect which fields have changed when an object is saved.
refresh_from_db
  An object in memory has stale values after the row was updated.
sqlite to postgresql, mysql to postgresql, migrate database
  Switch a project from one database engine to another.
etl, data pipeline, airflow
  Extract, clean and load data from outside sources regularly.
pandas, data analysis
  Analyse a queryset's rows as a dataframe.
listen notify, pubsub
  Have the database announce changes to other processes.
vacuum, postgresql tuning
  A database server is bloated or badly configured, and slow.
erd, graph_models, diagram
  Draw a picture of the models and their relationships.
`;

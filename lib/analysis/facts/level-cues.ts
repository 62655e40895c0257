/** Titles and tags that address newcomers. */
export const BEGINNER_TITLES = `
  beginner, newbie, newcomer, novice, getting started, get started, introduction to, intro to,
  an introduction, 101, basics, the basic, first steps, your first, primer, crash course,
  from scratch, for dummies, what is, what are, learn django, learning django, hello world,
  made easy, quickstart, quick start, gentle, fundamentals, installing, how to install,
  iniciante, introducao, primeiro, principiante, introduccion, debutant, einfuhrung, 入门, 入門,
  第一个, 基础, 기초`;

/** Titles that name the first steps only to leave them behind. */
export const ONWARD_TITLES = `
  beyond the basics, past the basics, after the basics, beyond basics, beyond beginner, beyond the beginner,
  beyond hello world, not for beginners, beyond the fundamentals`;

/** Titles that promise depth. */
export const EXPERT_TITLES = `
  advanced django, advanced python, advanced orm, advanced topics, advanced techniques,
  advanced patterns, advanced usage, advanced testing, advanced postgresql, internals,
  under the hood, deep dive, in depth, dissecting, anatomy of, inner workings, at scale,
  metaprogramming, metaclass, sharding, expert, avancado, avanzado, bytecode, abstract syntax tree,
  query planner, isolation level, mvcc`;

/** What a post says when it starts from nothing. */
export const BEGINNER_WORDS = `
  beginner, newcomer, new to django, new to python, new to programming, no prior,
  no experience, never used, just starting, just getting started, starting out, first django,
  you ll learn, you will learn, in this tutorial, the basics, learning django, step by step,
  createsuperuser, startproject, startapp`;

/** What people meet after the tutorial, on real projects. */
export const WORKING_WORDS = `
  select_related, prefetch_related, annotate, subquery, outerref, bulk_create, bulk_update, n+1,
  custom manager, model manager, raw sql, transaction, atomic, runpython, data migration, squash,
  mixin, subclass, subclassing, override, overriding, overload, get_queryset, get_form_kwargs,
  get_context_data, form_valid, formset, middleware, post_save, signal, context processor,
  custom user, authentication backend, basecommand, management command, serializer, viewset,
  rest_framework, rest framework, throttling, oauth, jwt, ldap, openid, saml, celery, task queue,
  rq, redis, memcached, caching, gunicorn, uwsgi, nginx, mod_wsgi, supervisord, docker compose,
  kubernetes, ansible, paas, mock, mocking, pytest, profiling, bottleneck, optimize, optimizing,
  optimization, optimise, optimising, performance, database trigger, postgresql, elasticsearch,
  websocket, ajax, htmx, contenttype, functools, itertools, context manager, dunder, decorator,
  permission, continuous integration, systemd, terraform, heroku, refactor, refactoring,
  business logic, abstraction, async, webhook, sentry, wagtail, contextlib, typevar, typeddict,
  mypy, dataclass, pydantic, asyncio, semaphore, concurrency, parametrize, conftest, monkeypatch,
  factory boy, tox, dependency injection, design pattern, coupling, load balancer, reverse proxy,
  downtime, throughput, latency, benchmark, connection pool, database index, window function,
  pragma, on_commit, select_for_update, idempotent, lock file`;

/** What few people need to know about. */
export const EXPERT_WORDS = `
  metaclass, descriptor, bytecode, abstract syntax tree, ast, monkey patch, monkeypatching,
  contribute_to_class, as_sql, sqlcompiler, sql compiler, schemaeditor, autodetector,
  query planner, query plan, explain analyze, isolation level, mvcc, deadlock, advisory lock,
  lock contention, race condition, sharding, partitioning, replication lag, write ahead log,
  event loop, coroutine, greenlet, gil, free threading, contextvars, thread local,
  garbage collector, memory allocation, flame graph, call graph, syscall, c extension,
  internals, distributed system, consensus, backpressure, monad, timing attack, import hook,
  __new__, __init_subclass__, __set_name__`;

/** Topics that ask for no technical background. */
export const OPEN_TOPICS = ["community", "events", "careers", "contributing", "releases"];

/** Topics that people come to with a project already running. */
export const WORKING_TOPICS = [
  "architecture",
  "async",
  "background-tasks",
  "caching",
  "continuous-integration",
  "deployment",
  "graphql",
  "middleware",
  "migrations",
  "monitoring",
  "multi-tenancy",
  "performance",
  "postgresql",
  "permissions",
  "realtime",
  "rest-framework",
  "signals",
  "typing",
  "upgrading",
];

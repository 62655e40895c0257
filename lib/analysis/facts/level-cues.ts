/** Titles and tags that address newcomers. */
export const BEGINNER_TITLES = `
  beginner, newbie, newcomer, novice, getting started, get started, introduction to, intro to, 101,
  basics, the basic, first steps, your first django, your first deployment, primer, crash course,
  for dummies, what is django, learn django, learning django, hello world, quickstart, quick start,
  gentle, fundamentals, how to install, iniciante, introducao, primeiro, principiante, introduccion,
  debutant, einfuhrung, 入门, 入門, 第一个, 第一個, 基础, 基礎, 初心者, 新手, 기초, 입문, введение, основы, для начинающих,
  my first django, first app, first project, jumpstart, for non technical, anfanger, primeros pasos,
  primeiros passos, premiers pas, blog tutorial, django tutorial, intro, introductory, beginners guide,
  for the absolute, non designers, non programmers, new to, first time, easy steps, step by step,
  essentials, getting to know, what on earth, start here, aprender, primeira, primer proyecto,
  tutorial part, zero to, my first`;

/** Titles that name what any first course covers, or promise to explain it. */
export const BASIC_SUBJECTS = `
  an introduction, your first, what is, what are, made easy, tutorial, guide, explained, understanding,
  core concepts, overview, cheat sheet, in 100 words, how to use, how to create, how to make, how to add,
  how to loop, create, creating, setting up, set up, building a blog, build a blog, todo, to do list,
  todolist, crud, login page, contact form, polls, list, tuple, dictionary, dict, string, loop, for loop,
  variable, conditional, if statement, list comprehension, function argument, keyword argument,
  naming convention, virtualenv, virtual environment, development environment, static files, simple,
  basic, 创建, 教程, 教學, tutoriel, tutorial de, criando, creando, installing, installation, from scratch,
  from the ground up, how to deploy, how to set up, how to setup, setup, when and how, how does, how do i,
  when to use, difference between, in minutes, easy, learning, learn, walkthrough, explaining,
  building a web application, como`;

/** Titles that promise more than the usual way of doing something. */
export const REFINING_TITLES = `
  custom, customize, customizing, customise, customising, dynamic, dynamically, better, faster, efficient,
  optimizing, optimising, speeding up, scaling, scalable, production, production ready, reusable,
  extending, override, overriding, without, automatically, auto, generic, nested, multiple, migrating,
  upgrading, refactoring, trick, patterns, comprehensive, essential, fixing, legacy, proposal,
  digging into, secrets of, subclassing, hack, hacking, workaround, error, bug, fix, problem, issue,
  debugging, enabling, integrating, integration, introducing, alternative, improving, avoiding,
  preventing, handling, reducing, speed up, large, existing, per, conditional, automating, mocking,
  recipe, redux, revisited, lessons, gotcha`;

/** Titles that name the first steps only to leave them behind. */
export const ONWARD_TITLES = `
  beyond the basics, past the basics, after the basics, beyond basics, beyond beginner, beyond the beginner,
  advanced tutorial, beyond hello world, not for beginners, beyond the fundamentals`;

/** Titles that promise depth. */
export const EXPERT_TITLES = `
  advanced, high performance, scaling django, how django works, query compiler, database backend,
  zero downtime migration, locking, memory leak, free threaded, descriptor, internals, under the hood,
  deep dive, in depth, dissecting, anatomy of, inner workings, at scale, metaprogramming, metaclass,
  sharding, expert, avancado, avanzado, bytecode, abstract syntax tree, query planner, isolation level,
  mvcc, behind the scenes, syntax tree, 源码, 原始碼, 源碼, demystified, how it works, inside django,
  deep inside, digging into, secrets of, source code, retrofitting, thread safe, thread safety,
  race condition, deadlock, high availability, zero downtime, import machinery, import hook,
  garbage collection, variance, custom lookup, custom expression, custom model field, custom backend, cve,
  post mortem, postmortem, abstract base class, monkey patching, memory profiling, ast, interpreter,
  compiler, event sourcing, partitioning, dynamic models, gil, coroutine`;

/** What a post says when it starts from nothing. */
export const BEGINNER_WORDS = `
  beginner, newcomer, new to django, new to python, new to programming, no prior, no experience,
  never used, just starting, just getting started, starting out, first django, you ll learn,
  you will learn, the basics, learning django, step by step, createsuperuser, startproject, startapp,
  new to web, first time using, absolute beginner, never written, for beginners, novice, newbie,
  no previous, don't need to know, no background, first project, first app, your first, it worked,
  congratulations, create a project, create a new project, create a django project, create an app,
  introductory, fundamentals, basic concepts, from scratch, new programmer, new developer,
  learning python, introduction to, crash course, what django is, what is django, new to, if you are new,
  if you re new, beginners guide, getting started with, get started with, basic understanding of python,
  new django project, started learning, i learned, let s learn, for dummies, gentle introduction,
  simple explanation, plain english, newbies, less experienced, junior, intimidating, daunting,
  what it is, what is it, why use, why do we need, how do i, installing django, installing python,
  maybe you have heard`;

/** The code of any first project. */
export const FIRST_PROJECT_CODE = `
  models.Model, charfield, textfield, urlpatterns, makemigrations, manage.py migrate, installed_apps,
  httpresponse, return render, render_to_response, objects.all, endfor, endblock, csrf_token, views.py,
  urls.py, models.py, admin.py, forms.py, index.html, base.html, mkdir, activate, print`;

/** How a writer sounds who spells out each step and each term. */
export const EXPLAINING_WORDS = `
  this tutorial, this lesson, this instalment, this installment, next lesson, you should see,
  you should now, you'll see, you will see, open up, open the file, open your, create a file,
  create a new file, create a folder, create a directory, save the file, your browser, text editor,
  your terminal, command prompt, run the following, type the following, should look like, don't worry,
  if you're not familiar, if you are not familiar, if you're unfamiliar, if you haven't already,
  you may be wondering, you might be wondering, what is a, what are, is called, are called, is known as,
  stands for, think of, in other words, simply put, this means, this tells, tells django, let's create,
  let's add, let's start, let's look, let's try, let's say, let's take a look, development server,
  runserver, 127.0.0.1:8000, localhost:8000, admin.site.register, superuser, square brackets,
  curly braces, parentheses, you've learned, you learned, we'll learn, we will learn, exercise,
  simple example, the basic, as you can see, as we can see, here we, we will use, we will create,
  we can now, now we, next we, first we, in this example, for example if, this line, the first line,
  the above code, the code above, let's see, let's write, let's break, that's it, that is it,
  as the name suggests, refers to, is used to, are used to, is a way to, allows us to, imagine, just like,
  basically, remember, make sure, click, navigate to, go to, sign up, you need to, you will need, type in,
  step 1, step 2, prerequisites, recap, happy coding, what's next, next steps, explanation, definition,
  analogy, in this tutorial, first time, confusing, learn how to, learn about, how to install,
  hello world, this series, we'll look at, we'll see, we will see, we'll explore, we learned,
  let's find out, let's get started, how do we, how can we, how do you, how can you, what does, why would,
  in short, in a nutshell, fancy way, is short for, mental model, very simple, very easy, today i learned`;

/** How a writer sounds who tells colleagues of a problem that came up at work. */
export const REPORTING_WORDS = `
  i needed, we needed, i wanted, we wanted, ran into, run into, came across, bumped into, stumbled,
  turns out, turned out, workaround, work around, figured out, came up with, ended up, the trick,
  at work, my workplace, our team, our codebase, a client, our client, in production, recently, this week,
  today i, til, the problem, the solution, my solution, the fix, hack, snippet, gist, patch, ticket,
  pull request, unfortunately, luckily, use case, common requirement, common pattern, by default,
  out of the box, i assume, assumes, familiar with, existing project, legacy`;

/** How a writer sounds who expects readers to judge for themselves. */
export const WEIGHING_WORDS = `
  trade off, tradeoff, caveat, downside, drawback, overhead, edge case, corner case, gotcha, pitfall,
  side effect, naive, subtle, brittle, boilerplate, explicit, explicitly, implicit, implicitly, arbitrary,
  implementation, implementing, internally, behaviour, behavior, approach, alternative, maintainable,
  trivial, non trivial, semantics, runtime, invoke, invoked, hook, wrapper, callable, dynamically,
  backwards compatible, complexity, expensive, guarantee, strategy, ideally, arguably`;

/** What people meet after the tutorial, on real projects. */
export const WORKING_WORDS = `
  select_related, prefetch_related, annotate, subquery, outerref, bulk_create, bulk_update, n+1,
  custom manager, model manager, raw sql, transaction, atomic, runpython, data migration, squash, mixin,
  subclass, subclassing, override, overriding, overload, get_queryset, get_form_kwargs, get_context_data,
  form_valid, formset, middleware, post_save, context processor, custom user, authentication backend,
  basecommand, management command, serializer, viewset, rest_framework, rest framework, throttling, oauth,
  jwt, ldap, openid, saml, celery, task queue, rq, redis, memcached, caching, gunicorn, uwsgi, nginx,
  mod_wsgi, supervisord, docker compose, kubernetes, ansible, paas, mock, mocking, pytest, profiling,
  bottleneck, optimize, optimizing, optimization, optimise, optimising, performance, database trigger,
  postgresql, elasticsearch, websocket, ajax, htmx, contenttype, functools, itertools, context manager,
  dunder, decorator, permission, continuous integration, systemd, terraform, heroku, refactor,
  refactoring, business logic, abstraction, async, webhook, sentry, wagtail, contextlib, typevar,
  typeddict, mypy, dataclass, pydantic, asyncio, semaphore, concurrency, parametrize, conftest,
  monkeypatch, factory boy, tox, dependency injection, design pattern, coupling, load balancer,
  reverse proxy, downtime, throughput, latency, benchmark, connection pool, database index,
  window function, pragma, on_commit, select_for_update, idempotent, lock file, machine learning,
  microservice, graphql, backfill, genericforeignkey, proxy model, inclusion tag, custom field,
  custom template tag, templatetag, thread, threading, multiprocessing, subprocess, regex, serialization,
  serialize, fixture, factory, staging, rollback, ci, s3, solr, varnish, rabbitmq, cron, classmethod,
  staticmethod, isinstance, getattr, setattr, hasattr, yield, contextmanager, jsonfield, cte, cursor,
  constraint, unique_together, modeladmin, monolith, side effects, invariant, encapsulation,
  dependency graph`;

/** How a writer sounds who opens a library up, and the names that are found there. */
export const MACHINERY_WORDS = `
  source code, the source, internals, internally, under the hood, behind the scenes,
  implementation detail, is implemented, are implemented, machinery, mechanism, low level, lower level,
  deep dive, dive deep, dig into, digging, call stack, base class, parent class, instantiation,
  instantiated, introspection, at import time, at runtime, interpreter, compiler, kernel, in memory,
  algorithm, data structure, recursion, recursive, advanced, in depth, experienced, proof of concept,
  cprofile, _meta, __dict__, __class__, __bases__, __mro__, __slots__, __call__, __get__, __set__,
  __getattr__, __setattr__, __getitem__, __iter__, __next__, __hash__, __wrapped__, __module__,
  __closure__, __code__, __import__, mro, heap, non blocking, coroutine`;

/** What few people need to know about. */
export const EXPERT_WORDS = `
  metaclass, descriptor, bytecode, abstract syntax tree, ast, monkey patch, monkeypatching,
  contribute_to_class, as_sql, sqlcompiler, sql compiler, schemaeditor, autodetector, query planner,
  query plan, explain analyze, isolation level, mvcc, deadlock, advisory lock, lock contention,
  race condition, sharding, partitioning, replication lag, write ahead log, event loop, greenlet, gil,
  free threading, contextvars, thread local, garbage collector, memory allocation, flame graph,
  call graph, syscall, c extension, distributed system, consensus, backpressure, monad, timing attack,
  import hook, __new__, __init_subclass__, __set_name__, django's source, django source code, private api,
  undocumented, django.db.models.sql, django.db.backends.base, django.core.handlers, basehandler,
  wsgihandler, migrationexecutor, migrationloader, migrationgraph, projectstate, databasewrapper,
  modelbase, resolve_expression, deconstruct, nodelist, get_compiler, epoll, pstats, disassemble,
  interpreter lock, savepoint, serializable, access exclusive, higher kinded, functor, covariant,
  syntax tree, astroid, 源码, 原始碼, 源碼, metaprogramming, method resolution order, reference count, refcount,
  weakref, weak reference, garbage collection, interning, memory leak, tracemalloc, stack frame,
  code object, cpython source, c api, ctypes, cython, opcode, jit, meta_path, meta path, virtual subclass,
  abcmeta, __prepare__, __subclasshook__, __instancecheck__, __getattribute__, contravariant,
  contravariance, covariance, invariance, type theory, thread safety, thread safe, mutex, context switch,
  cooperative multitasking, preemptive, file descriptor, strace, gdb, copy on write, repeatable read,
  read committed, row level lock, table lock, optimistic locking, pessimistic locking, two phase commit,
  skip locked, phantom read, write skew, sequential scan, seq scan, index scan, bitmap heap scan, b tree,
  btree, autovacuum, partial index, recursive cte, lateral join, row level security, eventual consistency,
  thundering herd, cache stampede, dogpile, failover, consistent hashing, event sourcing, cqrs, sql.query,
  _result_cache, get_prep_value, from_db_value, get_db_prep_value, register_lookup, process_lhs,
  output_field, get_source_expressions, add_to_class, database_forwards, state_forwards,
  django.db.models.base, django.db.models.query, django.template.base, django.db.migrations.executor,
  managementutility, lazyobject, lazysettings, app registry, internal api, django internals, lexer,
  tokenizer, side channel, constant time, attack vector, libcst, nodevisitor, nodetransformer`;

// prettier-ignore
export const TOPIC_KINDS = {
  /** Ask for no technical background. */
  open: ["community", "events", "careers", "contributing"],
  first: ["getting-started"],
  /** Any first project needs them. */
  basic: ["templates", "urls", "views", "forms", "models", "static-files", "python", "email", "settings"],
  /** People come to them with a project already running. */
  working: [
    "ai", "apis", "architecture", "async", "background-tasks", "caching", "cms", "continuous-integration",
    "deployment", "docker", "gis", "graphql", "middleware", "migrations", "monitoring", "multi-tenancy",
    "performance", "permissions", "postgresql", "realtime", "rest-framework", "signals", "typing",
    "upgrading",
  ],
  internals: ["internals"],
};

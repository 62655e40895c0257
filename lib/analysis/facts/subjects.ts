/** Django itself, and names that only its ecosystem uses. */
export const DJANGO_WORDS = `
  django, djangocon, djangonaut, djangoproject, djangogirls, geodjango, djangorestframework,
  rest_framework, drf, dsf, wagtail, feincms, feincms3, djangocms, allauth, queryset,
  select_related, prefetch_related, modeladmin, modelform, formset, makemigrations, installed_apps,
  urlpatterns, urlconf, settings.py, models.py, views.py, urls.py, admin.py, models.Model,
  get_object_or_404, collectstatic, startapp, startproject, syncdb, templatetag, template tag,
  class based view, management command, csrf_token, get_context_data, get_queryset, charfield,
  manytomanyfield, objects.filter, objects.get, objects.all, objects.create, httpresponseredirect,
  post_save, whitenoise, tastypie, pinax, modelserializer, viewset, listview, detailview,
  createview, login_required, auth_user_model, list_display, debug toolbar, jazzband,
  context processor, simple_tag, allowed_hosts, django_settings_module, crispy forms, templateview,
  updateview, deleteview, formview, loginview, django_db, transaction.atomic, inlineformset,
  streamfield, djangonauts, djhtml, djlint, iommi, nanodjango, dj-stripe`;

/** The language, and those of its tools that Django projects use. */
export const PYTHON_CRAFT_WORDS = `
  cpython, pythonic, pep, pip, pypi, virtualenv, venv, virtualenvwrapper, uv, pipenv, pyenv, pipx,
  pyproject, setup.py, setuptools, requirements.txt, mypy, type hint, ruff, flake8, pylint, pep8,
  isort, pytest, unittest, tox, coverage.py, factory boy, pdb, asyncio, itertools, functools,
  dataclass, context manager, list comprehension, metaclass, namedtuple, pathlib, f-string, dunder,
  pydantic, psycopg, psycopg2, manage.py, runserver, celery, gunicorn, uwsgi, uvicorn, daphne, wsgi,
  asgi, mod_wsgi, pythonanywhere, jinja, jinja2, pycon, europython, psf, pyladies, python module,
  python package, pycascades, pyohio, pytexas, pygotham, pybay, pyladiescon, structlog, data class,
  pyright, typeddict, typevar, contextlib, importlib, argparse, pprint, defaultdict, docstring,
  python decorator, python dictionary, python function, python class, python app, python project,
  python library, virtual environment, httpx, pip-tools, twine, pytz, zoneinfo, shutil, tempfile,
  urllib, multiprocessing, free-threaded, free-threading, pypy, install python, installing python,
  upgrading python, python version, keyword argument, iterable, iterator protocol, magic method,
  tuple unpacking, generator expression, walrus operator, __init__, __new__, __repr__`;

/** What Django projects are built, tested and run with, as those of other stacks are. */
export const CRAFT_WORDS = `
  pre-commit, unit test, unit testing, test suite, tdd, test driven, integration test, selenium,
  playwright, mocking, decorator, standard library, sphinx, read the docs, readthedocs, postgres,
  postgresql, psql, pgbouncer, postgis, mysql, mariadb, sqlite, sql, orm, database migration,
  schema migration, data migration, foreign key, foreignkey, primary key, database index, redis,
  memcached, elasticsearch, rabbitmq, task queue, background task, background job, nginx, heroku,
  fly.io, dokku, docker, dockerfile, docker compose, ansible, deployment, deploying,
  continuous integration, github actions, sentry, htmx, alpine.js, alpinejs, unpoly, hypermedia,
  tailwind, csrf, xss, cors, sql injection, owasp, content security policy, oauth, oauth2,
  authentication, rest api, restful, graphql, openapi, websocket, webhook, middleware, web app,
  web application, web development, web framework, static files, i18n, wcag, accessibility,
  code review, code reviewing, clean code, code quality, refactoring, technical debt, caching, n+1,
  feature flag, multi tenant, user model, migrations, stdlib, contributing to open source,
  open source contribution, connection pool, query plan, slow query, window function,
  full-text search, database transaction, database schema, zero downtime, reverse proxy,
  load balancer, load testing, rate limiting, passkey, single sign-on, openid, jwt, api design,
  test coverage, flaky test, end-to-end test, continuous deployment, coolify, kamal, caddy,
  supervisord, opentelemetry, datastar, server-side rendering, progressive enhancement,
  type annotation, type checker, static typing, dependency management, dependency injection,
  inversion of control, design pattern, software architecture, software design, domain-driven design,
  business logic, code smell, guard clause, code formatter, dockerize, dockerized, containerized,
  digital ocean, digitalocean, hetzner, linode, vps, let's encrypt, letsencrypt, certbot, mkdocs,
  automated test, automated testing, database query, sql query, query optimization,
  server-sent events, two-factor, error tracking, internationalization, asynchronous programming,
  object-oriented, multiple inheritance, composition over inheritance, readable code, legacy code,
  coding style, open source maintenance, open source maintainer`;

/** The language also serves other ends, so its name alone says little. */
export const PYTHON_WORDS = "python, python3, pythonista";

/** Web work in general, which tips the balance only where nothing points elsewhere. */
export const TRADE_WORDS = `
  database, db, query, schema, migration, api, endpoint, http, server, backend, back end,
  frontend, front end, html, css, ajax, template, form, admin, model, view,
  url, cache, test, testing, deploy, production, staging, hosting, aws, s3, devops, kubernetes,
  terraform, ci, git, pull request, commit, open source, maintainer, contributor, codebase,
  refactor, debugging, bug, logging, monitoring, security, vulnerability, password, login,
  permission, session, cookie, json, package, dependency, documentation, nosql, mongodb,
  contributing, upgrade, index, transaction, architecture, performance, async, cron, stripe,
  saas, ssl, dns, linter, request, exception, regex`;

/** What else Django bloggers write about. Each key reads after "Seems to be about". */
export const OTHER_SUBJECTS: Record<string, string> = {
  "other stacks": `
    ruby, rails, ruby on rails, rubygems, sinatra, php, laravel, symfony, wordpress, drupal, joomla,
    codeigniter, zend, java, jvm, spring boot, spring security, spring framework, maven, gradle,
    kotlin, scala, clojure, groovy, golang, goroutine, in go, with go, rust, cargo, haskell, ocaml,
    erlang, elixir, phoenix, lisp, racket, perl, lua, zig, nim, c++, c#, dotnet, asp.net, .NET Core,
    .NET Framework, .NET developer, aspnet, csharp, webforms, nuget, linq, xamarin, visual basic,
    powershell, sharepoint, swift, swiftui, objective c, xcode, ios, android, flutter, dart,
    react native, node.js, nodejs, express.js, deno, next.js, nextjs, nuxt, gatsby, svelte, angular,
    angularjs, react, reactjs, vue, typescript, es6, browserify, electron, flask, fastapi, pyramid,
    pylons, turbogears, web2py, bottle, tornado, zope, plone, sqlalchemy, tkinter, pyqt, wxpython,
    kivy, pygame, pyside, streamlit, gui, airflow, gtk, gnome, kde, qt, unity, godot, unreal,
    opengl, webassembly, solidity, fortran, cobol, matlab, jekyll, hugo, pelican, octopress, hexo,
    eleventy, nikola, static site generator, salesforce, hadoop, openstack, ceph, go's, go code,
    go program, go module, go mod, go developer, err != nil, fmt.Println, fmt.Printf, fmt.Errorf,
    func main, gopher, println, fn main, public static void, npm publish, to npm, npm package,
    react redux, redux store, ember, backbone.js, astro, zola, delphi, elm, gleam, julia, nestjs,
    game engine, game development, gamedev, game jam, javascript, js, jsx, ecmascript, jquery, npm, yarn,
    webpack, babel, eslint, gulp, grunt, lodash, d3, coffeescript, jest, mocha, phonegap, cordova,
    ionic, meteor, bun, remix, cloudflare workers, phpunit, artisan, yii, cakephp, magento, ecto, odoo,
    frappe, clojurescript`,
  "editors and desktop tools": `
    vim, neovim, nvim, vimrc, emacs, org mode, sublime text, textmate, bbedit, vs code, vscode,
    visual studio, zed, helix, text editor, tmux, zsh, fish shell, dotfiles, iterm, alacritty,
    keybinding, keyboard shortcut, color scheme, window manager, i3, wayland, arch linux, nixos,
    gentoo, applescript, keyboard maestro, alfred, raycast, obsidian, notion, evernote, todoist,
    omnifocus, note taking, spreadsheet, excel, powerpoint, photoshop, latex, finder, safari,
    browser extension, chrome extension, firefox, gmail, outlook, google calendar, google sheets,
    google docs, ifttt, zapier, icloud, siri, ffmpeg, imagemagick, quicktime, qemu, bash function,
    bash script, in bash, shell script, awk, keyboard layout, linux desktop, ghostty, wezterm,
    rss reader, postman, linux distro, virtualbox, vlc`,
  "desktop operating systems": "macos, os x, homebrew, windows 10, windows 11",
  "data science": `
    data science, data scientist, data analysis, data visualization, data visualisation,
    data mining, pandas, dataframe, numpy, scipy, matplotlib, seaborn, bokeh, plotly, polars,
    jupyter, scikit learn, sklearn, tensorflow, pytorch, keras, kaggle, machine learning,
    deep learning, neural network, reinforcement learning, computer vision, opencv, nltk, nlp,
    sentiment analysis, linear regression, logistic regression, classifier, training data, dataset,
    statistics, bayesian, probability, theorem, equation, calculus, algebra, mathematics, physics,
    astronomy, quantum, spark, tableau, web scraping, scraping, scraper, scrapy, beautifulsoup,
    leetcode, advent of code, project euler, stable diffusion, fine-tuning, langchain,
    prompt engineering, hugging face, midjourney, scrapping, big data, bigdata, clustering,
    beautiful soup, ocr, bioinformatics, word embedding, sentence transformers, duckdb, parquet`,
  "AI models and assistants": `
    llm, large language model, chatgpt, gpt, openai, anthropic, claude, gemini, llama, ollama,
    deepseek, mistral, qwen, copilot, generative ai, ai model, system prompt, prompt injection,
    ai agent`,
  "gadgets and other technology": `
    iphone, ipad, ipod, apple watch, macbook, imac, airpods, app store, itunes, kindle, smartphone,
    tablet, laptop, headphones, mechanical keyboard, raspberry pi, arduino, micropython,
    circuitpython, microcontroller, esp32, esp8266, soldering, firmware, 3d printer, 3d printing,
    drone, robot, home assistant, home automation, smart home, homelab, nas, wifi, wi-fi, bluetooth,
    usb, bios, kernel, gpu, bitcoin, ethereum, blockchain, cryptocurrency, nft, playstation, xbox,
    nintendo, minecraft, video game, gaming, chromecast, google glass, tesla, electric car, chatbot,
    slack bot, mastodon, fediverse, social media, twitter bot, telegram bot, discord bot, sensor,
    exif, youtube channel, tweet, retweet, router firmware, e-reader, smartwatch`,
  "personal life": `
    my wife, my husband, my partner, my kids, my son, my daughter, my mom, my mum, my dad,
    my father, my mother, my parents, family, baby, toddler, parenting, childhood, wedding,
    birthday, funeral, vacation, holiday, christmas, thanksgiving, new year's resolution,
    resolutions, year in review, travel, traveling, travelling, trip, road trip, flight, airport,
    hotel, beach, hiking, hike, camping, mountain, museum, tourist, sightseeing, recipe, cooking,
    baking, bread, sourdough, restaurant, dinner, breakfast, ice cream, gelato, dessert, chocolate,
    flavor, flavour, delicious, coffee, beer, wine, whisky, pizza, vegan, diet, weight loss,
    workout, gym, fitness, marathon, cycling, bike, bicycle, swimming, yoga, meditation, sleep,
    doctor, hospital, surgery, illness, sick, cancer, covid, therapy, garden, gardening, my dog,
    my cat, puppy, woodworking, knitting, diy, renovation, apartment, moving house, selfie,
    photography, camera, church, god, prayer, bible, faith, weather, cocktail, tablespoon, teaspoon,
    oven, my family, my friends, my brother, my sister, grandma, high school, dentist,
    half marathon, new year`,
  "culture, money and politics": `
    movie, film, tv show, netflix, cinema, actor, novel, fiction, sci-fi, poem, comic, anime, album,
    song, music, band, concert, guitar, piano, jazz, playlist, spotify, board game, chess, lego,
    football, soccer, baseball, basketball, hockey, cricket, tennis, rugby, olympics, world cup,
    formula 1, politics, political, president, senate, congress, parliament, democrat, republican,
    brexit, trump, immigration, war, climate change, tax, mortgage, investing, stock market,
    retirement, personal finance, inflation, economy, real estate, self-help, book review,
    work-life balance, motivation, self improvement, habit, procrastination, productivity, mindset,
    journaling, gratitude, happiness, philosophy, django unchained, django reinhardt, tarantino,
    nfl, nba, nhl, playoff, golf, video games, board games, tv series, healthcare, election day`,
  business: `
    venture capital, investor, marketing, sales, advertising, entrepreneur, co-founder,
    cofounder, startup idea, business model, revenue, pricing, discount, giveaway,
    subscription plan, subscriber, our customers, customer service, customer support,
    partnership, press release, award, booth, exhibitor, webinar, branding, affiliate, seo, subscription`,
};

/** Everyday words that name a subject only as a whole tag. */
export const OTHER_TAGS: Record<string, string> = {
  "other stacks": "go, c, r, node, mobile",
  "editors and desktop tools": "shell, bash, editor, desktop, mac, apple, windows",
  "data science": "math, maths, stats, science",
  "gadgets and other technology": "hardware, electronics, games",
  "personal life": "life, personal, health, food, running, sport, sports",
};

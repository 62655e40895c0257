/** Tests, tools, Python, the shape of a project and the people around it. */
export const WORKING = `
factory_boy, factories, test data, model bakery
  Create sample, dummy or fake objects for tests, rather than maintaining JSON fixtures.
  Each test needs lots of set-up code to create related objects.
mocking, mock, vcr
  Replace an external API or third-party service in tests, so they do not depend on the network.
  Tests make real HTTP calls, send real messages or charge real money.
freezegun, time-machine, mock datetime
  Fix the current date and time in tests.
  A test depends on today's date, and fails at midnight or at the end of a month.
fast tests, speed tests, setuptestdata, slow tests, parallel tests
  A test suite is slow and takes too long to run.
flaky tests, test isolation
  Tests fail randomly or only sometimes, or pass alone and fail together or in CI.
selenium, playwright, e2e, functional tests
  Test pages and JavaScript in a real browser, clicking as a user would.
  Browser tests are flaky, slow or brittle.
coverage
  Find out which lines of code the tests never run.
hypothesis, property based testing, fuzzing
  Generate random inputs to find the edge cases that break code.
mutation testing
  Check whether tests really catch bugs.
parametrize, subtest
  Run the same test with many different inputs.
override_settings
  Change a setting for one test.
assertnumqueries
  Have a test fail when the number of database queries grows.
test client, requestfactory
  Test a view, with a logged-in user.
transactiontestcase, test database
  Data vanishes or leaks between tests, or commit hooks do not run in them.
tdd
  Write the tests before the code.
bdd, behave, cucumber
  Write acceptance tests as scenarios in plain language.
tox, nox
  Test a package against several versions of Python and Django.
ci, github actions
  Run tests and checks automatically on each commit, push or pull request.
debugger, pdb, debugging
  Pause at a breakpoint, step through code and inspect variables, instead of adding print statements.
linter, flake8, ruff, pre-commit, formatter
  Check and format code style automatically, and sort imports, so that a team stops arguing about it.
mypy, type checking, type hints, django-stubs
  Catch mistakes with static types and annotations.
  Bugs from passing the wrong type or None show up only at runtime.
virtualenv
  Keep each project's Python packages and versions apart.
  ModuleNotFoundError: no module named django, though it is installed, or the environment is externally managed.
  Two projects need different versions of the same library.
pip-tools, poetry, uv, pipenv, requirements.txt
  Pin and lock dependencies, so that every install has the same versions of packages.
pyenv
  Install several versions of Python on one computer, and switch between them.
dependabot, renovate
  Keep dependencies up to date and free of known vulnerabilities, automatically.
reusable app, pypi, packaging
  Publish code as a package or library that others can install, or share it between projects.
cookiecutter, project template, boilerplate
  Start a new project from a ready-made skeleton, rather than repeating the same set-up.
makefile, justfile, task runner
  Give short names to the long commands that a project needs.
sphinx, mkdocs, documentation
  Write and publish a manual for a project.
code review
  Give and take feedback on pull requests.
git bisect
  Find the commit that introduced a bug.
git rebase, git squash, git stash
  Tidy, combine, undo or set aside commits and local changes.
circular import
  ImportError: cannot import a name from a partially initialized module, as two modules import each other.
relative import, pythonpath, sys.path
  Python cannot find a module or package of one's own project.
unicode, encoding, utf-8
  Accents, emoji and non-English characters are garbled, or show as question marks or boxes.
  UnicodeDecodeError or UnicodeEncodeError: a codec cannot decode a byte or encode a character.
mutable default
  A list or dict given as a default is shared between calls or objects.
generator, yield
  Produce items lazily, one at a time, without building a whole list.
context manager
  Set something up and always clean it up, in a with block.
dataclass, pydantic, attrs
  Typed, validated objects for structured data, instead of dicts.
monkey patch
  Change the behaviour of a third-party library without forking it.
business logic, service layer, fat models, ddd
  Where the rules of an application belong, when views and models grow too large.
  Views or the models file have thousands of lines, and are hard to test.
project structure, project layout
  Organise a large project's folders and files, and split it into apps.
dead code, unused code
  Find code that is never used, and remove it.
legacy, technical debt, refactoring
  Take over and improve an old, messy, inherited codebase, or rewrite it.
  Nobody dares to change spaghetti code that has no tests.
upgrading, django-upgrade, deprecation
  Move a project to a newer version of Django or Python.
  An import or function that used to work has been removed.
  A project is stuck on an old, unsupported release.
flask, fastapi
  Compare Python web frameworks, and choose one.
learn django, beginner, getting started
  Where someone who is new to web development should begin.
contributing, first ticket, djangonaut space
  Get started on Django itself or open source: find a ticket and send a patch or pull request.
maintainer, sustainability, funding
  Keep an open source project alive, and pay the people who work on it.
mentoring, junior developer, onboarding
  Help new or inexperienced people on a team to learn and become productive.
interview, hiring, job search, career
  Find work as a developer, or recruit one.
freelancing, consulting
  Work for oneself, find clients and set rates.
remote work
  Work from home, in a distributed team.
public speaking, talk proposal, cfp
  Prepare and give a first talk at a conference.
  Write an abstract that gets a speaker accepted, and overcome stage fright.
meetup, organizing conference
  Start or run a local user group or community event.
diversity, inclusion
  Make a community or team welcoming to women and underrepresented people.
impostor syndrome, imposter syndrome
  Feeling like a fraud, and not good enough as a programmer.
burnout, mental health
  Feeling tired, stressed, anxious and unmotivated by work.
  Overworked and exhausted, and no longer enjoying coding.
unit testing, testing, pytest
  Start writing automated tests, as changes keep breaking things that used to work.
snapshot testing, visual regression
  Compare output or screenshots with a saved, approved copy.
test migrations
  Check that a migration works, before it runs on production data.
contract testing, api testing
  Check that an API keeps to what its clients expect.
import-linter, modular monolith, coupling
  Apps all depend on each other, and need boundaries.
clean architecture, hexagonal, repository pattern, dependency injection
  Keep the core of an application independent of the framework and database.
codemod, libcst, ast
  Rewrite code across a large project automatically.
naming conventions, naming
  Choose clear, consistent names for models, fields, views and URLs.
exception handling, error handling
  Catch, raise and report errors well.
vscode, pycharm, vim
  Set up an editor or IDE for development.
devcontainer, vagrant, nix, development environment
  Give each developer a reproducible local set-up.
copilot, coding agent, ai assistant
  Have a language model help to write code.
monorepo
  Keep several projects in one repository.
semantic versioning, changelog, release process
  Number, describe and publish the versions of a package.
license
  The legal terms on which code may be used and shared.
regex
  Find or extract text that matches a pattern.
python 3 porting, 2to3
  Move old Python 2 code to Python 3.
third party packages, favorite packages, essential packages
  Which libraries are worth installing, and how to judge them.
why django, enterprise, choose django
  Persuade a manager, client or company to adopt the framework.
django history
  How the framework began, and who created it.
governance, dsf, steering council
  Who runs the Django project, and how its decisions are made.
django fellow, triage
  Who reviews tickets and patches, and makes the releases.
gsoc, internship
  A paid programme in which students work on open source.
code of conduct
  Deal with harassment and toxic behaviour in a community.
teaching, django girls, workshop
  Help beginners and students to learn programming.
career change, self taught, bootcamp
  Become a developer without a computer science degree, from another profession.
leadership, engineering manager, tech lead, senior developer
  Go from writing code to leading a team.
estimation, agile, project management
  Plan work, and tell how long it will take, so that deadlines are met.
pair programming
  Two people write code together.
startup, side project, mvp, saas
  Build and launch a product alone or in a small team, and earn money from it.
blogging, technical writing
  Write articles about what one has learned.
neurodiversity, adhd, autism
  Work as a developer whose brain and attention work differently.
ethics
  The harm that software can do, and developers' responsibility for it.
`;

/** Accounts, security, background work, speed and deployment. */
export const RUNNING = `
custom user model, user profile, abstractuser, auth_user_model
  Add fields to the user, or swap the user model in a project.
email login, authentication backend, custom user model
  Log in with an email address or phone number instead of a username.
signup, registration, allauth
  Let people create an account and confirm their email address, or stop them from doing so.
social login, allauth, openid, social auth
  Sign in with a Google, GitHub or Facebook account.
oauth
  Let other applications access users' accounts with their consent, as an identity provider.
sso, ldap, saml, keycloak
  Staff log in with their company's directory or identity provider, once for several applications.
2fa, totp, otp
  Ask for a second step at login: a one-time code from an authenticator app or SMS.
passkeys, webauthn, passwordless, magic link
  Log in without a password, by biometrics, a fingerprint, a security key or an emailed link.
password reset
  A user has forgotten their password, and needs a link to set a new one.
password hashing, password validation, argon2, bcrypt
  Store passwords safely, and refuse weak or leaked ones.
login_required, loginrequiredmiddleware, loginrequiredmixin
  Keep anonymous visitors out of a view or the whole site, unless they have signed in.
basic auth
  Put a simple password prompt in front of a site.
brute force, django-defender, django-axes
  Block or lock out attackers and bots after repeated failed login attempts and password guesses.
object permissions, guardian, row level
  Restrict which records or rows each user may see or edit.
  Users can view or change other people's data, and should reach only their own.
permissions, groups, roles, authorization
  Control what different kinds of users are allowed to do.
impersonate, hijack
  Staff log in as another user to see what they see.
csrf
  A POST from a form, AJAX or an API client is rejected with 403 Forbidden for a missing token or untrusted origin.
cors
  The browser blocks a frontend on another domain or port from calling the API.
  No Access-Control-Allow-Origin header is present, or a preflight request fails.
xss, csp, sanitize
  Stop injected scripts and unsafe HTML from users running in a page.
  The browser refused to load or execute an inline script or style.
clickjacking, x-frame-options, iframe
  The browser refuses to display or embed a page in a frame.
sql injection
  An attacker's input becomes a part of a database query.
security checklist, owasp, security headers, web security
  Harden a site against hackers and common attacks before it goes live.
https, ssl, tls, letsencrypt
  Encrypt traffic to the site with a certificate, and renew it.
  Certificate verify failed, or the browser says that the site is not secure.
secrets, envvar, dotenv, secret_key
  Keep keys, passwords and credentials out of the code, git and version control.
  A password or API key was committed to a public repository, and has leaked.
settings, configuration, twelve factor
  Use different settings for development, staging and production.
  The settings file has grown huge, and differs on each machine.
django_settings_module, django.setup, standalone script
  Use the ORM and models from a script outside the project.
  ImproperlyConfigured: settings are not configured, or apps are not loaded yet.
constance, dynamic settings
  Let staff change configuration at runtime, without a deploy.
gdpr, personal data, pseudonymization, anonymize
  Privacy law: consent, and anonymising or erasing users' data.
  Developers need a copy of the production data, without customers' private details.
encryption, cryptography
  Protect sensitive fields stored in the database.
signing, signed token
  Make a link or value that expires and cannot be tampered with.
allowed_hosts, disallowed host
  Requests with an invalid HTTP_HOST header give 400 Bad Request and error emails.
celery, background task, task queue, django-rq, background job
  Do slow work, such as sending email, outside the request, so the page does not hang, wait or time out.
  Run a long process later in a worker, and report its progress.
  A request takes too long, and the user has to wait while a report or file is processed.
celery retry, retry, idempotent
  A task or call fails, is lost or runs twice, and should be tried again with backoff.
schedule tasks, cron, periodic task, celery beat
  Run a job regularly: hourly, nightly, daily, weekly or at a set time.
  Send reminders or clean up old records automatically, every few minutes.
management command
  Write a script that runs from the command line, through manage.py, with the project's models.
shell_plus, django shell, ipython, jupyter
  Explore data in an interactive console or notebook, with the models imported automatically.
system checks, check framework
  Warn about mistakes in configuration or code when the project starts.
caching, redis, memcached
  Keep the result of an expensive page or query, so that it is not computed again.
  The same slow result is recalculated on every request, though it rarely changes.
cache invalidation
  Visitors see stale, old content after the data has changed.
profiling, bottleneck, profiler
  Find out which code makes a slow page or request take so long, or use so much CPU.
  The site is slow, and nobody knows where the time goes.
debug toolbar, log sql, print sql
  See or print the SQL queries that a page runs, or that the ORM generates for a queryset.
memory usage, memory leak, oom
  A process, worker or container uses more and more RAM until it is killed.
load testing, locust, benchmark
  Measure how much traffic and how many simultaneous users a site can handle.
scaling, scalability, load balancer
  Cope with high traffic and growth, with more servers.
  The site crashes or slows to a crawl under a spike of visitors.
async, asgi, asyncio
  Handle many slow, concurrent requests or calls to other services with await.
  SynchronousOnlyOperation: synchronous code was called from an async context.
  A view waits on several external APIs, one after another.
threading, multiprocessing, gil, parallel
  Run Python code on several cores, or do several things at once.
gunicorn, uwsgi, nginx
  Serve a project in production rather than with runserver, behind a reverse proxy.
  502 Bad Gateway, 504 Gateway Timeout, or a worker timeout.
mod_wsgi, apache
  Serve a Python application from the Apache web server.
systemd, supervisor
  Keep a server or worker running after logging out, a crash or a reboot.
deployment, hosting
  Put a project online, on a server, and what that costs.
heroku, paas, fly.io, dokku
  Host a project on a platform, without managing servers.
ansible, fabric, terraform
  Automate setting up servers and releasing to them.
  Deploying by hand over SSH is tedious and error-prone.
continuous deployment, continuous delivery
  Release automatically on each push or merge.
docker, docker compose
  Package a project with its services, so that it runs the same on every machine.
  It works on one developer's machine and not on another, and setting it up takes days.
docker image size, multi stage, dockerfile
  A container image is too big, or slow to build.
kubernetes
  Run and scale containers on a cluster, as pods.
serverless, zappa, aws lambda
  Run a project as cloud functions, with no server to manage.
microservices, monolith
  Split a large application into separate services, or keep it as one.
logging, structlog
  Record what the application does, and its errors, to a file or the console.
  Log messages do not show up, or production gives a 500 error with no traceback.
sentry, error tracking, error reporting
  Be alerted to exceptions and crashes in production before users complain.
  Bugs in production go unnoticed, or flood the admins' inbox with error emails.
monitoring, observability, opentelemetry, prometheus
  Watch the metrics, traces, slowness and downtime of a live site.
health check, healthcheck
  An endpoint that tells a load balancer or monitor whether the site is up.
analytics
  Count visitors and page views.
smtp, sending email, send_mail
  Send mail from the site through a provider such as Gmail.
  Emails never arrive or go to spam, or the mail server refuses the username and password.
html email, email template
  Send formatted mail with images or attachments.
mailhog, mailpit, email backend
  See outgoing mail during development, without sending it to real people.
runserver port, address already in use
  The development server will not start, because its port is taken by another process.
invitation, invite
  Let only people who were asked by a member join.
token revocation, logout, session expiry
  End a user's session, or sign them out after a time.
mass assignment
  A form or API lets users set fields that they should not.
security audit, penetration testing, vulnerability
  Find the holes in an application before an attacker does.
supply chain, pip-audit
  A dependency is malicious or has a known security hole.
ddos, block bots, fail2ban
  Unwanted crawlers and malicious traffic overload the site.
celery flower, celery monitoring
  Watch queues and workers, and see which tasks are stuck or have failed.
celery canvas, celery chain, celery chord
  Run tasks in sequence or in parallel, and collect their results.
django-rq, huey, dramatiq, django-q, django-tasks
  A simpler, lighter alternative to Celery.
message queue, rabbitmq, kafka, event driven
  Services communicate by publishing and consuming messages.
distributed lock, advisory lock
  Keep two workers or servers from running the same job at once.
cache stampede, thundering herd
  Many requests hit the database at once when a cached value expires.
request id, correlation id, distributed tracing
  Follow one request through the logs of several processes or services.
incident, postmortem, on call
  Respond to an outage, and learn from it.
high availability, failover, resilience
  Keep a site up when a server or a service that it depends on fails.
staging, review apps, preview environment
  Try changes on a copy of the site before they go live.
vps, digitalocean, ec2
  Rent a cheap Linux server, and set it up oneself.
startup time, import time
  The project and its commands are slow to start.
rust, cython, pypy
  Speed up CPU-heavy Python with compiled code.
sustainable, carbon, green
  Reduce the energy that a site uses, and its harm to the climate.
`;

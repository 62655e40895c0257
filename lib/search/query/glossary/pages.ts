/** Views, templates, forms, the admin, files, APIs and the front end. */
export const PAGES = `
context processor
  Make a variable available in every template, without passing it from each view.
  Show the same data, such as a menu, cart or setting, on all pages.
middleware
  Run code before or after every request and response, across the whole site.
  Add a header to all responses, or inspect or block incoming requests.
request response cycle, request lifecycle, wsgi
  What happens inside the framework between a browser's request and the response.
urlconf, url routing, url patterns, path converter
  Map addresses to views, and capture parameters from them.
noreversematch, reverse url, named url, url namespace
  Build a link from a view's name, rather than hard-coding it.
  Reverse not found: not a valid view function, pattern name or registered namespace.
append_slash, trailing slash
  A URL works only with a slash at its end, or a POST loses its data in the redirect.
querystring, query parameters
  Read GET parameters, and keep the filters in links from page to page.
subdomain, sites framework, multiple domains
  Serve several sites or host names from one project.
template tag, template filter
  Call a function or format a value inside a template.
  TemplateSyntaxError: an invalid block tag or filter, or not a registered tag library.
  A template cannot look up a dictionary key, call a method with arguments or do arithmetic.
templatedoesnotexist, template loader, template directory
  A template is not found, or the wrong one is loaded.
template component, template partial, components
  Reuse a piece of HTML, such as a widget, button or card, rather than repeating the markup.
  The same markup is copied and pasted in many templates.
template inheritance, base template
  Pages share a base layout, header and footer, and override blocks.
jinja, template engine
  Use another, faster or more powerful template language.
string_if_invalid, undefined variable
  A misspelled or missing template variable silently renders as blank.
json_script
  Pass data from a view or template to JavaScript safely.
markdown
  Write posts or comments in plain text, and render them as HTML.
messages framework, messages, toast
  Show the user a one-time flash notification of success or error after an action or redirect.
pagination, paginator, infinite scroll
  Split a long list of results into pages, or load more of it on scrolling.
  Counting rows and deep offsets are slow on a huge table.
redirect
  Send visitors from one URL or domain to another, and keep old links working.
redirect loop, secure_proxy_ssl_header, secure_ssl_redirect
  The browser reports too many redirects, or links use http, behind a proxy or load balancer.
404 page, 500 page, error page, handler404
  Show a custom page when something is not found or the server fails.
session, cookie
  Remember something about a visitor between requests, and when that expires.
cbv, mixin, generic views
  Share code among list, detail, create and update views.
  It is hard to tell which method of a generic view to override.
fbv, cbv
  Whether to write views as functions or as classes.
decorator
  Wrap a view or function to add a check or behaviour, without repeating code.
sitemap, seo, robots.txt
  Help Google and other search engines find and rank the site's pages, or keep crawlers out.
  The site does not appear in search results.
open graph, meta tags
  Show a preview image and title when a link is shared on social media.
rss, atom feed, syndication
  Let readers subscribe to new posts in a feed reader.
favicon
  The little icon in the browser's tab.
static site, static site generator
  Export pages as plain HTML files, to host with no server.
streaminghttpresponse, streaming response
  Send a very large download in pieces, without holding it in memory or timing out.
pdf, weasyprint, reportlab
  Generate a printable document, report, receipt or invoice.
csv, excel, spreadsheet
  Export, download or import tabular data as a file.
zip
  Bundle several files into one compressed archive.
chart, graph, visualization, dashboard
  Plot data on a page.
datatables, django-tables2, django-filter
  A list or table that users can sort, filter and search.
i18n, translation, multilingual, l10n
  Offer a site or its content in more than one language.
  Translate text for visitors from other countries, and switch between locales.
accessibility
  Make pages usable by blind and disabled people, with a screen reader or keyboard.
  Colour contrast, alt text, ARIA and compliance with WCAG.
feature flag, waffle
  Turn a feature on for some users, or roll it out gradually, without deploying.
  Merge unfinished work, and keep it hidden until it is released.
maintenance mode
  Take the site offline for a while, and tell visitors so.
formset, inlines
  Edit several related objects or repeated rows in one form, and add or remove them.
  ManagementForm data is missing or has been tampered with.
form wizard, multi step form
  Split a long form over several pages.
multiple forms
  Handle two or more forms or submit buttons on one page, in one view.
dynamic form
  A form's fields or choices depend on the user or on data, and change at runtime.
modelform
  Build a form from a model, and set a field such as the current user before saving.
get_form_kwargs, form kwargs, form instance
  Pass the request, the current user or another argument from a view into a form.
client side validation
  Check a form in the browser, without repeating the server's rules in JavaScript.
validation, validator
  Check what a user has entered in a form, compare fields, and show errors.
  A form is never valid or does not save, and gives no reason.
autocomplete, modelchoicefield, select2, raw_id_fields
  A select or dropdown for a foreign key has too many options and is slow.
  Suggest matches as the user types.
chained select, dependent dropdown
  The options of one select depend on what is chosen in another.
crispy forms, form rendering, widget
  Style and lay out form fields with CSS classes, Bootstrap or Tailwind.
  The default forms look ugly.
date picker, datepicker
  Choose a date from a calendar in a form.
disable submit, double submit, idempotency
  A form or request is submitted twice by a double click, a retry or a refresh, and makes duplicates.
captcha, honeypot, spam
  Stop bots from submitting a public form or making fake accounts.
rich text editor, wysiwyg, ckeditor, tinymce
  Let people write formatted content.
admin action
  Run an operation on the selected objects in the admin's list.
  Update or export many records at once in the admin.
admin performance, slow admin, admin scale
  The admin's list or change page is slow or times out on a large table.
list_filter, admin filter, simplelistfilter
  Add a custom filter to the sidebar of the admin's list.
list_display, admin column
  Show a computed value, link or related field as a column of the admin's list.
admin theme, customize admin, admin template
  Change the look, branding, colours, title or layout of the admin.
  The admin looks dated, and confuses non-technical staff.
admin view, admin page, adminsite
  Add a page, button or dashboard of one's own to the admin, or run a second admin.
readonly admin, readonly_fields, admin permissions
  Let staff view records in the admin, but not change them.
admin security, secure admin
  Hide or protect the admin's login from attackers.
cms, wagtail
  Let editors who do not code manage pages and content.
  The marketing team needs a developer to change any text on the site.
static files, collectstatic, whitenoise, staticfiles
  CSS, JavaScript and images are missing or give 404 in production, with DEBUG off.
  The site or admin has no styling on the server, and looks broken or unstyled.
manifeststaticfilesstorage, cache busting
  Browsers use a stale cached copy of CSS or JavaScript after a deploy.
  ValueError: missing staticfiles manifest entry.
media files, storage backend, django-storages, s3
  Where users' uploaded files are kept and served, such as a cloud bucket, so they survive a deploy.
  Uploaded images do not display, or vanish when the server restarts.
file upload, filefield
  Let users attach or send a file or image with a form, and check its size and type.
private files, x-accel-redirect, sendfile, signed url
  Let only logged-in or authorised users download a file.
thumbnail, pillow
  Resize, crop or compress uploaded images.
  Large photos make pages slow to load.
cdn, cloudfront, cloudflare
  Serve assets and pages from servers near the visitor.
compressor, minify, gzip
  Make CSS, JavaScript and HTML smaller, so that pages load sooner.
webpack, vite, importmaps, esbuild
  Bundle and load JavaScript modules and npm packages, with or without a build step.
tailwind, bootstrap, sass
  Style a site with a CSS framework or preprocessor.
browser reload, livereload, hot reload, autoreload
  Refresh the page or restart the server automatically when a file changes.
htmx, ajax, unpoly
  Update part of a page or send a form without a full reload, with little JavaScript.
  An interactive, dynamic site without a single-page framework.
  Swap in HTML fragments from the server, for inline editing or live search.
modal, dialog
  Show a form or confirmation in a popup.
react, vue, spa
  Connect a separate JavaScript frontend to the backend.
websocket, channels, sse, realtime
  Push live updates, chat messages or notifications to the browser as they happen, without polling or refreshing.
  Users have to reload the page to see new data.
service worker, pwa, offline
  A site that installs like an app and works without a network connection.
drf, django ninja, rest api
  Expose models as JSON endpoints for a mobile app or another client.
serializer, nested serializer
  Turn models and nested relations into JSON for an API, and create or update them from it.
  An API response needs extra, computed or fewer fields.
json serializable, jsonencoder, json encoder
  TypeError: an object such as a datetime, Decimal or model is not JSON serializable.
viewset, router
  Get the list, create, update and delete endpoints of an API from one class, with extra actions.
api versioning
  Change an API without breaking its old clients.
throttling, rate limit
  Limit the number of requests that a client or user may make to an API in a period.
  Someone is hammering, scraping or abusing an endpoint; 429 Too Many Requests.
token authentication, jwt, api key
  A mobile app or JavaScript frontend logs in to the API and sends credentials.
  401 Unauthorized: authentication credentials were not provided, or the token is invalid or expired.
openapi, swagger
  Generate documentation and a schema for an API.
  Frontend developers do not know what the endpoints accept and return.
graphql, graphene
  An API in which clients ask for just the fields they need.
  A REST client makes too many round trips, or fetches too much.
webhook
  Receive or send an HTTP callback when something happens in another service.
ngrok, tunnel
  Reach a local development server from the internet or a phone.
payments, stripe, ecommerce
  Charge customers' cards, sell in an online shop with a cart and checkout, and bill subscriptions.
sms, twilio
  Send text messages to phones.
scraping, scrapy, crawler
  Collect data from other websites' pages.
llm, openai, chatbot, rag
  Add an AI assistant or language model to an application.
  A bot answers questions from one's own documents, without hallucinating.
machine learning
  Serve the predictions of a trained model from a web application.
activity stream, activity feed
  A timeline of what users and their friends or followers have done.
notifications
  Tell users when something that concerns them happens, by email or in the app.
comments, disqus
  Let readers reply to and discuss a post.
recommendation, recommender
  Suggest products or content that a user may like.
forum
  A discussion board for a community.
survey, form builder
  Let people who do not code create their own questionnaires and forms.
newsletter, mailing list
  Send bulk email to subscribers.
calendar, recurring events
  Show and store events that repeat on a schedule.
url shortener
  Make short links that redirect to long ones.
qr code, barcode
  Generate an image that a phone can scan.
video, ffmpeg
  Upload, convert and stream recordings.
breadcrumbs, navigation, menu
  Show where the visitor is in the site, and highlight the active link.
humanize, timesince
  Show numbers with commas, and dates as some time ago.
autoescape, mark_safe, format_html
  HTML tags show as text on the page, instead of being rendered.
etag, cache-control, http caching, varnish
  Let browsers and proxies reuse a response that has not changed.
web performance, page speed, lighthouse, frontend performance
  Pages load slowly in the browser, or on a poor mobile connection.
web components, custom elements
  Define reusable HTML tags with plain JavaScript.
alpine, stimulus, hotwire, turbo
  Add small touches of interactivity to pages that the server renders.
liveview, unicorn, reactive
  Build an interactive interface in Python, without writing JavaScript.
webassembly, pyscript, pyodide
  Run Python in the browser.
design system, pattern library, style guide
  Keep the interface consistent, and share it with designers.
ux, usability, user research
  People find the application confusing and hard to use.
mobile app, native app, beeware
  Make a site into an app for iOS and Android phones, or for the desktop.
headless cms
  Manage content in one place, and deliver it by an API to a separate frontend.
streamfield
  Let editors build a page from flexible blocks of content.
api design, restful, hypermedia
  Choose the resources, URLs, status codes and errors of a good API.
api client, httpx, python requests
  Call another service's API over HTTP, and cope with its timeouts and failures.
slack bot, discord bot, telegram bot
  Post messages to a chat service, and respond to commands.
iot, raspberry pi, arduino
  Connect sensors and hardware devices to a web application.
single file, microframework, nanodjango
  Write a tiny, minimal project in one module, without the boilerplate.
plugin, extensible
  Let third parties extend an application, without changing its core.
`;

import { expect, test } from "vitest";
import { parseFilters } from "@/lib/search/filters";
import { wordsOfError } from "@/lib/search/query/pasted-error";
import { looksLikeSlip, slipsAllowed } from "@/lib/search/query/spelling";
import { unwrap } from "@/tests/support/factories";

const filtersOf = (q: string) => parseFilters(new URLSearchParams({ q }));
const searchedFor = (q: string) => wordsOfError(unwrap(filtersOf(q)).q ?? "");

test.each([
  [
    "django.db.utils.OperationalError: (2006, 'MySQL server has gone away')",
    "OperationalError 2006 MySQL server has gone away",
  ],
  [
    'django.db.utils.ProgrammingError: relation "shop_item" does not exist',
    "ProgrammingError relation does not exist",
  ],
  ['relation "shop_item" does not exist', "relation does not exist"],
  ["OperationalError at /admin/shop/item/ no such column: shop_item.cost", "OperationalError no such column"],
  [
    "shop.models.Item.DoesNotExist: Item matching query does not exist.",
    "DoesNotExist matching query does not exist",
  ],
  ["TemplateDoesNotExist at /cart/ shop/cart.html", "TemplateDoesNotExist"],
  ["AttributeError: 'Basket' object has no attribute 'total'", "AttributeError object has no attribute"],
  [
    "AttributeError: 'WSGIRequest' object has no attribute 'is_ajax'",
    "AttributeError WSGIRequest object has no attribute is_ajax",
  ],
  [
    "ImportError: cannot import name 'url' from 'django.conf.urls' (/srv/env/django/conf/urls/__init__.py)",
    "ImportError cannot import name url from django.conf.urls",
  ],
  ["ModuleNotFoundError: No module named 'psycopg2'", "ModuleNotFoundError No module named psycopg2"],
  [
    "TypeError: <shop.Item object at 0x7f3a2c> is not JSON serializable",
    "TypeError is not JSON serializable",
  ],
  ["shop.Item.owner: (fields.E304) Reverse accessor clashes", "fields.E304 Reverse accessor clashes"],
  ["RuntimeWarning: a naive datetime (2026-01-01 09:30:00)", "RuntimeWarning a naive datetime"],
  ["Invalid HTTP_HOST header: '10.0.0.7:8000'.", "Invalid HTTP_HOST header"],
  ['{"detail": "CSRF Failed: CSRF token missing."}', "CSRF Failed CSRF token missing"],
  ["shop/cart.py:14:5: E1101: Class 'Item' has no member", "E1101 Class has no member"],
  ["NodeNotFoundError: Migration shop.0005_note has no parent", "NodeNotFoundError Migration has no parent"],
  ["AttributeError: 'Product' object has no attribute 'total'", "AttributeError object has no attribute"],
  ["TypeError: cannot add 'decimal.Decimal' and 'float'", "TypeError cannot add Decimal and float"],
  ["CommandError: use --noinput or -y here -celery", "CommandError use noinput or y here -celery"],
  ['KeyError: in a task -get_or_create -"soft delete"', 'KeyError in a task -get_or_create -"soft delete"'],
  ["smtplib.SMTPServerDisconnected: Connection closed", "SMTPServerDisconnected Connection closed"],
  ["socket.timeout: timed out", "timeout timed out"],
  ["ValueError: The view shop.views.checkout returned None", "ValueError The view returned None"],
  ["TypeError: pay_basket() missing 1 argument: 'total'", "TypeError missing 1 argument"],
  ["TypeError: as_view() takes 1 argument", "TypeError as_view takes 1 argument"],
  ['celery cannot connect to "redis"', "celery cannot connect to redis"],
  ['relation "music" does not exist', "relation does not exist"],
  ["“zqx” is not a valid UUID.", "is not a valid UUID"],
  ['"<Book: Dune>" needs to have a value', "needs to have a value"],
])("%s", (typed, words) => {
  expect(searchedFor(typed)).toBe(words);
});

test.each([
  "how to handle a ValidationError",
  '"custom user model" migration failed',
  '"TypeError: unhashable type"',
  'tasks failed -"celery"',
  'tasks -"celery" failed',
  "what's the user's profile",
  "django.contrib.auth.LoginView",
  "Django: where does it start?",
])("%s is no error", (typed) => {
  expect(searchedFor(typed)).toBeUndefined();
});

const FRAME = '  File "/home/ada/shop/views.py", line 12, in checkout\n    raise ValueError("Empty")\n';
const CHAINED = `Traceback (most recent call last):\n${FRAME}KeyError: 'cart'

During handling of the above exception, another exception occurred:

Traceback (most recent call last):\n${FRAME.repeat(100)}  File "db.py", line 3, in run
    except KeyError:
django.db.utils.InterfaceError: connection already closed
[01/Dec/2026 12:00:00] "GET /cart/ HTTP/1.1" 500 145`;
const DEBUG_PAGE = `Environment:\nRequest Method: GET\nTraceback (most recent call last):\n${FRAME}
Exception Type: InterfaceError at /cart/\nException Value: connection already closed`;

test.each([CHAINED, DEBUG_PAGE])(
  "a traceback comes to its last error, with or without line breaks",
  (text) => {
    for (const typed of [text, text.replaceAll("\n", " "), text.replaceAll("\n", "\r\n")])
      expect(searchedFor(typed)).toBe("InterfaceError connection already closed");
  },
);

test.each([
  ["smtplib.SMTPSenderRefused: Authentication required", "SMTPSenderRefused Authentication required"],
  [
    "SystemCheckError: System check identified some issues:\n\nERRORS:\nshop.Item.owner: (fields.E304) Reverse accessor clashes\n\tHINT: Rename it",
    "fields.E304 Reverse accessor clashes",
  ],
])("a long traceback may end in %s", (ending, words) => {
  expect(searchedFor(`${FRAME.repeat(5)}${ending}`)).toBe(words);
});

test("a traceback that ends in a plainly named exception is not refused", () => {
  expect(unwrap(filtersOf(`${FRAME.repeat(5)}cards.Declined: no funds`)).q).toBe("cards.Declined: no funds");
});

test("a traceback may end in a bare exception and a space", () => {
  expect(unwrap(filtersOf(`${FRAME.repeat(5)}StopIteration `)).q).toBe("StopIteration");
});

test("a traceback or a question may have 10,000 characters", () => {
  expect(filtersOf(CHAINED.padStart(10_000, "#")).ok).toBe(true);
  expect(filtersOf("word ".repeat(2000)).ok).toBe(true);
  for (const q of [CHAINED.padStart(10_001, "#"), "word ".repeat(2001)])
    expect(filtersOf(q)).toMatchObject({ message: expect.stringMatching(/"q" must be at most 10,000/) });
});

test.each([
  ["hsts", "hosts", false],
  ["jsonb", "json", false],
  ["inactivity", "activity", false],
  ["nats", "cats", false],
  ["veiws", "views", true],
  ["admn", "admin", true],
  ["formss", "forms", true],
  ["templqte", "template", true],
])("%s may be a slip for %s: %s", (typed, meant, expected) => {
  expect(slipsAllowed(typed) > 0 && looksLikeSlip(typed, meant)).toBe(expected);
});

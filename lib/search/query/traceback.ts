// The search box uses this too, so it imports nothing.

/** The model reads no more of a question. */
export const MAX_QUERY_LENGTH = 1000;
const LONGEST_ERROR = 300;
export const MAX_PASTED_LENGTH = 10_000;

const MODULES = String.raw`(?<![\w.])(?:\w{1,60}\.){0,10}`;
const SUFFIXED = String.raw`(?:[A-Z_]\w{0,60}?)?(?:Error|Exception|Warning|DoesNotExist|NotFound|Denied|Configured)`;
/** With two capitals or more, as in `NoReverseMatch`, a name needs its module or a traceback to be taken for one. */
const CLASS = String.raw`[A-Z](?:[a-z]{1,30}[A-Z\d]|[A-Z]{2,10}[a-z])\w{1,60}`;
const ENDING = String.raw`(?=:(?:\s|$)| at /)`;
const UNSUFFIXED = `NoReverseMatch|DisallowedHost|MultipleObjectsReturned|AppRegistryNotReady|Http404|gaierror
  |SynchronousOnlyOperation|Suspicious(?:File)?Operation|InconsistentMigrationHistory|RequestDataTooBig`;

/** An exception's name, with any module path, where an error message follows or could. */
export const EXCEPTION = new RegExp(
  [
    `(?<!except )${MODULES}(?:${SUFFIXED}|${UNSUFFIXED.replace(/\s/g, "")})${ENDING}`,
    String.raw`${MODULES}\w{1,60}\.(?:${CLASS}|timeout|error)${ENDING}`,
    String.raw`${MODULES}(?:exceptions|errors)\.[A-Z]\w{1,60}$`,
  ].join("|"),
  "m",
);
const BARE_EXCEPTION = new RegExp(
  String.raw`${MODULES}(?:${CLASS}|\w{1,60}\.[A-Z]\w{1,60})${ENDING}|(?<!raise )${MODULES}(?:${SUFFIXED}|${CLASS})$`,
  "m",
);
const FRAME = /File "[^"\n]{1,500}", line \d+/g;
/** One finding of Django's system checks. The exception above it says only that there are some. */
const FAILED_CHECK = /\(\w{1,60}\.E\d{3}\) /;
const DEBUG_PAGE = /Exception Type:\s+([\w.]{1,200})(?: at \/\S*)?\s+Exception Value:\s*/;
/** What follows a message in Postgres's report, Django's debug page or a log. */
const AFTERMATH =
  /\n|DETAIL:|HINT:|LINE \d|Request Method:|Exception (?:Location|Type):|Traceback \(|File "|During handling|\[\d\d\/\w{3}\/|\s\[?\d{4}-\d\d-\d\d[ T]/;

/**
 * The last exception of a traceback, with its message, if this is a traceback or a long report of an error.
 * A search box turns line breaks into spaces, so they may be missing.
 */
export function errorLineOf(text: string): string | undefined {
  const page = DEBUG_PAGE.exec(text);
  if (page) return firstLineOf(`${page[1]}: ${text.slice(page.index + page[0].length)}`);
  const frame = [...text.matchAll(FRAME)].at(-1);
  if (!frame && text.length <= LONGEST_ERROR) return undefined;
  const check = FAILED_CHECK.exec(text);
  if (check) return firstLineOf(text.slice(check.index));
  const rest = text.slice(frame ? frame.index + frame[0].length : 0);
  // Where the paste ends among frames, the exception may stand above them.
  const found = EXCEPTION.exec(rest) ?? (frame && (BARE_EXCEPTION.exec(rest) ?? EXCEPTION.exec(text)));
  return found ? firstLineOf(found.input.slice(found.index)) : undefined;
}

function firstLineOf(text: string): string {
  // The debug page has the message on the line after the name.
  const opening = text.slice(0, 2 * LONGEST_ERROR).replace(/^(\S+) at \/\S*\s+/, "$1: ");
  const [line = ""] = opening.replace(/^(\S+:)\s+/, "$1 ").split(AFTERMATH);
  return line.slice(0, LONGEST_ERROR).trim();
}

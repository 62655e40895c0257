import { settings } from "./settings";

type Fields = Record<string, string | number | boolean | null | undefined>;

const MAX_TEXT = 2000;
const SECRETS: [RegExp, string][] = [
  [/\nparams: [^]*/, ""],
  [/(:\/\/)[^\s/@]+@/g, "$1[redacted]@"],
  [/\b(token|code|state|key|secret|password|email)=[^\s&"]+/gi, "$1=[redacted]"],
  [/(\/suggest\/)[\w-]{20,}/g, "$1[redacted]"],
  [/[\w.+-]{1,64}@[\w-]+(\.[\w-]+)+/g, "[address]"],
];

export function redact(text: string): string {
  return SECRETS.reduce((clean, [secret, mask]) => clean.replace(secret, mask), text.slice(0, MAX_TEXT));
}

/** The innermost cause. Drizzle's own message is the query with its parameters. */
export function causeOf(error: unknown): string {
  if (error instanceof AggregateError && error.errors.length > 0) return causeOf(error.errors[0]);
  if (!(error instanceof Error)) return String(error);
  return error.cause instanceof Error ? causeOf(error.cause) : error.message;
}

function write(level: "info" | "error", event: string, fields: Fields): void {
  const wanted = settings().CAIRN_LOG;
  if (wanted === "silent" || (wanted === "error" && level === "info")) return;
  const record = { time: new Date().toISOString(), level, event, ...fields };
  const line = JSON.stringify(record, (_, value: unknown) =>
    typeof value === "string" ? redact(value) : value,
  );
  // JSON leaves C1 controls as they are, and some terminals obey them.
  process.stderr.write(`${line.replace(/\p{Cc}/gu, " ")}\n`);
}

/** One JSON object a line, on stderr. */
export const log = {
  info: (event: string, fields: Fields = {}): void => write("info", event, fields),
  error: (event: string, error: unknown, fields: Fields = {}): void =>
    write("error", event, { ...fields, cause: causeOf(error) }),
};

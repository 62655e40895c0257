export type FormValues = Record<string, string | string[]>;

/** What a server action answers. Null before the form has been sent. */
export type FormState = {
  ok: boolean;
  message: string;
  /** The failure's code. */
  code?: string;
  /** By field. */
  errors?: Record<string, string>;
  /** What was typed, to put back after a refusal. */
  values?: FormValues;
} | null;

/** The names of the fields that the shared components add. */
export const ONCE = "once";
export const ASK = "ask";

/** What an action did, for the page that shows next. */
export interface Notice {
  id: string;
  /** The page that it is for. */
  path: string;
  message: string;
  link?: [href: string, label: string];
}

export const NOTICE_COOKIE = "cairn-notice";

/** Tells one sending of a form from the next, so that the server can tell a repeat of it. It is no secret. */
export function newSending(): string {
  return Math.random().toString(36).slice(2);
}

export type FormAction = (state: FormState, data: FormData) => Promise<FormState>;

export function valuesOf(data: FormData): FormValues {
  const values = new Map<string, string[]>();
  for (const [name, value] of data) {
    if (typeof value !== "string" || name.startsWith("$ACTION")) continue;
    if (!values.get(name)?.push(value)) values.set(name, [value]);
  }
  return Object.fromEntries([...values].map(([name, all]) => [name, all.length > 1 ? all : (all[0] ?? "")]));
}

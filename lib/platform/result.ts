/** An expected failure, worded for the person who caused it. */
export interface Failure<Code extends string = string> {
  ok: false;
  code: Code;
  message: string;
  /** Messages by form field, where the input was at fault. */
  fields?: Record<string, string>;
  /** What the form is to send next time, in place of what it sent. */
  resend?: Record<string, string>;
}

export type Result<T = void, Code extends string = string> = { ok: true; value: T } | Failure<Code>;

export function ok(): { ok: true; value: void };
export function ok<T>(value: T): { ok: true; value: T };
export function ok<T>(value?: T): { ok: true; value: T | undefined } {
  return { ok: true, value };
}

export function fail<Code extends string>(code: Code, message: string): Failure<Code> {
  return { ok: false, code, message };
}

export function failField(field: string, message: string): Failure<"invalid"> {
  return { ok: false, code: "invalid", message, fields: { [field]: message } };
}

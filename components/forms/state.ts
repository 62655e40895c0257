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

export type FormAction = (state: FormState, data: FormData) => Promise<FormState>;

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

export function valuesOf(data: FormData): FormValues {
  const values = new Map<string, string[]>();
  for (const [name, value] of data) {
    if (typeof value !== "string" || name.startsWith("$ACTION")) continue;
    if (!values.get(name)?.push(value)) values.set(name, [value]);
  }
  return Object.fromEntries([...values].map(([name, all]) => [name, all.length > 1 ? all : (all[0] ?? "")]));
}

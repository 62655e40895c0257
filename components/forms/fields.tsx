"use client";

import { useId, type ComponentProps, type ReactNode } from "react";
import { isoDay } from "@/lib/platform/time";
import { useFormResult } from "./form";

interface FieldProps {
  name: string;
  label: string;
  hint?: ReactNode;
  /** What it holds until something has been typed. */
  value?: string | null;
}

export type Option = [value: string, label: string];

interface Field {
  /** What was last sent if it was refused, and otherwise the initial values. */
  values: string[];
  /** Changes with `values`, because React does not update every kind of control's default. */
  key: string;
  control: {
    id: string;
    name: string;
    autoFocus: boolean;
    "aria-invalid"?: boolean;
    "aria-describedby"?: string;
  };
  /** The hint and the error. */
  remarks: ReactNode;
}

function useField(name: string, initial: string[], hint?: ReactNode, isTicked = false): Field {
  const id = useId();
  const result = useFormResult();
  const error = result?.errors?.[name];
  // A box that is not ticked is not sent. Any other field that was not sent has been added since.
  const values = result?.values ? [result.values[name] ?? (isTicked ? [] : initial)].flat() : initial;
  const remarks = (hint || error) && (
    <div id={`${id}-remarks`} className="mt-1 text-[0.9375rem]">
      {error && <p className="font-semibold text-rust">{error}</p>}
      {hint && <p className="text-muted">{hint}</p>}
    </div>
  );
  const control = {
    id,
    name,
    // Without JavaScript, this is what scrolls a reloaded page to the error.
    autoFocus: Boolean(error),
    "aria-invalid": error ? true : undefined,
    "aria-describedby": remarks ? `${id}-remarks` : undefined,
  };
  return { values, key: values.join(), control, remarks };
}

function Labelled({
  label,
  field,
  children,
}: {
  label: string;
  field: Field;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="min-w-0">
      <label htmlFor={field.control.id} className="mb-1 block font-semibold">
        {label}
      </label>
      {children}
      {field.remarks}
    </div>
  );
}

type InputProps = Pick<
  ComponentProps<"input">,
  "list" | "type" | "placeholder" | "required" | "autoComplete" | "inputMode" | "accept"
>;

export function TextField({ name, label, hint, value, ...input }: FieldProps & InputProps): ReactNode {
  const field = useField(name, value ? [value] : [], hint);
  return (
    <Labelled label={label} field={field}>
      <input key={field.key} {...input} {...field.control} defaultValue={field.values[0]} className="input" />
    </Labelled>
  );
}

/** Plain text, because a browser's own date field sends nothing for a date that is incomplete or impossible. */
export function DateField({ date, ...field }: Omit<FieldProps, "value"> & { date?: Date | null }): ReactNode {
  return <TextField {...field} value={date && isoDay(date)} placeholder="YYYY-MM-DD" autoComplete="off" />;
}

/** Offered once the link beside it has turned out to be a page that Cairn cannot read. */
export function TitleIfUnread({ name, value }: Pick<FieldProps, "name" | "value">): ReactNode {
  const result = useFormResult();
  const isNeeded = value || result?.errors?.[name] || result?.values?.[name];
  return isNeeded && <TextField name={name} label="Its title" value={value} />;
}

type TextAreaProps = FieldProps & Pick<ComponentProps<"textarea">, "rows" | "required">;

export function TextArea({ name, label, hint, value, rows = 4, required }: TextAreaProps): ReactNode {
  const field = useField(name, [value ?? ""], hint);
  return (
    <Labelled label={label} field={field}>
      <textarea
        key={field.key}
        {...field.control}
        rows={rows}
        required={required}
        defaultValue={field.values[0]}
        className="input"
      />
    </Labelled>
  );
}

export function Select({ name, label, hint, value, options }: FieldProps & { options: Option[] }): ReactNode {
  const field = useField(name, value ? [value] : [], hint);
  return (
    <Labelled label={label} field={field}>
      <select key={field.key} {...field.control} defaultValue={field.values[0]} className="input">
        {options.map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </Labelled>
  );
}

interface CheckboxProps {
  name: string;
  label: ReactNode;
  hint?: string;
  /** For one of several boxes of the same name. */
  value?: string;
  checked?: boolean;
}

export function Checkbox({ name, label, hint, value, checked }: CheckboxProps): ReactNode {
  const sent = value ?? "1";
  const field = useField(name, checked ? [sent] : [], hint, true);
  const control = value ? { name } : field.control;
  return (
    <div>
      <label className="choice">
        <input
          key={field.key}
          type="checkbox"
          {...control}
          value={sent}
          defaultChecked={field.values.includes(sent)}
        />
        <span className="min-w-0">{label}</span>
      </label>
      {!value && field.remarks}
    </div>
  );
}

interface ChoicesProps extends Omit<FieldProps, "value"> {
  type: "radio" | "checkbox";
  options: Option[];
  chosen?: string[];
  className?: string;
}

export function Choices({
  name,
  label,
  hint,
  type,
  options,
  chosen = [],
  className,
}: ChoicesProps): ReactNode {
  const field = useField(name, chosen, hint, true);
  return (
    <fieldset aria-describedby={field.control["aria-describedby"]}>
      <legend className="mb-1 font-semibold">{label}</legend>
      <div key={field.key} className={className ?? "flex flex-wrap gap-x-5 gap-y-1"}>
        {options.map(([value, label]) => (
          <label key={value} className="choice">
            <input type={type} name={name} value={value} defaultChecked={field.values.includes(value)} />
            {label}
          </label>
        ))}
      </div>
      {field.remarks}
    </fieldset>
  );
}

/** People neither see nor reach it. */
export function Honeypot(): ReactNode {
  return <input name="fax" tabIndex={-1} autoComplete="off" aria-hidden className="hidden" />;
}

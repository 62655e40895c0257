"use client";

import { createContext, use, useActionState, useEffect, useRef, type ReactNode } from "react";
import { guarded } from "./guard";
import type { FormAction, FormState } from "./state";

const FormContext = createContext<FormState>(null);

export function useFormResult(): FormState {
  return use(FormContext);
}

interface FormProps {
  action: FormAction;
  /** Sent along unseen. */
  hidden?: Record<string, string | number | undefined>;
  /** Folds the form away under this heading. */
  folded?: string;
  /** Where a browser without JavaScript shows the result, if not on this page. */
  permalink?: string;
  className?: string;
  children?: ReactNode;
}

/** A form for a server action. It works without JavaScript, and keeps what was typed when it is refused. */
export function Form({
  action,
  hidden = {},
  folded,
  permalink,
  className = "space-y-4",
  children,
}: FormProps): ReactNode {
  // The server needs the action itself, to write a form that works without JavaScript.
  const send = typeof window === "undefined" ? action : guarded(action);
  const [state, submit, pending] = useActionState(send, null, permalink);
  const element = useRef<HTMLFormElement>(null);
  useEffect(() => element.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus(), [state]);

  const form = (
    <form
      ref={element}
      action={submit}
      noValidate
      aria-busy={pending}
      className={`${className} aria-busy:opacity-70`}
    >
      {Object.entries(hidden).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value ?? ""} />
      ))}
      <Outcome state={state} />
      <FormContext value={state}>{children}</FormContext>
    </form>
  );
  if (!folded) return form;
  return (
    <details open={state ? true : undefined}>
      <summary>{folded}</summary>
      <div className="pt-2 pb-3">{form}</div>
    </details>
  );
}

function Outcome({ state }: { state: FormState }): ReactNode {
  if (!state?.message) return null;
  return (
    <p
      role={state.ok ? "status" : "alert"}
      className={`note col-span-full w-full ${state.ok ? "" : "trouble"}`}
    >
      {state.message}
      {state.code === "signed_out" && (
        <>
          {" "}
          <a href="/sign-in" target="_blank">
            Sign in in a new tab
          </a>
          , then send this again. Nothing you typed is lost.
        </>
      )}
    </p>
  );
}

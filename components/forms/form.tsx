"use client";

import { createContext, use, useActionState, useEffect, useRef, useState, type ReactNode } from "react";
import { guarded, ignoreSecondClick, mayLeave, warnBeforeLeaving } from "./guard";
import { newSending, ONCE, type FormAction, type FormState } from "./state";

const FormContext = createContext<FormState>(null);

export function useFormResult(): FormState {
  return use(FormContext);
}

interface FormProps {
  action: FormAction;
  /** Sent along unseen. */
  hidden?: Record<string, string | number | undefined>;
  /** What its fields held when it was drawn, so that only what is changed is saved: see lib/people/edits.ts. */
  was?: object;
  /** What Enter in a field sends, where that is not the first button. False for nothing. */
  enter?: [name: string, value: string] | false;
  /** It leads to another page, so it asks first if that would drop work in another form. */
  leaves?: boolean;
  /** Folds the form away under this heading. */
  folded?: string;
  /** Where a browser without JavaScript shows the result, if not on this page. */
  permalink?: string;
  className?: string;
  children?: ReactNode;
}

/**
 * A form for a server action. It works without JavaScript, acts once however often it is pressed, and keeps what was
 * typed when it is refused.
 */
export function Form({
  action,
  hidden = {},
  was,
  enter,
  leaves,
  folded,
  permalink,
  className = "space-y-4",
  children,
}: FormProps): ReactNode {
  const [isUnsaved, setUnsaved] = useState(false);
  // The server needs the action itself, to write a form that works without JavaScript.
  const send = typeof window === "undefined" ? action : guarded(action, () => setUnsaved(false));
  const [state, submit, pending] = useActionState(send, null, permalink);
  const element = useRef<HTMLFormElement>(null);
  useEffect(() => element.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus(), [state]);
  useEffect(() => (isUnsaved && !pending ? warnBeforeLeaving() : undefined), [isUnsaved, pending]);

  const form = (
    <form
      ref={element}
      action={submit}
      noValidate
      aria-busy={pending}
      data-unsaved={isUnsaved || undefined}
      // An email address is too little to hold anyone back for.
      onInput={({ target }) => (target as HTMLInputElement).type !== "email" && setUnsaved(true)}
      onClick={({ nativeEvent }) => ignoreSecondClick(nativeEvent)}
      onSubmit={(event) => (pending || (leaves && !mayLeave(event.currentTarget))) && event.preventDefault()}
      className={`action-form ${className} aria-busy:opacity-70`}
    >
      <input type="hidden" name={ONCE} value={newSending()} suppressHydrationWarning />
      {was && <input type="hidden" name="was" value={state?.values?.was ?? JSON.stringify(was)} />}
      {Object.entries(hidden).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value ?? ""} />
      ))}
      {enter === false && <button disabled hidden />}
      {enter && <button name={enter[0]} value={enter[1]} tabIndex={-1} aria-hidden className="sr-only" />}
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

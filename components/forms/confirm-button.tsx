"use client";

import type { ReactNode } from "react";
import { useFormResult } from "./form";
import { ASK } from "./state";

interface Props {
  /** What will happen, and that it cannot be undone. */
  question: string;
  /** Sent once it is confirmed, where a form has several buttons. */
  name?: string;
  value?: string | number;
  className?: string;
  children: ReactNode;
}

/** A form's button for what cannot be undone. The first press only asks. */
export function ConfirmButton({
  question,
  name,
  value,
  className = "button danger",
  children,
}: Props): ReactNode {
  const id = `${name ?? "button"} ${value ?? ""}`;
  const isAsking = useFormResult()?.values?.[ASK] === id;
  return (
    <>
      <button name={ASK} value={id} aria-expanded={isAsking} className={className}>
        {children}
      </button>
      {isAsking && (
        <div role="alert" className="note trouble mt-2 w-full space-y-2 text-base">
          <p>{question}</p>
          <div className="row">
            <button name={name} value={value} className="button danger small">
              Yes, go ahead
            </button>
            <button name={ASK} value="nothing" autoFocus className="button quiet small">
              Cancel
            </button>
          </div>
        </div>
      )}
    </>
  );
}

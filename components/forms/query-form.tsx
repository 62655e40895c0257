"use client";

import { useEffect, useRef, type ComponentProps, type ReactNode } from "react";
import { useReaderVersion, versionFor } from "@/components/browse/reader-version";
import { HiddenParams } from "./hidden-params";

interface Props extends Omit<ComponentProps<"form">, "action"> {
  action: string;
  /** The query string of the filters that it keeps. */
  keep?: string;
  /** Whether one of its fields is the reader's version. */
  setsVersion?: boolean;
}

/** What a form sends beside its fields: the filters that it keeps, and the reader's version. */
export function useChoices(action: string, keep = ""): string {
  const choices = new URLSearchParams(keep);
  const version = versionFor(action, useReaderVersion());
  if (version && !choices.has("using")) choices.set("using", version);
  return choices.toString();
}

/** A form that only leads to an address. Its fields describe the page that they are on, after Back too. */
export function QueryForm({ keep = "", setsVersion, children, ...props }: Props): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const choices = useChoices(props.action, keep);

  useEffect(() => {
    // `autoComplete` holds only for a page that is loaded again, and not for one from the back/forward cache.
    const reset = ({ persisted }: PageTransitionEvent): void => {
      if (persisted) form.current?.reset();
    };
    addEventListener("pageshow", reset);
    return () => removeEventListener("pageshow", reset);
  }, []);

  return (
    <form ref={form} autoComplete="off" {...props}>
      {children}
      <HiddenParams query={setsVersion ? keep : choices} />
    </form>
  );
}

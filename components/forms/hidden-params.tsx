import type { ReactNode } from "react";

/** Carries a query string through a GET form. */
export function HiddenParams({ query }: { query: string }): ReactNode {
  return [...new URLSearchParams(query)].map(([name, value]) => (
    <input key={name + value} type="hidden" name={name} value={value} />
  ));
}

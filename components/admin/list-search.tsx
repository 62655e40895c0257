import type { ReactNode } from "react";
import { QueryForm } from "@/components/forms/query-form";

interface Props {
  path: string;
  query: Record<string, string>;
  /** The states to choose among, the default first. */
  states?: string[];
}

/** The search box and state chips above a reviewer's or admin's list. */
export function ListSearch({ path, query: { q = "", state }, states = [] }: Props): ReactNode {
  const current = state ?? states[0];
  return (
    <div className="mb-5 flex flex-wrap items-center justify-between gap-3">
      <QueryForm action={path} className="flex w-full gap-2 sm:w-96">
        <input
          type="search"
          name="q"
          defaultValue={q}
          aria-label="Find in this list"
          placeholder="Find in this list"
          className="input"
        />
        {state && <input type="hidden" name="state" value={state} />}
        <button className="button quiet">Find</button>
      </QueryForm>
      {states.length > 0 && (
        <nav aria-label="State" className="row">
          {states.map((name) => (
            <a
              key={name}
              href={`${path}?${new URLSearchParams({ state: name, q })}`}
              aria-current={name === current || undefined}
              className="chip capitalize"
            >
              {name}
            </a>
          ))}
        </nav>
      )}
    </div>
  );
}

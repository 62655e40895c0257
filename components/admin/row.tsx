import type { ReactNode } from "react";

/** A list row with its buttons beside it, or under it on a phone. */
export function Row({ children, actions }: { children: ReactNode; actions?: ReactNode }): ReactNode {
  return (
    <li className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2">
      <div className="min-w-0 grow basis-72">{children}</div>
      {actions && <div className="row max-w-full">{actions}</div>}
    </li>
  );
}

import type { ReactNode } from "react";

/** A list, with the forms that add to it in a side column. */
export function Split({ children, side }: { children: ReactNode; side: ReactNode }): ReactNode {
  return (
    <div className="grid grid-cols-1 items-start gap-x-12 gap-y-8 lg:grid-cols-[minmax(0,1fr)_22rem]">
      <div>{children}</div>
      <div className="space-y-5">{side}</div>
    </div>
  );
}

export function Panel({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="card space-y-3">
      <h2 className="text-xl">{title}</h2>
      {children}
    </section>
  );
}

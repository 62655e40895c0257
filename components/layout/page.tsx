import type { ReactNode } from "react";
import { Cairn } from "./cairn";

interface TitleProps {
  title: ReactNode;
  eyebrow?: ReactNode;
  /** Takes less room on a phone, so that the list below starts high. */
  aboveList?: boolean;
  /** The introduction. */
  children?: ReactNode;
}

export function PageTitle({ title, eyebrow, aboveList, children }: TitleProps): ReactNode {
  return (
    <div className={`max-w-3xl sm:mb-6 ${aboveList ? "mb-1.5" : "mt-2 mb-5 space-y-1 sm:mt-0"}`}>
      {eyebrow && <p className={`eyebrow mb-1 ${aboveList ? "max-sm:sr-only" : ""}`}>{eyebrow}</p>}
      <h1 dir="auto">{title}</h1>
      {children && <div className="space-y-2 text-base text-muted sm:mt-2 sm:text-lg">{children}</div>}
    </div>
  );
}

interface SectionProps {
  title: string;
  id?: string;
  /** A link to the rest of what the section samples. */
  more?: [href: string, label: string];
  children: ReactNode;
}

export function Section({ title, id, more, children }: SectionProps): ReactNode {
  return (
    <section id={id} className="mt-8 sm:mt-10 min-w-0 space-y-3">
      <div className="flex flex-wrap items-baseline justify-between gap-x-4">
        <h2>{title}</h2>
        {more && <a href={more[0]}>{more[1]}</a>}
      </div>
      {children}
    </section>
  );
}

export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="mt-3 rounded-lg border border-dashed border-edge/60 px-5 py-8 text-center">
      <Cairn stones={2} className="mx-auto mb-2 size-8 text-edge" />
      <p className="font-serif text-lg font-semibold">{title}</p>
      {children && <p className="mx-auto mt-1 max-w-md text-muted">{children}</p>}
    </div>
  );
}

/** Paging only goes forward: the browser's Back button is the way back. */
export function NextPage({
  href,
  label = "Next page",
}: {
  href: string | null | false;
  label?: string;
}): ReactNode {
  if (!href) return null;
  return (
    <p className="mt-6">
      <a href={href} rel="next" className="button quiet">
        {label} <span aria-hidden>→</span>
      </a>
    </p>
  );
}

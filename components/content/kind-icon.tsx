import type { ReactNode } from "react";
import type { Kind } from "@/lib/platform/vocabulary";

/** A page, a screen, a microphone, a book and an envelope. */
const OUTLINES: Record<Kind, string> = {
  article: "M4.5 2.5h7l4 4v11h-11zM7.5 10h5m-5 3.5h5m-5-7h2",
  talk: "M2 4h16v12H2zm6.5 3.5v5l4-2.5z",
  podcast: "M7.5 4.5a2.5 2.5 0 0 1 5 0V9a2.5 2.5 0 0 1-5 0zM4.5 9a5.5 5.5 0 0 0 11 0M10 14.5V18m-3 0h6",
  docs: "M10 5.5C8.5 4 5.5 3.5 2 4v11.5c3.5-.5 6.5 0 8 1.5 1.5-1.5 4.5-2 8-1.5V4c-3.5-.5-6.5 0-8 1.5V17",
  newsletter: "M2.5 4.5h15v11h-15zm0 1L10 11l7.5-5.5",
};

/** Each kind has its own shape and colour. The words beside it say the same to a screen reader. */
export function KindIcon({ kind }: { kind: Kind }): ReactNode {
  return (
    <svg viewBox="0 0 20 20" aria-hidden data-kind={kind} className="kind-icon">
      <path d={OUTLINES[kind]} />
    </svg>
  );
}

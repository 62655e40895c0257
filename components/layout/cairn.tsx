import type { ReactNode } from "react";

/** The stack of stones that marks a trail. Fewer stones stand for an earlier level. */
export function Cairn({ stones = 4, className }: { stones?: number; className?: string }): ReactNode {
  const stack = [
    <ellipse key="base" cx="12" cy="20.5" rx="10.5" ry="3.5" />,
    <ellipse key="second" cx="11.2" cy="13.3" rx="7.5" ry="3" transform="rotate(-5 11.2 13.3)" />,
    <ellipse key="third" cx="12.6" cy="7.2" rx="5" ry="2.4" transform="rotate(6 12.6 7.2)" />,
    <ellipse key="cap" cx="11.8" cy="2.2" rx="2.6" ry="1.9" fill="#e2b24b" />,
  ];
  return (
    <svg viewBox="0 0 24 24" fill="currentColor" aria-hidden className={className}>
      {stack.slice(0, stones)}
    </svg>
  );
}

"use client";

import type { ReactNode } from "react";
import { remember, useRemembered } from "@/components/browser-memory";

/** Null until the browser has been asked. */
function useTicked(trail: string): number[] | null {
  return useRemembered(`trail:${trail}`)?.split(",").filter(Boolean).map(Number) ?? null;
}

export function Tick({ trail, step, title }: { trail: string; step: number; title: string }): ReactNode {
  const ticked = useTicked(trail);
  if (!ticked) return null;
  const done = ticked.includes(step);
  const toggle = (): void =>
    remember(`trail:${trail}`, (done ? ticked.filter((id) => id !== step) : [...ticked, step]).join());
  return (
    <label className="choice mt-2 w-fit text-base">
      <input type="checkbox" checked={done} onChange={toggle} aria-label={`Done: ${title}`} />
      Done
    </label>
  );
}

export function Progress({ trail, steps }: { trail: string; steps: number[] }): ReactNode {
  const ticked = useTicked(trail);
  const done = steps.filter((step) => ticked?.includes(step)).length;
  return (
    <p role="status" className="fine min-h-6">
      {ticked && `${done} of ${steps.length} done. Your ticks stay in this browser.`}
      <span className="hidden noscript:inline">
        Ticking off steps needs JavaScript: ticks are kept in your browser, and not by Cairn.
      </span>
    </p>
  );
}

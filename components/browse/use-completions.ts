import { useEffect, useState } from "react";
import type { Completion } from "@/lib/search/types";

const PAUSE_MS = 120;
const SHORTEST = 2;

export function useCompletions(typed: string): Completion[] {
  const [completions, setCompletions] = useState<Completion[]>([]);
  const wanted = typed.trim().length >= SHORTEST;

  useEffect(() => {
    if (!wanted) return;
    const controller = new AbortController();
    const timer = setTimeout(() => {
      fetch(`/api/completions?${new URLSearchParams({ q: typed })}`, { signal: controller.signal })
        .then((response) => (response.ok ? (response.json() as Promise<Completion[]>) : []))
        // The search works without suggestions, so a failure is not worth showing.
        .then(setCompletions, () => {});
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [typed, wanted]);

  return wanted ? completions : [];
}

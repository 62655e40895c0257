import { useSyncExternalStore } from "react";

const CHANGED = "storage";

// A browser may refuse storage, in which case it simply remembers nothing.

export function recall(key: string): string {
  try {
    return localStorage.getItem(`cairn:${key}`) ?? "";
  } catch {
    return "";
  }
}

export function remember(key: string, value: string): void {
  try {
    localStorage.setItem(`cairn:${key}`, value);
  } catch {
    return;
  }
  // The browser tells only the other tabs.
  dispatchEvent(new Event(CHANGED));
}

function subscribe(onChange: () => void): () => void {
  addEventListener(CHANGED, onChange);
  return () => removeEventListener(CHANGED, onChange);
}

/** What this browser remembers under a key. Null on the server, and without JavaScript. */
export function useRemembered(key: string): string | null {
  return useSyncExternalStore(
    subscribe,
    () => recall(key),
    () => null,
  );
}

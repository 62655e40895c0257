import { useSyncExternalStore } from "react";

const CHANGED = "storage";
/** A page in the back/forward cache hears of no change, so it looks again when it comes out. */
const MAY_HAVE_CHANGED = [CHANGED, "pageshow"];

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
  MAY_HAVE_CHANGED.forEach((name) => addEventListener(name, onChange));
  return () => MAY_HAVE_CHANGED.forEach((name) => removeEventListener(name, onChange));
}

/** What this browser remembers under a key. Null on the server, and without JavaScript. */
export function useRemembered(key: string): string | null {
  return useSyncExternalStore(
    subscribe,
    () => recall(key),
    () => null,
  );
}

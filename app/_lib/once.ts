import { createHash } from "node:crypto";
import { MINUTE } from "@/lib/platform/time";

const REMEMBERED_MS = MINUTE;
const sendings = new Map<string, Promise<unknown>>();

/**
 * Does the work for the first request with this identity, and gives a repeat of it the same outcome. A browser
 * drops the answer to a first click when a second comes. An outcome that is not `isFinal` may be tried again.
 */
export function once<T>(
  identity: unknown[],
  work: () => Promise<T>,
  isFinal: (outcome: T) => boolean,
): Promise<T> {
  const key = createHash("sha256").update(JSON.stringify(identity)).digest("base64");
  const known = sendings.get(key);
  if (known) return known as Promise<T>;
  const outcome = work();
  const forget = (): void => void sendings.delete(key);
  sendings.set(key, outcome);
  outcome.then((value) => (isFinal(value) ? setTimeout(forget, REMEMBERED_MS).unref() : forget()), forget);
  return outcome;
}

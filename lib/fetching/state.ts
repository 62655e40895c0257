import type { Source } from "@/db/schema";

/** Makes a source due, and its next fetch read the whole feed. For when its url or kind is edited. */
export const FETCH_STATE_RESET = {
  lastChecked: null,
  nextFetch: null,
  etag: null,
  lastModified: null,
  digest: null,
  servedFrom: null,
  failures: 0,
  failingSince: null,
  lastError: null,
  holdReason: null,
  heldChange: null,
} satisfies Partial<Source>;

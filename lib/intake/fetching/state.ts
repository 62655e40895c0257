import type { Source } from "@/db/schema";

/** Makes a source due, and its next fetch read the whole feed. */
export const READ_AGAIN = {
  lastChecked: null,
  nextFetch: null,
  etag: null,
  lastModified: null,
  digest: null,
} satisfies Partial<Source>;

/** For a source that an admin has given a new address: nothing known of the old one holds. */
export const FETCH_STATE_RESET = {
  ...READ_AGAIN,
  servedFrom: null,
  feedTitle: null,
  failures: 0,
  failingSince: null,
  lastError: null,
  holdReason: null,
  heldChange: null,
} satisfies Partial<Source>;

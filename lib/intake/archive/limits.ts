import { DAY, MINUTE, SECOND } from "@/lib/platform/time";

/** For each source: addresses remembered, of which far fewer are requested. */
export const MAX_ADDRESSES = 30_000;
export const MAX_SITEMAPS = 500;
export const MAX_SHAPES = 500;
/** Pages in a row that bring no post, after which their links are not followed. */
export const MAX_DEPTH = 3;
export const MAX_PATH_SEGMENTS = 8;
export const MAX_REDIRECTS = 3;
export const MAX_ATTEMPTS = 3;

/** Requests in a row that may bring nothing, before the other addresses of that shape are left. */
export const PATIENCE = { withPosts: 40, sitemaps: 10, others: 3, besideSitemap: 2 };

/** A step is one lease on a host, and one request to an Inngest function. */
export const STEP_MS = 40 * SECOND;
export const LOOK_EVERY_MS = { site: DAY, feed: 7 * DAY };
/** `Retry-After` is taken at its word this many times running. Then Cairn waits longer by itself. */
export const SHORT_WAITS = 5;
export const FIRST_PAUSE_MS = 10 * MINUTE;
export const LONGEST_PAUSE_MS = 7 * DAY;

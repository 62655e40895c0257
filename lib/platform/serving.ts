import { AsyncLocalStorage } from "node:async_hooks";

/** What the server and the services tell each other about the request that is being served. */
export interface Serving {
  /** Who is asking, for limits on rate. */
  client: string;
  hasLeft?: () => boolean;
  /** It was refused for asking too much. A page cannot set its own status, so the server makes that 429. */
  isRefused?: boolean;
  /** What was sent is at fault, which the server makes 400. */
  isInvalid?: boolean;
  /** Its answer holds the reader's own code, so no cache may keep it. */
  isPrivate?: boolean;
  /** It has changed something that a kept page may show. */
  hasWritten?: boolean;
}

// The server and each of Next.js's bundles have their own copy of this module, but share the requests.
export const serving = ((globalThis as { cairnServing?: AsyncLocalStorage<Serving> }).cairnServing ??=
  new AsyncLocalStorage());

/** Does nothing outside a request, as in a command or a job. */
export function noteOnRequest(news: Omit<Serving, "client" | "hasLeft">): void {
  Object.assign(serving.getStore() ?? {}, news);
}

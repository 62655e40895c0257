/** Postgres's connection and shutdown classes, the driver's own codes, and the socket's. */
const LOST = /^(?:08|57P0|CONNECT|ECONN|EPIPE$|ETIMEDOUT$)/;

/** Whether a query failed because the database went away, rather than because of what it asked. */
export function isLostConnection(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return LOST.test((error as NodeJS.ErrnoException).code ?? "") || isLostConnection(error.cause);
}

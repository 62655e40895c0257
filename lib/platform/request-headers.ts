/** What our own server tells the pages. It sets this on every request, over whatever the client sent. */
export const ADDRESS_HEADER = "x-cairn-address";

/** Whether a Cookie header may hold a sign-in, under either of the names that Auth.js uses. */
export function hasSessionCookie(cookie: string | null | undefined): boolean {
  return cookie?.includes("authjs.session-token") ?? false;
}

import { createHash } from "node:crypto";
import { STATUS_CODES } from "node:http";

export const NOT_FOUND = "There is nothing at this address, or it is no longer shown.";
export const FAILED = "Something went wrong on our side. Please try again.";

const STYLE =
  ":root{color-scheme:light dark}body{font:1.125rem/1.5 system-ui,sans-serif;max-width:36rem;margin:15vh auto;padding:0 1rem}";

/** Lets that one style through a Content-Security-Policy. */
export const PLAIN_STYLE_SOURCE = `'sha256-${createHash("sha256").update(STYLE).digest("base64")}'`;

/** The body of an error page that needs nothing from Next.js. `message` is ours, never a visitor's. */
export function plainPage(status: number, message: string): string {
  return (
    `<style>${STYLE}</style><main><h1>${STATUS_CODES[status]}</h1><p>${message}</p>` +
    `<p><a href="/browse">Search Django Cairn</a>, or go back to <a href="/">the start</a>.</p></main>`
  );
}

import type { ServerResponse } from "node:http";
import { FAILED, NOT_FOUND, plainPage } from "./plain-page";

const SHELL_MARK = 'id="__next_error__"';

/**
 * When a page throws, as it does for a 404, Next.js sends an empty body and draws the error with
 * JavaScript. This puts words in that body for readers who have none.
 */
export function fillErrorShell(response: ServerResponse): void {
  const write = response.write.bind(response) as (...args: unknown[]) => boolean;
  let isShell = false;
  response.write = (chunk: unknown, ...rest: unknown[]): boolean => {
    const { statusCode } = response;
    if (statusCode < 400 || !(chunk instanceof Uint8Array)) return write(chunk, ...rest);
    // Latin-1 maps bytes one to one, so a character split between chunks survives.
    const html = Buffer.from(chunk).toString("latin1");
    isShell ||= html.includes(SHELL_MARK);
    const message = statusCode === 404 ? NOT_FOUND : FAILED;
    const words = `<noscript>${plainPage(statusCode, message)}</noscript>`;
    return write(isShell ? Buffer.from(html.replace("<body>", `<body>${words}`), "latin1") : chunk, ...rest);
  };
}

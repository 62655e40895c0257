import { STATUS_CODES, type ServerResponse } from "node:http";

const STYLE =
  ":root{color-scheme:light dark}body{font:1.125rem/1.5 system-ui,sans-serif;max-width:36rem;margin:15vh auto;padding:0 1rem}";

/** Answers without Next.js or the database. `message` is ours, never a visitor's. */
export function refuse(response: ServerResponse, path: string, status: number, message: string): void {
  if (path.startsWith("/api/")) {
    response
      .writeHead(status, { "content-type": "application/json" })
      .end(JSON.stringify({ error: message }));
    return;
  }
  const title = STATUS_CODES[status];
  response.writeHead(status, {
    "content-type": "text/html; charset=utf-8",
    "content-security-policy": "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
  });
  response.end(
    `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>${title} · Django Cairn</title>` +
      `<style>${STYLE}</style><main><h1>${title}</h1><p>${message}</p><p><a href="/">Django Cairn</a></p></main></html>`,
  );
}

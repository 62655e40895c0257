import { STATUS_CODES, type ServerResponse } from "node:http";
import { PLAIN_STYLE_SOURCE, plainPage } from "./plain-page";

/** Answers without Next.js or the database. */
export function refuse(response: ServerResponse, path: string, status: number, message: string): void {
  if (path.startsWith("/api/") || path === "/mcp") {
    response
      .writeHead(status, { "content-type": "application/json" })
      .end(JSON.stringify({ error: message }));
    return;
  }
  const title = STATUS_CODES[status];
  response.writeHead(status, {
    "content-type": "text/html; charset=utf-8",
    "content-security-policy": `default-src 'none'; style-src ${PLAIN_STYLE_SOURCE}; frame-ancestors 'none'`,
  });
  response.end(
    `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>${title} · Django Cairn</title>` +
      `${plainPage(status, message)}</html>`,
  );
}

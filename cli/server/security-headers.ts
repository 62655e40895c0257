import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { settings } from "@/lib/platform/settings";
import { PLAIN_STYLE_SOURCE } from "./plain-page";

export function applySecurityHeaders(request: IncomingMessage, response: ServerResponse, dev: boolean): void {
  const policy = contentSecurityPolicy(randomBytes(16).toString("base64"), dev);
  // Next.js takes the nonce for its own scripts from the request.
  request.headers["content-security-policy"] = policy;
  response.setHeader("content-security-policy", policy);
  response.setHeader("x-content-type-options", "nosniff");
  response.setHeader("x-frame-options", "DENY");
  response.setHeader("referrer-policy", "strict-origin-when-cross-origin");
  response.setHeader("cross-origin-opener-policy", "same-origin");
  response.setHeader("permissions-policy", "camera=(), microphone=(), geolocation=()");
  if (settings().CAIRN_URL.startsWith("https:"))
    response.setHeader("strict-transport-security", "max-age=31536000");
}

function contentSecurityPolicy(nonce: string, dev: boolean): string {
  const { CAIRN_URL, AUTH_GITHUB_ID, CAIRN_GITHUB_URL = "https://github.com" } = settings();
  return [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}'${dev ? " 'unsafe-eval'" : ""}`,
    `style-src 'self' ${dev ? "'unsafe-inline'" : PLAIN_STYLE_SOURCE}`,
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
    // Browsers hold a form's redirects to this as well.
    `form-action 'self' ${CAIRN_URL}${AUTH_GITHUB_ID ? ` ${new URL(CAIRN_GITHUB_URL).origin}` : ""}`,
  ].join("; ");
}

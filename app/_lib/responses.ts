import { createHash } from "node:crypto";
import { describeFilters } from "@/components/browse/active-filters";
import { parseFilters } from "@/lib/search/filters";
import { feedEntries } from "@/lib/publishing/syndication/feed-page";
import type { FeedPage } from "@/lib/publishing/syndication/feeds";
import { namesFor } from "./listing";
import { SITE_NAME } from "./metadata";
import { currentView } from "./request";

export const OPEN_TO_ALL = { "access-control-allow-origin": "*" };

export function preflightResponse(method: string): Response {
  const headers = {
    ...OPEN_TO_ALL,
    "access-control-allow-methods": method,
    "access-control-allow-headers": "*",
  };
  return new Response(null, { status: 204, headers });
}

/** A public document, or 304 for a client that has it already. */
export function documentResponse(request: Request, body: string, type: string): Response {
  const tag = `"${createHash("sha1").update(body).digest("base64url")}"`;
  // Weak, because the bytes sent depend on compression.
  const headers = { ...OPEN_TO_ALL, etag: `W/${tag}`, "content-type": `${type}; charset=utf-8` };
  const unchanged = request.headers.get("if-none-match")?.includes(tag);
  return unchanged ? new Response(null, { status: 304, headers }) : new Response(body, { headers });
}

export async function feedResponse(
  request: Request,
  write: (page: FeedPage) => string,
  type: string,
): Promise<Response> {
  const refuse = (error: string): Response => Response.json({ error }, { status: 400, headers: OPEN_TO_ALL });
  const filters = parseFilters(new URL(request.url).searchParams);
  if (!filters.ok) return refuse(filters.message);
  const view = await currentView();
  const found = await feedEntries(filters.value, view);
  if (!found.ok) return refuse(found.message);
  const labels = describeFilters(filters.value, await namesFor(filters.value, view)).map(
    ({ label }) => label,
  );
  const title = labels.length > 0 ? `${SITE_NAME}: ${labels.join(", ")}` : SITE_NAME;
  return documentResponse(request, write({ title, filters: filters.value, ...found.value }), type);
}

import { OPEN_TO_ALL, preflightResponse } from "@/app/_lib/responses";
import { siteLink } from "@/lib/platform/settings";
import { answerMcp } from "@/lib/publishing/mcp/server";

export async function POST(request: Request): Promise<Response> {
  const response = await answerMcp(request);
  for (const [name, value] of Object.entries(OPEN_TO_ALL)) response.headers.set(name, value);
  return response;
}

/** Someone who opens the address in a browser wants to know what to do with it. */
export function GET(request: Request): Promise<Response> | Response {
  return request.headers.get("accept")?.includes("text/html")
    ? Response.redirect(siteLink("/tools"), 303)
    : POST(request);
}

export function OPTIONS(): Response {
  return preflightResponse("POST");
}

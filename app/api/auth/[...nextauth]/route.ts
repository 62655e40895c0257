import type { NextRequest } from "next/server";
import { handlers } from "@/app/_lib/auth";

export const { POST } = handlers;

export async function GET(request: NextRequest): Promise<Response> {
  // Only a button's POST uses up an email link: a scanner might follow even the confirm page's form by GET.
  if (request.nextUrl.pathname.endsWith("/callback/email"))
    return new Response(null, { status: 405, headers: { allow: "POST" } });
  return handlers.GET(request);
}

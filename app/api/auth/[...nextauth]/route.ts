import type { NextRequest } from "next/server";
import { handlers } from "@/app/_lib/auth";
import { once } from "@/app/_lib/once";
import { currentVisitor } from "@/app/_lib/request";
import { ONCE } from "@/components/forms/state";
import { hasSessionCookie } from "@/lib/platform/request-headers";

/** A second click on a sign-in link's button gets the session that the first one opened, and whose answer was dropped. */
export async function POST(request: NextRequest): Promise<Response> {
  const { pathname, search, searchParams } = request.nextUrl;
  if (!pathname.endsWith("/callback/email") || !searchParams.get(ONCE)) return handlers.POST(request);
  const { status, headers } = await once(
    [currentVisitor().client, search],
    () => handlers.POST(request),
    (answer) => hasSessionCookie(answer.headers.get("set-cookie")),
  );
  return new Response(null, { status, headers });
}

export async function GET(request: NextRequest): Promise<Response> {
  // Only a button's POST uses up an email link: a scanner might follow even the confirm page's form by GET.
  if (request.nextUrl.pathname.endsWith("/callback/email"))
    return new Response(null, { status: 405, headers: { allow: "POST" } });
  return handlers.GET(request);
}

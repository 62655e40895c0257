import { serve } from "inngest/next";
import type { NextRequest } from "next/server";
import { inngest } from "@/inngest/client";
import { functions } from "@/inngest/functions";
import { settings } from "@/lib/platform/settings";

export const dynamic = "force-dynamic";

const NOT_IN_USE = {
  timer:
    "Inngest is not configured, so the built-in timer runs the jobs. Set INNGEST_SIGNING_KEY and INNGEST_EVENT_KEY to use it.",
  off: "CAIRN_SCHEDULER is off, so neither Inngest nor the built-in timer runs the jobs.",
};

let handler: ReturnType<typeof serve> | undefined;

function handle(request: NextRequest): Promise<Response> | Response {
  const { scheduler, CAIRN_URL } = settings();
  if (scheduler !== "inngest") {
    return Response.json(
      { scheduler, message: NOT_IN_USE[scheduler] },
      { status: request.method === "GET" ? 200 : 409 },
    );
  }
  // Anyone may ask for a sync, so the address that it registers must not come from their Host header.
  handler ??= serve({
    client: inngest,
    functions,
    serveOrigin: process.env.INNGEST_SERVE_ORIGIN || CAIRN_URL,
  });
  return handler(request, undefined);
}

export { handle as GET, handle as POST, handle as PUT };

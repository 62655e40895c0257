import { currentView, type Params } from "@/app/_lib/request";
import { documentResponse } from "@/app/_lib/responses";
import { begunWeek } from "@/lib/platform/weeks";
import { weekAsMarkdown } from "@/lib/publishing/weekly/markdown";

/** Serves `/weekly/<week>.md`, which next.config.ts leads here. */
export async function GET(request: Request, { params }: Params<"week">): Promise<Response> {
  const [{ week: name }, view] = await Promise.all([params, currentView()]);
  const week = begunWeek(name, view.now);
  if (!week)
    return new Response("Name a week that has begun, such as /weekly/2025-W37.md.\n", { status: 404 });
  return documentResponse(request, await weekAsMarkdown(week, view), "text/markdown");
}

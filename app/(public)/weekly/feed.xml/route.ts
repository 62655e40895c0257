import { currentView } from "@/app/_lib/request";
import { documentResponse } from "@/app/_lib/responses";
import { weeklyFeed } from "@/lib/publishing/weekly/feed";

export async function GET(request: Request): Promise<Response> {
  return documentResponse(request, await weeklyFeed(await currentView()), "application/atom+xml");
}

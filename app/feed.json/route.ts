import { feedResponse } from "@/app/_lib/responses";
import { jsonFeed } from "@/lib/publishing/syndication/feeds";

export function GET(request: Request): Promise<Response> {
  return feedResponse(request, jsonFeed, "application/feed+json");
}

import { feedResponse } from "@/app/_lib/responses";
import { atomFeed } from "@/lib/publishing/syndication/feeds";

export function GET(request: Request): Promise<Response> {
  return feedResponse(request, atomFeed, "application/atom+xml");
}

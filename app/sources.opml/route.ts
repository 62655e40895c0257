import { documentResponse } from "@/app/_lib/responses";
import { feedsToFollow } from "@/lib/intake/sources/shown";
import { sourcesOpml } from "@/lib/publishing/syndication/feeds";

export async function GET(request: Request): Promise<Response> {
  return documentResponse(request, sourcesOpml(await feedsToFollow(new Date())), "text/x-opml");
}

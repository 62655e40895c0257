import { documentResponse } from "@/app/_lib/responses";
import { allShownSources } from "@/lib/intake/sources/shown";
import { sourcesOpml } from "@/lib/publishing/syndication/feeds";

export async function GET(request: Request): Promise<Response> {
  return documentResponse(request, sourcesOpml(await allShownSources(new Date())), "text/x-opml");
}

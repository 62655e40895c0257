import { currentView } from "@/app/_lib/request";
import { documentResponse } from "@/app/_lib/responses";
import { sitemap } from "@/lib/publishing/syndication/sitemap";

export async function GET(request: Request): Promise<Response> {
  return documentResponse(request, await sitemap(await currentView()), "application/xml");
}

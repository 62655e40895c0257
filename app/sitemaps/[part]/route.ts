import { notFound } from "next/navigation";
import { currentView, type Params } from "@/app/_lib/request";
import { documentResponse } from "@/app/_lib/responses";
import { sitemapPart } from "@/lib/publishing/syndication/sitemap";

export async function GET(request: Request, { params }: Params<"part">): Promise<Response> {
  const part = /^(\d{1,4})\.xml$/.exec((await params).part)?.[1] ?? notFound();
  return documentResponse(request, await sitemapPart(Number(part), await currentView()), "application/xml");
}

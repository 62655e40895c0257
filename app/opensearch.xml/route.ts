import { SITE_NAME } from "@/app/_lib/metadata";
import { documentResponse } from "@/app/_lib/responses";
import { siteLink } from "@/lib/platform/settings";
import { xml, xmlDocument } from "@/lib/publishing/syndication/xml";

export function GET(request: Request): Response {
  const description = xmlDocument(xml`<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>${SITE_NAME}</ShortName>
  <Description>Search the Django community’s articles, talks and podcasts.</Description>
  <InputEncoding>UTF-8</InputEncoding>
  <Image type="image/x-icon" width="32" height="32">${siteLink("/favicon.ico")}</Image>
  <Url type="text/html" template="${siteLink("/browse")}?q={searchTerms}"/>
  <Url type="application/atom+xml" template="${siteLink("/feed.xml")}?q={searchTerms}"/>
</OpenSearchDescription>`);
  return documentResponse(request, description, "application/opensearchdescription+xml");
}

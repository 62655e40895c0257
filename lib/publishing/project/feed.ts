import { createHash } from "node:crypto";
import type { View } from "@/lib/index/content/item";
import { GENERATOR } from "@/lib/intake/sources/own-feed";
import { siteLink } from "@/lib/platform/settings";
import type { Project } from "@/lib/reading/dependencies/types";
import { xml, xmlDocument } from "../syndication/xml";
import { queryOf } from "./address";
import { newsFor, type ProjectNews } from "./news";
import { checkSecurity } from "./security";
import { securityVerdict } from "./wording";

export async function projectFeed(project: Project, view: View): Promise<string> {
  const security = await checkSecurity(project.packages, view.now);
  const news = await newsFor(project, security, view);
  const query = queryOf(project);
  return xmlDocument(xml`<feed xmlns="http://www.w3.org/2005/Atom">
  <id>urn:django-cairn:project:${createHash("sha1").update(JSON.stringify(project)).digest("hex")}</id>
  <title>Django Cairn: your project${project.django && ` on Django ${project.django}`}</title>
  <subtitle>${securityVerdict(security)}</subtitle>
  <updated>${(news[0]?.date ?? new Date(0)).toISOString()}</updated>
  <author><name>Django Cairn</name></author>
  <generator>${GENERATOR}</generator>
  <link rel="alternate" type="text/html" href="${siteLink(`/project?${query}`)}"/>
  <link rel="self" type="application/atom+xml" href="${siteLink(`/project/feed.xml?${query}`)}"/>${news.map(entryOf)}
</feed>`);
}

function entryOf({ id, label, title, url, date, summary }: ProjectNews) {
  return xml`
  <entry>
    <id>urn:django-cairn:${id}</id>
    <title type="text">${title}</title>
    <link rel="alternate" type="text/html" href="${url}"/>
    <published>${date.toISOString()}</published>
    <updated>${date.toISOString()}</updated>
    <category term="${label}"/>
    <summary type="text">${summary}</summary>
  </entry>`;
}

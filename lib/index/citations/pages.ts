import { sql, type SQL, type SQLWrapper } from "drizzle-orm";
import { prepared } from "@/db/prepared";
import { content, contentLinks, sources } from "@/db/schema";
import { isMustRead } from "../content/item";
import { visible } from "../content/visible";
import { targetKey } from "./record";

export const MOST_CITING = 100;

export interface PageCitations {
  /** How many visible posts link to the page, up to `MOST_CITING`. */
  citedBy: number;
  mustRead: { id: number; title: string; url: string } | null;
}

/** Posts link to a package's manual at either of the names that Read the Docs gives its newest. */
export function keysOfPage(url: string): string[] {
  const twins = ["/en/stable/", "/en/latest/"].map((name) => url.replace(/\/en\/(?:stable|latest)\//, name));
  return [...new Set(twins.map(targetKey))];
}

/** For a query on `content`. */
export function linksTo(keys: SQLWrapper): SQL {
  return sql`${content.id} in (select content_id from ${contentLinks} where target_key = any(${keys}::text[]))`;
}

const readCitations = prepared<{ pages: string; now: Date }, PageCitations & { url: string }>((value) => {
  const citing = sql`from ${content} join ${sources} on ${sources.id} = ${content.sourceId}
    where ${linksTo(sql`page.keys`)} and ${visible(value("now"))}`;
  return sql`
    select page.url, (select count(*)::integer from (select ${citing} limit ${MOST_CITING}) as posts) as "citedBy",
      (select json_build_object('id', ${content.id}, 'title', ${content.title}, 'url', ${content.url})
        ${citing} and ${isMustRead(value("now"))} order by ${content.posted} desc limit 1) as "mustRead"
    from json_to_recordset(${value("pages")}::text::json) as page (url text, keys text[])`;
});

/** Which posts cite each of these pages of a manual, in any of its releases. */
export async function citationsOfPages(urls: string[], now: Date): Promise<Map<string, PageCitations>> {
  if (urls.length === 0) return new Map();
  const pages = JSON.stringify([...new Set(urls)].map((url) => ({ url, keys: keysOfPage(url) })));
  return new Map((await readCitations({ pages, now })).map(({ url, ...citations }) => [url, citations]));
}

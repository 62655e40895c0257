import type { IncomingMessage, ServerResponse } from "node:http";
import { decodeHTMLAttribute, escapeAttribute } from "entities";
import { readTaxonomy } from "@/lib/index/taxonomy/read";
import { released } from "@/lib/index/taxonomy/support-status";
import { withVersion } from "@/lib/publishing/guide/with-version";

/** The release of Django that an address names as the reader's, if there is such a release. */
export async function versionIn({ url = "" }: IncomingMessage): Promise<string | undefined> {
  const using = new URLSearchParams(/\?.*/.exec(url)?.[0]).get("using");
  if (!using) return undefined;
  const { django } = await readTaxonomy();
  return released(django, new Date()).find(({ version }) => version === using)?.version;
}

/**
 * Puts the reader's version into every link of a page, so that it lasts without JavaScript or a cookie,
 * and no component has to pass it on. React escapes `<`, `>` and `"` wherever they are not markup.
 */
export function carryVersion(html: string, version: string): string {
  return html.replace(/<a [^>]*>/g, (tag) => {
    const arrivedIn = / data-since="([^"]*)"/.exec(tag)?.[1];
    return tag.replace(/(?<= href=")[^"]*/, (href) =>
      escapeAttribute(withVersion(decodeHTMLAttribute(href), version, arrivedIn)),
    );
  });
}

/** A redirect, from an old address or after a form, passes the version on as a link does. */
export function carryVersionOnRedirect(response: ServerResponse, version: string): void {
  const writeHead = response.writeHead.bind(response);
  response.writeHead = ((...args: Parameters<typeof writeHead>) => {
    const location = response.getHeader("location");
    if (typeof location === "string") response.setHeader("location", withVersion(location, version));
    return writeHead(...args);
  }) as typeof writeHead;
}

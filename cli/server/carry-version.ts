import type { IncomingMessage } from "node:http";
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

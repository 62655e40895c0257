import { sql } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/connection";
import { content, contentLinks, sources } from "@/db/schema";
import { PRECEDENCE } from "@/lib/index/content/source-precedence";
import { visible } from "@/lib/index/content/visible";
import { privileged } from "@/lib/people/permissions";
import { ok } from "@/lib/platform/result";
import { siteOf } from "@/lib/reading/addresses";

const POSTS_CONSIDERED = 20_000;
const MOST_SHOWN = 50;

/** Much linked to, but no blog: code hosts, social networks, shops, picture libraries and references. */
const NOT_BLOGS = new Set(
  `amazon.com amzn.to apache.org apple.com archive.org arxiv.org bit.ly bitbucket.org bsky.app caniuse.com
  codeberg.org creativecommons.org discord.com discord.gg djangopackages.org djangoproject.com docker.com
  eventbrite.com example.com facebook.com flickr.com fosstodon.org github.com gitlab.com gnu.org goo.gl
  google.com gumroad.com heroku.com ietf.org imdb.com imgur.com instagram.com linkedin.com mastodon.social
  medium.com meetup.com microsoft.com mozilla.org npmjs.com patreon.com postgresql.org pypa.io pypi.org
  python.org readthedocs.org reddit.com rfc-editor.org slack.com slideshare.net sourceforge.net
  speakerdeck.com spotify.com sqlite.org stackexchange.com stackoverflow.com t.co twitter.com unsplash.com
  vimeo.com w3.org whatwg.org wikimedia.org wikipedia.org x.com xkcd.com ycombinator.com youtu.be
  youtube.com`.split(/\s+/),
);
const MANUALS =
  /^(docs?|developers?|help|support|wiki)\.|\.(readthedocs|rtfd)\.(io|org)$|^(localhost|0\.0\.0\.0|127\.0\.0\.1):8000$|^localhost$/;

export interface MissingSite extends Record<string, unknown> {
  host: string;
  /** How many sources link to it, and in how many posts. */
  sources: number;
  posts: number;
}

/** The sites that recent posts cite most, of those that Cairn has no source for. */
export const listMissingSites = privileged("admin", z.object({}), async (_, { now }) => {
  const cited = await db().execute<MissingSite>(sql`
    with recent as (
      select ${content.id}, ${content.sourceId}, split_part(${content.urlKey}, '/', 1) as host
      from ${content} join ${sources} on ${sources.id} = ${content.sourceId}
      where ${visible(now)} and ${content.precedence} <> ${PRECEDENCE.copy}
      order by ${content.posted} desc limit ${POSTS_CONSIDERED}
    ), links as (
      select recent.id, recent.source_id, substring(target_key from '^[^/?#]*') as host
      from recent join ${contentLinks} on content_id = recent.id
    )
    select host, count(distinct source_id)::int as sources, count(distinct id)::int as posts from links
    where host not in (
      select host from recent
      union select split_part(url_key, '/', 1) from ${sources}
      union select split_part(site_key, '/', 1) from ${sources} where site_key is not null)
    group by host order by sources desc, posts desc, host limit ${MOST_SHOWN * 10}`);
  const couldBeBlog = ({ host }: MissingSite): boolean =>
    !NOT_BLOGS.has(siteOf(`https://${host}`)) && !MANUALS.test(host);
  return ok(cited.filter(couldBeBlog).slice(0, MOST_SHOWN));
});

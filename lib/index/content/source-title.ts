import { sql, type SQL, type SQLWrapper } from "drizzle-orm";
import { sources } from "@/db/schema";
import { sourceIsShown } from "./visible";

const addressOf = (url: SQLWrapper): SQL => sql`regexp_replace(${url}, '^https?://(www\\.)?', '')`;
const hostOf = (url: SQLWrapper): SQL => sql`split_part(${addressOf(url)}, '/', 1)`;

// Named in full, because Drizzle leaves the table's name off where a query has no join.
const own = { id: sql`${sources}.id`, title: sql`${sources}.title`, url: sql`${sources}.url` };
const namesakes = sql`
  select from (select id, title, url from ${sources} where ${sourceIsShown}) as other
  where other.title = ${own.title} and other.id <> ${own.id}`;

/** A source's title for readers. Where two share one, as a conference's blog and its talks do, each says which it is. */
export const sourceTitle = sql<string>`case
  when not exists (${namesakes}) then ${own.title}
  else ${own.title} || ' (' || case
    when exists (${namesakes} and ${hostOf(sql`other.url`)} = ${hostOf(own.url)}) then ${addressOf(own.url)}
    when ${sources.origin} = 'pyvideo' then 'talks'
    else ${hostOf(own.url)} end || ')' end`;

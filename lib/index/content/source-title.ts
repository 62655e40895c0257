import { sql } from "drizzle-orm";
import { sources } from "@/db/schema";
import { sourceIsShown } from "./visible";

const address = sql`regexp_replace(${sources.url}, '^https?://(www\\.)?', '')`;
const host = sql`split_part(${address}, '/', 1)`;

/** A source's title for readers. Where two share one, as a conference's blog and its talks do, each says which it is. */
export const sourceTitle = sql<string>`case
  when ${sources.title} not in (
    select title from ${sources} where ${sourceIsShown} group by 1 having count(*) > 1) then ${sources.title}
  else ${sources.title} || ' (' || case
    when (${sources.title}, ${host}) in (
      select title, ${host} from ${sources} where ${sourceIsShown} group by 1, 2 having count(*) > 1) then ${address}
    when ${sources.origin} = 'pyvideo' then 'talks'
    else ${host} end || ')' end`;

import { eq, isNotNull, ne, or, sql, type SQL } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";
import type { Queryable } from "@/db/connection";
import * as schema from "@/db/schema";
import { CAIRN } from "@/lib/people/audit-log";
import { BACKED_UP } from "./tables";

const { auditLog, content, packages, releases, sources, topics, trails } = schema;

const NONE = sql`false`;

/**
 * In the tables that seeding and jobs fill, the rows that show a person's hand. In any other table,
 * every row does. The audit log catches the rest, such as a deleted source or a moved trail step.
 */
const MADE_BY_PEOPLE = new Map<PgTable, SQL | undefined>([
  [auditLog, ne(auditLog.actorName, CAIRN.name)],
  [
    sources,
    sql`${sources.origin} <> 'starter' or (${sources.type} <> 'manual' and ${sources.status} <> 'pending')`,
  ],
  [
    content,
    or(isNotNull(content.hiddenReason), sql`${content.edited} <> '{}' or ${content.corrections} <> '{}'`),
  ],
  [trails, isNotNull(trails.ownerId)],
  [topics, eq(topics.edited, true)],
  [packages, eq(packages.edited, true)],
  [releases, eq(releases.edited, true)],
  [schema.manuals, eq(schema.manuals.automatic, false)],
  [schema.authors, NONE],
  [schema.authorNames, NONE],
  [schema.authorSlugs, NONE],
  [schema.credits, NONE],
  [schema.manualPlaces, NONE],
  [schema.manualSections, NONE],
  [schema.contentAliases, NONE],
  [schema.contentLinks, NONE],
  [schema.contentTexts, NONE],
  [schema.trailSteps, NONE],
]);

/** The tables that hold more than untouched starter data. */
export async function tablesInUse(tx: Queryable): Promise<string[]> {
  const inUse: string[] = [];
  for (const { table, name } of BACKED_UP) {
    const found = await tx.execute(
      sql`select 1 from ${table} where ${MADE_BY_PEOPLE.get(table) ?? sql`true`} limit 1`,
    );
    if (found.length > 0) inUse.push(name);
  }
  return inUse;
}

import { eq, sql, type SQL, type SQLWrapper } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { among } from "@/db/operators";
import { searchCells, searchPassages } from "@/db/schema";
import { halve } from "./halve";
import type { Passage } from "./passages";
import { signsOf, toBytes, type Signs, type Vector } from "./vector";

// Each passage is filed in the cell whose centre is nearest, and a cell that fills up is halved.
// A search reads a fixed number of cells, so its time hardly grows with the index.

export const CELL_CAPACITY = 500;

export interface EmbeddedPassage extends Passage {
  contentId: number;
  vector: Vector;
}

/** In how many signs they differ. */
export function distance(a: SQLWrapper, b: SQLWrapper | Signs): SQL {
  return sql`bit_count(${a} # ${b}::varbit)`;
}

export function nearestCells(signs: SQLWrapper | Signs, count: number): SQL {
  const { id, centre } = searchCells;
  return sql`select ${id} from ${searchCells} order by ${distance(centre, signs)}, ${id} limit ${count}`;
}

/** Only one transaction at a time may call it. */
export async function filePassages(tx: Transaction, passages: EmbeddedPassage[]): Promise<void> {
  const [first] = passages;
  if (!first) return;
  await tx.execute(sql`
    insert into ${searchCells} (centre) select ${signsOf(first.vector)}::varbit
    where not exists (select from ${searchCells})`);
  const filed = await tx
    .insert(searchPassages)
    .values(
      passages.map(({ contentId, section, start, length, vector }) => {
        const signs = signsOf(vector);
        const cell = sql`(${nearestCells(signs, 1)})`;
        return { contentId, section, start, length, signs, cell, vector: toBytes(vector) };
      }),
    )
    .returning({ cell: searchPassages.cell });
  const full = await tx
    .select({ cell: searchPassages.cell })
    .from(searchPassages)
    .where(among(searchPassages.cell, [...new Set(filed.map(({ cell }) => cell))]))
    .groupBy(searchPassages.cell)
    .having(sql`count(*) > ${CELL_CAPACITY}`);
  for (const { cell } of full) await split(tx, cell);
}

async function split(tx: Transaction, cell: number): Promise<void> {
  // A passage that is locked is being deleted, and waiting for it could end in a deadlock.
  const members = await tx
    .select({ id: searchPassages.id, signs: searchPassages.signs })
    .from(searchPassages)
    .where(eq(searchPassages.cell, cell))
    .orderBy(searchPassages.id)
    .for("update", { skipLocked: true });
  if (members.length < 2) return;
  const [staying, leaving] = halve(members);
  await tx.update(searchCells).set({ centre: staying.centre }).where(eq(searchCells.id, cell));
  const [added] = await tx.insert(searchCells).values({ centre: leaving.centre }).returning();
  const moved = leaving.members.map(({ id }) => id);
  await tx.update(searchPassages).set({ cell: added?.id }).where(among(searchPassages.id, moved));
}

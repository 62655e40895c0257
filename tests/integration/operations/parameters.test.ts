import { sql } from "drizzle-orm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { useDatabase } from "@/tests/support/database";
import { propertyRuns } from "@/tests/support/property";

useDatabase();

const text = fc.oneof(fc.string({ unit: "grapheme" }), fc.constantFrom("NULL", "", "\\", '"},{', "'; --"));

test("every kind of parameter reaches Postgres as it was given, in a transaction too", () =>
  fc.assert(
    fc.asyncProperty(
      text,
      fc.array(text),
      fc.integer(),
      fc.boolean(),
      fc.uint8Array(),
      async (one, many, number, flag, bytes) => {
        const query = sql`select ${one}::text as one, to_json(${sql.param(many)}::text[]) as many,
        ${number}::integer as number, ${flag}::boolean as flag, ${bytes}::bytea as bytes, ${null}::text as nothing`;
        const expected = { one, many, number, flag, bytes: Buffer.from(bytes), nothing: null };
        expect((await db().execute(query))[0]).toEqual(expected);
        expect((await db().transaction((tx) => tx.execute(query)))[0]).toEqual(expected);
      },
    ),
    propertyRuns,
  ));

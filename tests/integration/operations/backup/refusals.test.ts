import { createHash } from "node:crypto";
import fs from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { eq, sql } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { db } from "@/db/connection";
import { content, sources, trails } from "@/db/schema";
import { approveSources } from "@/lib/curation/moderation/decide";
import { reportProblem } from "@/lib/curation/moderation/reports";
import { deleteTrail } from "@/lib/curation/trails/edit";
import { hideContent } from "@/lib/index/content/edit";
import { addTopic } from "@/lib/index/taxonomy/edit";
import { runJob } from "@/lib/operations/jobs/run";
import { seedStarter } from "@/lib/operations/starter/seed";
import { addPerson } from "@/lib/people/accounts/people";
import { OPERATOR } from "@/lib/people/permissions";
import { useDatabase } from "@/tests/support/database";
import { makeSource, NOW, unwrap } from "@/tests/support/factories";
import { CURRENT_FIXTURE } from "./fixtures";
import { moveToNewDatabase, restore, snapshot, useFolder } from "./support";

const database = useDatabase();
const newFile = useFolder();

const packed = fs.readFileSync(CURRENT_FIXTURE);
const text = gunzipSync(packed).toString();
const body = text.slice(0, text.lastIndexOf('{"sha256"'));

function saved(bytes: string | Uint8Array) {
  const file = newFile();
  fs.writeFileSync(file, bytes);
  return file;
}

/** As another release would have written it. */
function checksummed(lines: string) {
  return `${lines}${JSON.stringify({ sha256: createHash("sha256").update(lines).digest("hex") })}\n`;
}

const flipped = (at: number) => packed.map((byte, index) => (index === at ? byte ^ 0x10 : byte));

describe("the file", () => {
  test.each([
    ["empty", "", /is empty/],
    ["a feed", "<rss></rss>", /not a Cairn backup/],
    ["other JSON", gzipSync('{"format":1}\n'), /not a Cairn backup/],
    ["cut in half", packed.subarray(0, packed.length / 2), /cut off/],
    ["short of its last byte", packed.subarray(0, -1), /cut off/],
    ["cut after a whole line", gzipSync(body), /cut off/],
    ["changed in one bit", flipped(packed.length >> 1), /damaged/],
    ["edited", gzipSync(text.replace("Pony Notes", "Tony Notes")), /checksum/],
    ["short of a row", text.replace(/^\[.*\n/m, ""), /checksum/],
    ["damaged in a table's name", text.replace('"table":"trails"', '"table":"trials"'), /checksum/],
    ["two backups in one", Buffer.concat([packed, packed]), /more after its checksum/],
    ["in a newer format", text.replace(/"format":\d+/, '"format":999'), /newer release/],
    [
      "from a release with another table",
      checksummed(`${body}{"table":"x","columns":["y"],"nextIds":{}}\n`),
      /newer release/,
    ],
    [
      "from a release with another column",
      checksummed(body.replace('"paused"', '"dozing"')),
      /newer release/,
    ],
  ])("is refused when it is %s", async (_, bytes, message) => {
    const before = await snapshot();
    expect(await restore(saved(bytes))).toMatchObject({ message: expect.stringMatching(message) });
    expect(await snapshot()).toEqual(before);
  });

  test("is named when it is missing or a folder", async () => {
    expect(await restore(newFile("gone"))).toMatchObject({ message: expect.stringMatching(/no such.*gone/) });
    expect(await restore(newFile("."))).toMatchObject({ message: expect.stringMatching(/not a file/) });
  });

  test("opens when it has been unpacked and saved on Windows", async () => {
    unwrap(await restore(saved(`\ufeff${text.replaceAll("\n", "\r\n")}\r\n`)));
    expect(await db().$count(content)).toBe(4);
  });

  test("opens after a migration has added a column", async () => {
    await moveToNewDatabase(database);
    await db().execute(sql`alter table sources add column mood text not null default 'calm'`);
    unwrap(await restore(CURRENT_FIXTURE));
    expect([...(await db().execute(sql`select distinct mood from sources`))]).toEqual([{ mood: "calm" }]);
  });

  test("changes nothing, not even the next ids, when Postgres refuses its last row", async () => {
    await seedStarter(NOW);
    const before = await snapshot();
    const broken = `${body}{"table":"trails","columns":["id"],"nextIds":{}}\n[999]\n`;
    await expect(restore(saved(checksummed(broken)))).rejects.toThrow();
    expect(await snapshot()).toEqual(before);
  });
});

describe("the database", () => {
  const caller = { actor: OPERATOR, now: NOW };
  const anyId = async (table: typeof content | typeof trails) =>
    (await db().select({ id: table.id }).from(table).orderBy(table.id))[0]!.id;

  test("counts as empty with starter data that only jobs have touched", async () => {
    await seedStarter(NOW);
    for (const job of ["reanalyse", "upkeep"] as const) await runJob(job, NOW);
    await db().update(content).set({ active: false, stalenessCount: 3 });
    unwrap(await restore(CURRENT_FIXTURE));
    expect(await db().$count(sources, eq(sources.origin, "starter"))).toBe(0);
  });

  test.each<[string, () => Promise<unknown>]>([
    ["added a source", () => makeSource()],
    ["added an account", () => addPerson(caller, { email: "a@example.org", role: "admin" })],
    ["added a topic", () => addTopic(caller, { name: "Ponies", description: "Ponies.", aliases: "" })],
    ["hidden an item", async () => hideContent(caller, { id: await anyId(content), reason: "No." })],
    ["deleted a trail", async () => deleteTrail(caller, { trailId: await anyId(trails) })],
    [
      "approved a starter source",
      async () => {
        const [feed] = await db().select().from(sources).where(eq(sources.status, "pending"));
        unwrap(await approveSources(caller, { ids: [feed!.id] }));
      },
    ],
    [
      "reported an item",
      async () =>
        reportProblem(
          { client: "127.0.0.1", now: NOW },
          { contentId: await anyId(content), reason: "author" },
        ),
    ],
    ["restored a backup", () => restore(CURRENT_FIXTURE)],
  ])("is refused once someone has %s", async (_, change) => {
    await seedStarter(NOW);
    await change();
    const before = await snapshot();
    expect(await restore(CURRENT_FIXTURE)).toMatchObject({ code: "not_empty" });
    expect(await snapshot()).toEqual(before);
  });
});

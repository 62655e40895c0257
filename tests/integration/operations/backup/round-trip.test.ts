import fs from "node:fs";
import path from "node:path";
import { eq } from "drizzle-orm";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { content, sessions, sources } from "@/db/schema";
import { storeEntries } from "@/lib/index/content/store";
import { seedTaxonomy } from "@/lib/index/taxonomy/seed";
import { exportBackup } from "@/lib/operations/backup/export";
import { BACKED_UP } from "@/lib/operations/backup/tables";
import { seedStarter } from "@/lib/operations/starter/seed";
import { addPerson } from "@/lib/people/accounts/people";
import { authSecret } from "@/lib/people/accounts/secret";
import { useDatabase } from "@/tests/support/database";
import { makeEntry, makePost, makeSource, NOW, unwrap } from "@/tests/support/factories";
import { makeSampleIndex } from "./sample";
import { moveToNewDatabase, restore, snapshot, useFolder } from "./support";

const REBUILT = ["search_documents", "search_reviews", "search_words"];
const VECTORS = ["search_cells", "search_embeddings", "search_passages"];
const LEFT_BEHIND = [
  "advisories",
  "advisory_loads",
  "package_releases",
  "archive_hosts",
  "manual_crawls",
  "manual_queue",
  "archive_pages",
  "archives",
  ...VECTORS,
  "index_backlog",
  "installation",
  "job_runs",
  "rate_limits",
  "sessions",
  "sign_in_tokens",
];

const database = useDatabase();
const newFile = useFolder();

async function exported(file = newFile()) {
  unwrap(await exportBackup(file, NOW));
  return file;
}

test("every table in the database is backed up, rebuilt or deliberately left behind", async () => {
  const accountedFor = [...BACKED_UP.map(({ name }) => name), ...REBUILT, ...LEFT_BEHIND];
  expect(accountedFor.sort()).toEqual(Object.keys((await snapshot()).tables).sort());
});

test("a restore brings back every row, the search index and the next ids", async () => {
  const { deletedSourceId } = await makeSampleIndex();
  // A word stays in the list after its post has changed, so a rebuilt list may be shorter.
  const before = await snapshot([...LEFT_BEHIND, "search_words"]);
  const file = await exported();

  await moveToNewDatabase(database);
  await seedTaxonomy();
  await seedStarter(NOW);
  unwrap(await restore(file));

  expect(await snapshot([...LEFT_BEHIND, "search_words"])).toEqual(before);
  expect((await makeSource()).id).toBe(deletedSourceId + 1);
});

test("an index of many batches comes back whole", async () => {
  const entries = Array.from({ length: 250 }, () => makeEntry({ text: "Django views. ".repeat(400) }));
  await storeEntries(await makeSource(), entries, NOW);
  const before = await snapshot(LEFT_BEHIND);
  const file = await exported();

  await moveToNewDatabase(database);
  unwrap(await restore(file));

  expect(await snapshot(LEFT_BEHIND)).toEqual(before);
});

test("a later start adds to a restored index only the offer of newer starter sources", async () => {
  await makePost();
  const file = await exported();

  await moveToNewDatabase(database);
  unwrap(await restore(file));
  await seedStarter(NOW);

  const starters = await db().select().from(sources).where(eq(sources.origin, "starter"));
  expect(starters.map(({ status }) => status)).toEqual(Array(6).fill("pending"));
  expect([await db().$count(sources), await db().$count(content)]).toEqual([1 + starters.length, 1]);
});

test("what is written during an export is left out of it altogether", async () => {
  await makePost();
  const file = newFile();
  const blocker = await db().$client.reserve();
  await blocker`begin`;
  await blocker`lock table oauth_accounts`;
  // The export has begun, and waits at that table, before it reaches sources and content.
  const exporting = exportBackup(file, NOW);
  await expect.poll(waiting, { timeout: 30_000 }).toBe(true);
  await makePost();
  await blocker`rollback`;
  blocker.release();

  expect(unwrap(await exporting)).toMatchObject({ sources: 1, content: 1, content_texts: 1 });

  async function waiting() {
    const locks = await db()
      .$client`select from pg_locks where relation = 'oauth_accounts'::regclass and not granted`;
    return locks.length > 0;
  }
});

test("a backup holds nothing that signs anyone in, and only its owner can read it", async () => {
  const { admin } = await makeSampleIndex();
  unwrap(await addPerson(admin, { email: "new@example.org", role: "reviewer", invite: true }));
  await db().insert(sessions).values({ sessionToken: "a-session", userId: admin.actor.id, expires: NOW });
  const file = newFile();
  fs.writeFileSync(file, "last night's", { mode: 0o644 });

  const text = gunzipSync(fs.readFileSync(await exported(file))).toString();

  expect(text).toContain("new@example.org");
  for (const secret of [await authSecret(), "a-session", "token="]) expect(text).not.toContain(secret);
  expect(fs.statSync(file).mode & 0o777).toBe(0o600);
});

test("an export that fails leaves the last backup as it was, and nothing beside it", async () => {
  const folder = newFile();
  fs.mkdirSync(folder);
  const file = path.join(folder, "backup");
  fs.writeFileSync(file, "last night's");

  const interrupt = () => {
    throw new Error("Interrupted");
  };
  await expect(exportBackup(file, NOW, interrupt)).rejects.toThrow("Interrupted");

  expect(fs.readdirSync(folder)).toEqual(["backup"]);
  expect(fs.readFileSync(file, "utf8")).toBe("last night's");
});

test.each([
  ["missing/backup", "its folder does not exist"],
  [".", "it is a folder"],
])("an export to %s is refused, with the cause", async (name, cause) => {
  expect(await exportBackup(newFile(name), NOW)).toMatchObject({ message: expect.stringContaining(cause) });
});

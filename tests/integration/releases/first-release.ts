// What commit 9011283 released. Programs and databases rely on all of it, so nothing here is ever removed.
import fs from "node:fs";
import path from "node:path";
import { sql } from "drizzle-orm";
import { migrate } from "drizzle-orm/postgres-js/migrator";
import { openPool } from "@/db/connection";
import { readBackup } from "@/lib/operations/backup/read";
import { FIXTURES } from "@/tests/integration/operations/backup/fixtures";
import { temporaryFolder } from "@/tests/support/postgres";

export const BACKUP = path.join(FIXTURES, "format-1.jsonl.gz");
export const MIGRATION = {
  file: "db/migrations/0000_initial.sql",
  sha256: "e5a02225f851a338441b82b8dd7bbec4a6f5f4ede7aceccbd88a3d3266414c0e",
};

const words = (text: string) => text.trim().split(/\s+/);

export const PUBLIC_ROUTES = words(`
  / /about /browse /content/1 /django /django/4.2 /must-reads /reviews /sources /sources/pony-notes /suggest
  /topics /topics/ponies /trails /trails/pony-basics /upgrade?from=4.2&to=5.2 /sign-in /setup
  /unsaved-review /feed.xml /feed.json /sources.opml /opensearch.xml /robots.txt /sitemap.xml /sitemaps/0.xml
  /api/health /api/completions?q=que /api/auth/providers /api/v1/openapi.json`);

export const SIGNED_IN_ROUTES = words(`
  /account /review /review/1 /review/filtered /review/mine /review/trails /review/trails/1 /admin /admin/audit
  /admin/cited /admin/content /admin/content/1 /admin/outbox /admin/people /admin/releases /admin/sources
  /admin/sources/1 /admin/topics`);

const ITEM = words(`
  id url title description posted author kind durationSeconds source.slug source.title tags django python level
  levelEstimated mustRead outdated citedBy`);
const TRAIL = words("slug title goal level author stepCount");
const under = (prefix: string, fields: string[]) => fields.map((field) => `${prefix}.${field}`);
const listOf = (fields: string[]) => ["next", ...under("items.0", fields)];

export const API_FIELDS = {
  "/api/v1/content": ["correctedTo", ...listOf(ITEM)],
  "/api/v1/content/1": ITEM,
  "/api/v1/reviews": listOf(
    words("id content.id content.title content.url reviewer text mustRead level published"),
  ),
  "/api/v1/sources": listOf(words("slug title url siteUrl type kind")),
  "/api/v1/topics": listOf(words("slug name description aliases")),
  "/api/v1/trails": listOf(TRAIL),
  "/api/v1/trails/pony-basics": [...TRAIL, "steps.0.note", "steps.0.trouble", ...under("steps.0.item", ITEM)],
  "/api/health": [
    ...words("status database scheduler.mode scheduler.stalled"),
    ...under("scheduler.jobs.0", words("name lastRun stalled failed")),
  ],
};
export const OUTDATED_FIELDS = words("api removedIn useInstead");

export const API_PARAMETERS = {
  "/content": words("q tag source kind level reviewed must_read django python using sort limit cursor"),
  "/reviews": words("content cursor"),
  "/sources": words("limit cursor"),
};

export const COMMAND_FLAGS = {
  start: ["--dev"],
  preview: ["--base", "--content-type"],
  import: ["--base"],
  "source add": ["--approve"],
  "source list": [],
  "source approve": ["--starters"],
  fetch: ["--all"],
  recheck: ["--all"],
  reanalyse: [],
  reanalyze: [],
  mail: [],
  upkeep: [],
  "user add": ["--role"],
  "user link": [],
  export: [],
  restore: [],
};

export const SETTINGS = words(`
  PORT HOST CAIRN_URL DATABASE_URL CAIRN_DATA_DIR CAIRN_OUTBOUND CAIRN_STARTER CAIRN_SCHEDULER CAIRN_FETCH_HOURS
  CAIRN_RECHECK_DAYS CAIRN_TRUSTED_PROXIES CAIRN_LOG CAIRN_GITHUB_URL SMTP_URL MAIL_FROM AUTH_SECRET
  AUTH_GITHUB_ID AUTH_GITHUB_SECRET INNGEST_SIGNING_KEY INNGEST_DEV`);

/** Gives an empty database that release's schema, and its backup's rows, without today's code touching either. */
export async function fillAsFirstRelease(url: string) {
  const journal = JSON.parse(fs.readFileSync("db/migrations/meta/_journal.json", "utf8"));
  const folder = temporaryFolder();
  fs.mkdirSync(path.join(folder, "meta"));
  fs.writeFileSync(
    path.join(folder, "meta/_journal.json"),
    JSON.stringify({ entries: [journal.entries[0]] }),
  );
  fs.copyFileSync(MIGRATION.file, path.join(folder, path.basename(MIGRATION.file)));

  const database = openPool(url, { connections: 1 });
  try {
    await migrate(database, { migrationsFolder: folder });
    for await (const { heading, rows } of readBackup(BACKUP)) {
      const table = sql.identifier(heading.table);
      const columns = sql.join(
        heading.columns.map((name) => sql.identifier(name)),
        sql`, `,
      );
      await database.execute(sql`insert into ${table} (${columns})
        select ${columns} from json_populate_recordset(null::${table}, ${JSON.stringify(rows)}::text::json)`);
      for (const [column, next] of Object.entries(heading.nextIds)) {
        await database.execute(
          sql`select setval(pg_get_serial_sequence(${heading.table}, ${column}), ${next}, false)`,
        );
      }
    }
  } finally {
    await database.$client.end();
    fs.rmSync(folder, { recursive: true });
  }
}

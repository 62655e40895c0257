import { readDatabaseAddress } from "@/db/address";
import { connect, disconnect } from "@/db/connection";
import { hasEmbeddedDatabase, joinEmbeddedServer } from "@/db/embedded/server";
import { isMigrated, migrate } from "@/db/migrate";
import { allowingForPooler } from "@/db/pooler";
import { creditOlderPosts } from "@/lib/index/authors/credit";
import { seedTaxonomy } from "@/lib/index/taxonomy/seed";
import { mendStarterSources } from "@/lib/operations/starter/mend";
import { seedStarter } from "@/lib/operations/starter/seed";
import { OPERATOR, type Caller } from "@/lib/people/permissions";
import { dataDir } from "@/lib/platform/data-dir";
import { causeOf } from "@/lib/platform/log";
import { settings } from "@/lib/platform/settings";
import { report, warn } from "./output";

const INTERRUPTED = 130;

export interface OpenDatabase {
  url: string;
  /** Restarts the embedded server, if that is the one in use and it has stopped. Gives the address to use now. */
  revive(): Promise<string>;
  close(): Promise<void>;
}

export interface OpenOptions {
  /** Off for a command that must find the database as it is. */
  seed?: boolean;
  /** Off for a command that only reads, to which a mistyped setting must not give an empty database. */
  create?: boolean;
  /** Gives up when this settles, since a lock may keep a migration waiting for ever. */
  stopped?: Promise<unknown>;
}

/** Thrown for `create: false`. */
class NoDatabase extends Error {}

/** Connects to `DATABASE_URL` or the embedded server, and brings the database up to date. */
export async function openDatabase({
  seed = true,
  create = true,
  stopped,
}: OpenOptions = {}): Promise<OpenDatabase> {
  const { DATABASE_URL } = settings();
  const which = DATABASE_URL
    ? `the database in DATABASE_URL (${readDatabaseAddress(DATABASE_URL).host})`
    : "the embedded database";
  if (!create && !DATABASE_URL && !hasEmbeddedDatabase(dataDir()))
    throw new NoDatabase(`There is no Cairn database in ${dataDir()}. Check CAIRN_DATA_DIR.`);
  const embedded = DATABASE_URL ? undefined : await joinEmbeddedServer(dataDir(), warn);
  const close = async (): Promise<void> => {
    await disconnect();
    await embedded?.release();
  };
  const prepared = prepare(embedded?.url, { seed, create });
  const url = await Promise.race([prepared, ...(stopped ? [stopped.then(() => null)] : [])]).catch(
    async (error) => {
      await close();
      throw new (error instanceof NoDatabase ? NoDatabase : Error)(`Cannot use ${which}: ${causeOf(error)}`);
    },
  );
  if (url === null) return close().then(() => process.exit(INTERRUPTED));
  return { url, close, revive: async () => (await embedded?.revive()) ?? url };
}

async function prepare(embeddedUrl: string | undefined, { seed, create }: OpenOptions): Promise<string> {
  const { DATABASE_URL = "", CAIRN_STARTER } = settings();
  const url = embeddedUrl ?? (await allowingForPooler(DATABASE_URL));
  if (!create && !(await isMigrated(url))) throw new NoDatabase("Cairn has never been run on it.");
  await migrate(url);
  connect(url);
  if (seed) await seedTaxonomy();
  if (seed) await creditOlderPosts();
  if (seed && CAIRN_STARTER === "on") await seedStarter(new Date());
  if (seed) await mendStarterSources(new Date());
  return url;
}

/** Runs a command as the operator, and leaves the database as it found it, even on Ctrl-C. */
export async function withDatabase(
  command: (caller: Caller) => Promise<void>,
  options?: OpenOptions,
): Promise<void> {
  const stopped = new Promise((resolve) =>
    process.on("SIGINT", resolve).on("SIGTERM", resolve).on("SIGHUP", resolve),
  );
  const database = await openDatabase({ ...options, stopped });
  void stopped.then(() => database.close()).finally(() => process.exit(INTERRUPTED));
  try {
    await command({ actor: OPERATOR, now: new Date() });
  } finally {
    await database.close();
  }
}

/** The same for a command that lists. Scripts ask that of a new installation too, so having no database is no failure. */
export async function listFromDatabase(list: (caller: Caller) => Promise<void>): Promise<void> {
  try {
    await withDatabase(list, { create: false });
  } catch (error) {
    if (!(error instanceof NoDatabase)) throw error;
    warn(error.message);
    report([], []);
  }
}

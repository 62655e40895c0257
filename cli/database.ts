import path from "node:path";
import { connect, disconnect } from "@/db/connection";
import { defaultDataDir, joinEmbeddedServer } from "@/db/embedded/server";
import { migrate } from "@/db/migrate";
import { seedTaxonomy } from "@/lib/index/taxonomy/seed";
import { seedStarter } from "@/lib/operations/starter/seed";
import { OPERATOR, type Caller } from "@/lib/people/permissions";
import { causeOf } from "@/lib/platform/log";
import { settings } from "@/lib/platform/settings";
import { warn } from "./output";

export interface OpenDatabase {
  url: string;
  /** Restarts the embedded server, if that is the one in use and it has stopped. */
  revive(): Promise<void>;
  close(): Promise<void>;
}

export interface OpenOptions {
  /** Off for a command that must find the database as it is. */
  seed?: boolean;
}

export function dataDir(): string {
  return path.resolve(settings().CAIRN_DATA_DIR ?? defaultDataDir());
}

/** Connects to `DATABASE_URL` or the embedded server, and brings the database up to date. */
export async function openDatabase({ seed = true }: OpenOptions = {}): Promise<OpenDatabase> {
  const { DATABASE_URL, CAIRN_STARTER } = settings();
  const embedded = DATABASE_URL ? undefined : await joinEmbeddedServer(dataDir(), warn);
  const url = embedded?.url ?? DATABASE_URL ?? "";
  const close = async (): Promise<void> => {
    await disconnect();
    await embedded?.release();
  };
  try {
    await migrate(url);
    connect(url);
    if (seed) await seedTaxonomy();
    if (seed && CAIRN_STARTER === "on") await seedStarter(new Date());
  } catch (error) {
    await close();
    const which = embedded ? "the embedded database" : `the database in DATABASE_URL (${new URL(url).host})`;
    throw new Error(`Cannot use ${which}: ${causeOf(error)}`);
  }
  return { url, close, revive: async () => embedded?.revive() };
}

/** Runs a command as the operator, and leaves the database as it found it, even on Ctrl-C. */
export async function withDatabase(
  command: (caller: Caller) => Promise<void>,
  options?: OpenOptions,
): Promise<void> {
  const opening = openDatabase(options);
  const interrupt = (): void =>
    void opening.then((database) => database.close()).finally(() => process.exit(130));
  process.on("SIGINT", interrupt).on("SIGTERM", interrupt);
  const database = await opening;
  try {
    await command({ actor: OPERATOR, now: new Date() });
  } finally {
    await database.close();
  }
}

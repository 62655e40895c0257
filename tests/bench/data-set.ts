import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { connect, db, disconnect } from "@/db/connection";
import { migrate } from "@/db/migrate";
import { seedTaxonomy } from "@/lib/index/taxonomy/seed";
import { BASELINE, type Tree } from "@/tests/bench/baseline";

export const USUAL_SIZE = 100_000;

export const run = (statement: string) => db().$client.unsafe(statement);

export function urlOfDatabase(serverUrl: string, name: string): string {
  return Object.assign(new URL(serverUrl), { pathname: name }).href;
}

export async function connected<T>(url: string, work: () => Promise<T>): Promise<T> {
  connect(url, { connections: 2 });
  return work().finally(disconnect);
}

/** A new database of that name, which is empty or a copy of another. */
export async function freshDatabase(
  serverUrl: string,
  name: string,
  template = "template0",
): Promise<string> {
  await connected(serverUrl, async () => {
    await run(`drop database if exists ${name} with (force)`);
    await run(`create database ${name} encoding 'UTF8' template ${template} strategy file_copy`);
  });
  return urlOfDatabase(serverUrl, name);
}

/** Builds a database unless an earlier run has left it. */
export async function keptDatabase(
  serverUrl: string,
  name: string,
  template: string,
  build: () => Promise<unknown>,
) {
  const [kept] = await connected(serverUrl, () => run(`select from pg_database where datname = '${name}'`));
  const url = kept ? urlOfDatabase(serverUrl, name) : await freshDatabase(serverUrl, "building", template);
  await migrate(url);
  if (!kept) {
    await connected(url, async () => {
      await seedTaxonomy();
      await build();
      await run("vacuum (analyze, freeze)");
      await run("checkpoint");
    });
    await connected(serverUrl, () => run(`alter database building rename to ${name}`));
  }
  return { name, url: urlOfDatabase(serverUrl, name) };
}

/**
 * A database of that many entries. The baseline's own benchmark builds it, and this tree gets a migrated copy,
 * so that both serve the very same rows.
 */
export async function dataSet(serverUrl: string, tree: Tree, entries = USUAL_SIZE) {
  const name = `entries_${entries}`;
  const build = `import("./tests/bench/data-set.ts").then((set) => set.dataSet(process.env.SERVER, ${entries}))`;
  await promisify(execFile)(process.execPath, ["--import", "tsx", "--eval", build], {
    cwd: BASELINE,
    env: { ...process.env, SERVER: serverUrl },
  });
  if (tree === BASELINE) return { name, url: urlOfDatabase(serverUrl, name) };
  return keptDatabase(serverUrl, `migrated_${entries}`, name, async () => {});
}

import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";

/** Who the server runs as. Empty for the current user; Postgres refuses to run as root. */
export interface Account {
  uid?: number;
  gid?: number;
}

export function serverAccount(home: string): Account {
  if (process.getuid?.() !== 0) return {};
  // Under sudo, a service's database stays its own.
  const owner = fs.statSync(home, { throwIfNoEntry: false });
  if (owner?.uid) return { uid: owner.uid, gid: owner.gid };
  const name = spawnSync("id", ["postgres"]).status === 0 ? "postgres" : "nobody";
  const idOf = (flag: string): number => Number(execFileSync("id", [flag, name], { encoding: "utf8" }));
  return { uid: idOf("-u"), gid: idOf("-g") };
}

export function canReach(account: Account, file: string): boolean {
  if (account.uid === undefined) return true;
  return spawnSync("test", ["-x", file], { ...account, cwd: "/" }).status === 0;
}

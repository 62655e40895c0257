import { execFileSync, spawnSync } from "node:child_process";

/** Who the server runs as. Empty for the current user; Postgres refuses to run as root. */
export interface Account {
  uid?: number;
  gid?: number;
}

export function serverAccount(): Account {
  if (process.getuid?.() !== 0) return {};
  const name = spawnSync("id", ["postgres"]).status === 0 ? "postgres" : "nobody";
  const idOf = (flag: string): number => Number(execFileSync("id", [flag, name], { encoding: "utf8" }));
  return { uid: idOf("-u"), gid: idOf("-g") };
}

export function canReach(account: Account, file: string): boolean {
  if (account.uid === undefined) return true;
  return spawnSync("test", ["-x", file], { ...account, cwd: "/" }).status === 0;
}

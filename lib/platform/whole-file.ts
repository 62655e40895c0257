import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { HOUR } from "./time";

/** What follows the name of the file that it is to become. Earlier releases wrote no process id. */
const PARTIAL = /^\.(?:(\d+)\.)?[\da-f-]{8,36}\.part(?:ial)?$/;

/** Has `write` fill a file beside the target, which then replaces it in one step or is removed. */
export async function writeWhole(target: string, write: (partial: string) => Promise<void>): Promise<void> {
  removeLeftovers(target);
  const partial = `${target}.${process.pid}.${randomUUID().slice(0, 8)}.partial`;
  const tidy = (): void => {
    if (fs.existsSync(partial)) fs.rmSync(partial);
  };
  // Ctrl-C ends the process without unwinding it.
  process.once("exit", tidy);
  try {
    await write(partial);
    fs.renameSync(partial, target);
  } finally {
    process.off("exit", tidy);
    tidy();
  }
}

/** Those of a process that was killed outright. */
function removeLeftovers(target: string): void {
  const { dir, base } = path.parse(target);
  try {
    for (const name of fs.readdirSync(dir)) {
      const match = name.startsWith(base) && PARTIAL.exec(name.slice(base.length));
      if (!match) continue;
      const file = path.join(dir, name);
      const isIdle = Date.now() - fs.statSync(file).mtimeMs > HOUR;
      if (isIdle || (match[1] && hasEnded(Number(match[1])))) fs.rmSync(file, { force: true });
    }
  } catch {
    // The write itself will say what is wrong with the folder.
  }
}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}

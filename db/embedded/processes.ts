import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const LOCK_PATIENCE_MS = 180_000;

/**
 * When a process started, which tells it from a later one with the same id; null once it has ended.
 * Only Linux says, so elsewhere every running process answers the same.
 */
function birthOf(pid: number): string | null {
  try {
    if (process.platform !== "linux") return process.kill(pid, 0) && "running";
    const stat = fs.readFileSync(`/proc/${pid}/stat`, "utf8");
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return fields[0] === "Z" ? null : (fields[19] ?? null);
  } catch {
    return null;
  }
}

export function isRunning(pid: number): boolean {
  return birthOf(pid) !== null;
}

/** A folder with a file for each process that is in it. One that was killed no longer counts. */
export class Register {
  private readonly own: string;

  constructor(private readonly folder: string) {
    fs.mkdirSync(folder, { recursive: true });
    this.own = `${process.pid}-${birthOf(process.pid)}-${crypto.randomUUID()}`;
  }

  enter(): void {
    fs.writeFileSync(path.join(this.folder, this.own), "");
  }

  leave(): void {
    fs.rmSync(path.join(this.folder, this.own), { force: true });
  }

  hasOthers(): boolean {
    return fs.readdirSync(this.folder).some((name) => {
      const [pid, birth] = name.split("-");
      if (birthOf(Number(pid)) === birth) return name !== this.own;
      fs.rmSync(path.join(this.folder, name), { force: true });
      return false;
    });
  }

  /** A lock: enter, and step back out for a moment whenever someone else is in. */
  async alone<T>(work: () => Promise<T>): Promise<T> {
    const deadline = Date.now() + LOCK_PATIENCE_MS;
    for (this.enter(); this.hasOthers(); this.enter()) {
      this.leave();
      if (Date.now() > deadline) throw new Error(`Another process has held ${this.folder} for too long.`);
      await sleep(20 + Math.random() * 100);
    }
    try {
      return await work();
    } finally {
      this.leave();
    }
  }
}
